package health.corridor.ui.chart;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** Draws on a canvas in the colours of one look. Text is placed by its vertical middle. */
public final class Pen {
    private static final String ELLIPSIS = "…";

    private final GraphicsContext canvas;
    private final boolean dark;
    private final Text ruler = new Text();

    /** The sizes of lettering. */
    public enum Type {
        TINY(10.5, FontWeight.NORMAL),
        SMALL(11.5, FontWeight.NORMAL),
        SMALL_BOLD(11.5, FontWeight.BOLD),
        PLAIN(13, FontWeight.NORMAL),
        BOLD(13, FontWeight.BOLD),
        LARGE(20, FontWeight.BOLD);

        private final Font font;

        Type(double size, FontWeight weight) {
            font = Font.font("Noto Sans", weight, size);
        }
    }

    /** A pen for the light or the dark look. */
    public Pen(Canvas canvas, boolean dark) {
        this.canvas = canvas.getGraphicsContext2D();
        this.dark = dark;
        this.canvas.setTextBaseline(VPos.CENTER);
        this.canvas.setLineJoin(StrokeLineJoin.BEVEL);
        this.canvas.setLineCap(StrokeLineCap.BUTT);
    }

    /** Fills a rectangle, with its edges on whole pixels. */
    public void box(Hue hue, double left, double top, double right, double bottom) {
        double x = Math.round(left);
        double y = Math.round(top);
        canvas.setFill(hue.colour(dark));
        canvas.fillRect(x, y, Math.max(1, Math.round(right) - x), Math.max(1, Math.round(bottom) - y));
    }

    /** The same, letting what lies beneath show through. */
    public void wash(Hue hue, double left, double top, double right, double bottom) {
        faded(0.2, () -> box(hue, left, top, right, bottom));
    }

    /** Draws with so much opacity. */
    void faded(double opacity, Runnable drawing) {
        canvas.setGlobalAlpha(opacity);
        drawing.run();
        canvas.setGlobalAlpha(1);
    }

    /** Draws a dashed upright line. */
    public void guide(Hue hue, double x, double top, double bottom) {
        for (double y = top; y < bottom; y += 6) {
            box(hue, x - 0.5, y, x + 0.5, Math.min(bottom, y + 3));
        }
    }

    /** Draws a line through corners. */
    public void line(Trace.Line line, Look look, double width) {
        canvas.setStroke(look.hue().colour(dark));
        canvas.setLineWidth(width);
        canvas.setLineDashes(
                look.dashes().stream().mapToDouble(Double::doubleValue).toArray());
        canvas.strokePolyline(line.xs(), line.ys(), line.xs().length);
    }

    /** Draws a mark. */
    public void glyph(Glyph glyph, Hue hue, double x, double y, double radius) {
        canvas.setFill(hue.colour(dark));
        glyph.fill(canvas, x, y, radius);
    }

    /** Writes from a point rightwards. */
    public void text(String text, Type type, Hue hue, double x, double y) {
        write(text, type, hue, x, y, TextAlignment.LEFT);
    }

    /** Writes about a point. */
    public void centred(String text, Type type, Hue hue, double x, double y) {
        write(text, type, hue, x, y, TextAlignment.CENTER);
    }

    /** Writes up to a point. */
    public void before(String text, Type type, Hue hue, double x, double y) {
        write(text, type, hue, x, y, TextAlignment.RIGHT);
    }

    /** Writes on a filled label beside a point, on whichever side of it the frame has room. */
    public void tag(String text, Hue hue, Frame frame, double x, double y) {
        double width = width(text, Type.SMALL_BOLD) + 10;
        double left = x + 7 + width > frame.right() ? x - 7 - width : x + 7;
        canvas.setFill(hue.colour(dark));
        canvas.fillRoundRect(left, y - 9, width, 18, 8, 8);
        text(text, Type.SMALL_BOLD, Hue.PAPER, left + 5, y);
    }

    /** The pixels that a text takes. */
    public double width(String text, Type type) {
        ruler.setFont(type.font);
        ruler.setText(text);
        return ruler.getLayoutBounds().getWidth();
    }

    /** The first of some wordings that fits the room whole. */
    public Optional<String> firstThatFits(List<String> wordings, Type type, double room) {
        return wordings.stream()
                .filter(words -> words.length() * 2 <= room && width(words, type) <= room)
                .findFirst();
    }

    /** A name, cut short if it is wider than the room. Never pass it a figure, which would read as another. */
    public String fitted(String name, Type type, double room) {
        double width = width(name, type);
        if (width <= room) {
            return name;
        }
        BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
        letters.setText(name);
        int end = letters.following((int) (name.length() * Math.max(0, room) / width));
        while (end > 0 && width(name.substring(0, end) + ELLIPSIS, type) > room) {
            end = letters.previous();
        }
        return name.substring(0, end).stripTrailing() + ELLIPSIS;
    }

    /** A text broken at spaces into lines that fit the room. */
    List<String> wrapped(String text, Type type, double room) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ")) {
            if (!line.isEmpty() && width(line + " " + word, type) > room) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        lines.add(line);
        return lines;
    }

    /** Wipes the canvas, and lets this point of the drawing fall on its top left corner. */
    void begin(double fromX, double fromY, double magnified) {
        canvas.setTransform(1, 0, 0, 1, 0, 0);
        canvas.clearRect(0, 0, canvas.getCanvas().getWidth(), canvas.getCanvas().getHeight());
        canvas.setTransform(magnified, 0, 0, magnified, -fromX * magnified, -Math.round(fromY) * magnified);
    }

    private void write(String text, Type type, Hue hue, double x, double y, TextAlignment alignment) {
        canvas.setFont(type.font);
        canvas.setFill(hue.colour(dark));
        canvas.setTextAlign(alignment);
        canvas.fillText(text, Math.round(x), Math.round(y));
    }
}
