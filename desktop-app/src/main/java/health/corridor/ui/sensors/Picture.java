package health.corridor.ui.sensors;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.walktest.live.SensorView;
import health.corridor.exchange.report.Palette;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Theme;
import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** A canvas that fills whatever room it is given and shows the sensors. */
public abstract class Picture extends Pane {
    private static final Font FONT = Font.font("Noto Sans", 13);

    final Theme theme;
    private final Canvas canvas = new Canvas();

    Picture(Theme theme, String accessibleKey) {
        this.theme = theme;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(Messages.text(accessibleKey));
    }

    /** Draws the sensors as they are now. */
    public final void show(List<SensorView> sensors) {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, getWidth(), getHeight());
        pen.setFont(FONT);
        draw(pen, sensors);
    }

    abstract void draw(GraphicsContext pen, List<SensorView> sensors);

    final void write(GraphicsContext pen, String text, double x, double y, TextAlignment alignment) {
        pen.setFill(theme.colour(Palette.MUTED));
        pen.setTextAlign(alignment);
        pen.fillText(text, x, y);
    }

    static Palette colour(Placement placement) {
        return placement == Placement.LEFT_FOOT
                ? Palette.BLUE
                : placement == Placement.RIGHT_FOOT ? Palette.ORANGE : Palette.MUTED;
    }

    /** The sum of the pressure cells, or the magnitude of another channel. */
    static double strength(Signal signal, Channel channel, int sample) {
        double sum = 0;
        for (int axis = 0; axis < signal.layout().width(channel); axis++) {
            double value = signal.column(channel, axis)[sample];
            sum += channel == Channel.PRESSURE ? value : value * value;
        }
        return channel == Channel.PRESSURE ? sum : Math.sqrt(sum);
    }
}
