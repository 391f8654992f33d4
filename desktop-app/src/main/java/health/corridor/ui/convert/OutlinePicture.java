package health.corridor.ui.convert;

import health.corridor.analytics.signal.Placement;
import health.corridor.exchange.report.Palette;
import health.corridor.exchange.sets.Outline;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Theme;
import health.corridor.ui.kit.Widgets;
import java.util.stream.IntStream;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;

/** One sensor over the whole recording, from 0 up to its largest value, so that gaps and late starts show. */
final class OutlinePicture extends VBox {
    private static final double HEIGHT = 64;
    private static final double MARGIN = 3;
    private static final double GAP_S = 0.5;

    private final Canvas canvas = new Canvas(0, HEIGHT);
    private final Outline outline;
    private final double startS;
    private final double durationS;
    private final double highest;
    private final Theme theme;

    OutlinePicture(Placement placement, Outline outline, double startS, double durationS, Theme theme) {
        super(2);
        this.outline = outline;
        this.startS = startS;
        this.durationS = durationS;
        this.theme = theme;
        highest = IntStream.range(0, outline.size())
                .mapToDouble(outline::high)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        String caption = Messages.text(
                "intake.outline",
                Messages.name(placement),
                Messages.text("intake.size." + outline.channel(), Formats.fixed(highest, 1)));
        Pane holder = new Pane(canvas);
        holder.setMinSize(0, HEIGHT);
        holder.setPrefSize(0, HEIGHT);
        canvas.widthProperty().bind(holder.widthProperty());
        canvas.widthProperty().addListener(resized -> draw());
        canvas.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        canvas.setAccessibleText(caption);
        theme.paint(canvas, this::draw);
        getChildren().addAll(Widgets.label(caption, "field-label"), holder);
    }

    private void draw() {
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.setFill(theme.colour(Palette.PANEL));
        pen.fillRect(0, 0, canvas.getWidth(), HEIGHT);
        pen.setStroke(theme.colour(Palette.BLUE));
        pen.beginPath();
        int last = -1;
        for (int s = 0; s < outline.size(); s++) {
            if (!Float.isNaN(outline.low(s))) {
                double x = canvas.getWidth() * (outline.timeS(s) - startS) / durationS;
                if (last < 0 || outline.timeS(s) - outline.timeS(last + 1) > GAP_S) {
                    pen.moveTo(x, y(outline.low(s)));
                }
                pen.lineTo(x, y(outline.low(s)));
                pen.lineTo(x, y(outline.high(s)));
                last = s;
            }
        }
        pen.stroke();
    }

    private double y(double value) {
        return HEIGHT - MARGIN - (highest > 0 ? (HEIGHT - 2 * MARGIN) * value / highest : 0);
    }
}
