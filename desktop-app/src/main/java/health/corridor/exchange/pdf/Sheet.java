package health.corridor.exchange.pdf;

import health.corridor.exchange.report.Palette;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** An A4 page to draw on, in points from the top left of its margins. */
final class Sheet implements AutoCloseable {
    private static final float MARGIN = 40;
    private static final double LEADING = 1.35;
    private static final double FLATNESS = 0.02;

    private final PDPageContentStream page;
    private final Typeface regular;
    private final Typeface bold;
    private final float scale;
    private boolean lettersLost;

    /** How a piece of text looks. */
    record Style(double size, boolean bold, Palette colour) {
        double lineHeight() {
            return size * LEADING;
        }
    }

    /** A scale under 1 makes everything smaller, and so the sheet larger. */
    Sheet(PDDocument document, float scale) throws IOException {
        PDPage a4 = new PDPage(PDRectangle.A4);
        document.addPage(a4);
        this.scale = scale;
        regular = new Typeface(document, false);
        bold = new Typeface(document, true);
        page = new PDPageContentStream(document, a4);
        page.transform(new Matrix(scale, 0, 0, scale, MARGIN, PDRectangle.A4.getHeight() - MARGIN));
        page.setLineJoinStyle(1);
    }

    double width() {
        return (PDRectangle.A4.getWidth() - 2 * MARGIN) / scale;
    }

    double height() {
        return (PDRectangle.A4.getHeight() - 2 * MARGIN) / scale;
    }

    /** Whether any letter had to be printed as a question mark. */
    boolean lettersLost() {
        return lettersLost;
    }

    double width(String text, Style style) {
        return face(style).width(text, style.size());
    }

    /** One line, whose top is at y. The anchor is 0 for its left end at x, 0.5 for its middle and 1 for its right. */
    void text(String text, double x, double y, double anchor, Style style) throws IOException {
        Typeface face = face(style);
        double left = x - anchor * width(text, style);
        double baseline = y + style.size();
        Optional<Shape> outline = face.outline(text, style.size());
        if (outline.isPresent()) {
            fill(
                    AffineTransform.getTranslateInstance(left, baseline).createTransformedShape(outline.get()),
                    style.colour());
            return;
        }
        lettersLost |= !face.covers(text);
        colour(style.colour());
        page.beginText();
        page.setFont(face.font(), (float) style.size());
        page.newLineAtOffset((float) left, (float) -baseline);
        page.showText(face.covered(text));
        page.endText();
    }

    /** Text wrapped to a width; returns the y below it. */
    double paragraph(String text, double x, double y, double width, Style style) throws IOException {
        double below = y;
        for (String line : wrap(text, width, style)) {
            text(line, x, below, 0, style);
            below += style.lineHeight();
        }
        return below;
    }

    double height(String text, double width, Style style) {
        return wrap(text, width, style).size() * style.lineHeight();
    }

    void box(double x, double y, double width, double height, Palette colour) throws IOException {
        fill(new Rectangle2D.Double(x, y, width, height), colour);
    }

    void dot(double x, double y, double radius, Palette colour) throws IOException {
        fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), colour);
    }

    void rule(double x1, double x2, double y, Palette colour) throws IOException {
        stroke(new Line2D.Double(x1, y, x2, y), 0.5, colour);
    }

    void stroke(Shape shape, double thickness, Palette colour) throws IOException {
        colour(colour);
        page.setLineWidth((float) thickness);
        trace(shape);
        page.stroke();
    }

    private void fill(Shape shape, Palette colour) throws IOException {
        colour(colour);
        trace(shape);
        page.fill();
    }

    private void trace(Shape shape) throws IOException {
        float[] point = new float[6];
        for (PathIterator path = shape.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(point[0], -point[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(point[0], -point[1]);
                default -> page.closePath();
            }
        }
    }

    private void colour(Palette colour) throws IOException {
        int rgb = colour.rgb(false);
        float red = (rgb >> 16) / 255f;
        float green = (rgb >> 8 & 255) / 255f;
        float blue = (rgb & 255) / 255f;
        page.setNonStrokingColor(red, green, blue);
        page.setStrokingColor(red, green, blue);
    }

    /** Breaks at spaces, and inside a word only when the word alone is too wide. */
    private List<String> wrap(String text, double width, Style style) {
        List<String> lines = new ArrayList<>();
        String rest =
                text.replaceAll("\\s*\\R\\s*", " / ").replaceAll("\\p{Cc}", " ").strip();
        while (!rest.isEmpty()) {
            int end = fitting(rest, width, style);
            int space = end == rest.length() ? -1 : rest.lastIndexOf(' ', end);
            end = space > 0 ? space : end;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        return lines;
    }

    /** The end of the longest start of the text that fits; at least one letter. */
    private int fitting(String text, double width, Style style) {
        int fits = 1;
        int tooMany = text.codePointCount(0, text.length()) + 1;
        while (tooMany - fits > 1) {
            int letters = (fits + tooMany) / 2;
            if (width(text.substring(0, text.offsetByCodePoints(0, letters)), style) <= width) {
                fits = letters;
            } else {
                tooMany = letters;
            }
        }
        return text.offsetByCodePoints(0, fits);
    }

    private Typeface face(Style style) {
        return style.bold() ? bold : regular;
    }

    @Override
    public void close() throws IOException {
        page.close();
    }
}
