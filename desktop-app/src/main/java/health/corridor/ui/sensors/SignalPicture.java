package health.corridor.ui.sensors;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.walktest.live.SensorView;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Theme;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.TextAlignment;

/** The last seconds of each sensor in a lane of its own: acceleration, or else pressure or rotation. */
public final class SignalPicture extends Picture {
    private static final double SHOWN_S = 8;
    private static final double GAP_S = 0.25;
    private static final double LABEL_WIDTH = 92;

    /** The least height of a lane in m/s² or its like, so that a still foot's noise is not blown up into movement. */
    private static final double LEAST_RANGE = 30;

    /** An empty picture. */
    public SignalPicture(Theme theme) {
        super(theme, "sensors.signalPicture");
    }

    @Override
    void draw(GraphicsContext pen, List<SensorView> sensors) {
        if (sensors.isEmpty()) {
            write(pen, Messages.text("sensors.none"), getWidth() / 2, getHeight() / 2, TextAlignment.CENTER);
        }
        double height = getHeight() / Math.max(1, sensors.size());
        for (int lane = 0; lane < sensors.size(); lane++) {
            SensorView sensor = sensors.get(lane);
            double middle = (lane + 0.5) * height;
            write(pen, Messages.name(sensor.placement()), 0, middle - 2, TextAlignment.LEFT);
            Signal recent = sensor.recent();
            Optional<Channel> shown = Stream.of(Channel.ACCELERATION, Channel.PRESSURE, Channel.ROTATION)
                    .filter(channel -> recent != null && recent.layout().has(channel))
                    .findFirst();
            boolean streaming = sensor.state() == SensorView.State.STREAMING;
            write(
                    pen,
                    streaming ? shown.map(Messages::name).orElse("") : Messages.name(sensor.state()),
                    0,
                    middle + 14,
                    TextAlignment.LEFT);
            if (recent != null && shown.isPresent()) {
                trace(pen, recent, shown.get(), sensor.nowS(), (lane + 1) * height - 3, height - 6);
            }
        }
    }

    private void trace(GraphicsContext pen, Signal signal, Channel channel, double nowS, double bottom, double height) {
        int first = signal.indexAt(nowS - SHOWN_S);
        double[] values = IntStream.range(first, signal.indexAt(nowS))
                .mapToDouble(i -> strength(signal, channel, i))
                .toArray();
        double top = Arrays.stream(values)
                .filter(Double::isFinite)
                .reduce(channel == Channel.PRESSURE ? Double.MIN_NORMAL : LEAST_RANGE, Math::max);
        pen.setStroke(theme.colour(colour(signal.placement())));
        pen.setLineWidth(1.5);
        pen.setLineJoin(StrokeLineJoin.BEVEL);
        pen.beginPath();
        double lastS = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                double timeS = signal.timesS()[first + i];
                double x = LABEL_WIDTH + (getWidth() - LABEL_WIDTH) * (1 - (nowS - timeS) / SHOWN_S);
                double y = bottom - height * Math.max(0, values[i]) / top;
                if (timeS - lastS > GAP_S) {
                    pen.moveTo(x, y);
                } else {
                    pen.lineTo(x, y);
                }
                lastS = timeS;
            }
        }
        pen.stroke();
    }
}
