package health.corridor.ui.labelling;

import health.corridor.analytics.signal.Channel;
import health.corridor.clinic.labelling.Envelope;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.ui.chart.Hue;
import health.corridor.ui.chart.Pen;
import health.corridor.ui.chart.Spacing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Draws the signals, each lane scaled to what is in view. */
final class LanePainter {
    private static final double PADDING = 3;
    private static final double LINE_HEIGHT = 14;
    private static final int WIDE_GAP_PIXELS = 70;

    private final Brushes with;
    private final Lane lane;
    private final Envelope envelope;
    private final int firstPixel;
    private final int pixels;
    private final double top;
    private final double bottom;
    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;

    LanePainter(Brushes with, Lane lane, Envelope envelope, double top, double bottom) {
        this.with = with;
        this.lane = lane;
        this.envelope = envelope;
        this.top = top;
        this.bottom = bottom;
        firstPixel = with.raster().pixel(Rows.LEFT);
        pixels = pixels(with);
        fitScale();
    }

    /** How many pixels wide the time axis is. */
    static int pixels(Brushes with) {
        return with.raster().pixel(with.rows().right()) - with.raster().pixel(Rows.LEFT);
    }

    /** Draws the gaps, the lines and all the words of a lane. */
    void paint(double offsetS) {
        gaps();
        for (int axis = 0; axis < lane.axes(); axis++) {
            line(axis, lane.hue(axis), lane.axes() == 1 ? 220 : 190);
        }
        names(offsetS);
        if (low < high) {
            scale();
        }
    }

    /** Draws the lines alone, in one colour. */
    void sketch() {
        for (int axis = 0; axis < lane.axes(); axis++) {
            line(axis, Hue.FAINT, 256);
        }
    }

    private void fitScale() {
        for (int axis = 0; axis < lane.axes(); axis++) {
            Envelope.Line line = envelope.line(lane.column(axis));
            for (int pixel = 0; pixel < pixels; pixel++) {
                low = line.low(pixel) < low ? line.low(pixel) : low;
                high = line.high(pixel) > high ? line.high(pixel) : high;
            }
        }
        if (low <= high) {
            double spare = Math.max(0, lane.leastRange() - (high - low)) / 2;
            double floor = lane.channel() == Channel.PRESSURE ? Math.min(0, low) : Double.NEGATIVE_INFINITY;
            double unit = Math.pow(10, Math.floor(Math.log10((high - low) / 2 + spare)));
            low = Math.floor(Math.max(floor, low - spare) / unit) * unit;
            high = Math.ceil((high + spare) / unit) * unit;
        }
    }

    private void line(int axis, Hue hue, int opacity) {
        Envelope.Line line = envelope.line(lane.column(axis));
        Raster raster = with.raster();
        int colour = with.of(hue);
        double base = bottom - PADDING;
        double perUnit = Math.max(0, bottom - top - 2 * PADDING) / (high - low);
        for (int pixel = 0; pixel < pixels; pixel++) {
            if (line.has(pixel)) {
                raster.stroke(
                        colour,
                        opacity,
                        firstPixel + pixel,
                        base - (line.high(pixel) - low) * perUnit,
                        base - (line.low(pixel) - low) * perUnit);
            }
        }
    }

    /** Time with no sample is shaded and underlined. The underline also shows a gap that is narrower than a pixel. */
    private void gaps() {
        Raster raster = with.raster();
        int shade = Raster.mix(with.of(Hue.PAPER), with.of(Hue.FAINT), 70);
        int underline = with.of(Hue.ALARM);
        int emptyFrom = 0;
        for (int pixel = 0; pixel <= pixels; pixel++) {
            if (pixel < pixels && empty(pixel)) {
                continue;
            }
            double left = raster.position(firstPixel + emptyFrom);
            double x = raster.position(firstPixel + pixel);
            if (pixel > emptyFrom) {
                raster.box(shade, left, top + 1, x, bottom);
                raster.box(underline, left, bottom - 2, x, bottom);
            } else if (pixel < pixels && envelope.broken(pixel)) {
                raster.box(underline, x, bottom - 2, x + 1, bottom);
            }
            if (x - left > WIDE_GAP_PIXELS) {
                with.pen().centred(Messages.text("labelling.gap"), Pen.Type.SMALL, Hue.MUTED, (left + x) / 2, middle());
            }
            emptyFrom = pixel + 1;
        }
    }

    private boolean empty(int pixel) {
        for (int axis = 0; axis < lane.axes(); axis++) {
            if (envelope.line(lane.column(axis)).has(pixel)) {
                return false;
            }
        }
        return true;
    }

    private void names(double offsetS) {
        Pen pen = with.pen();
        String sensor = Messages.name(lane.sensor().placement());
        if (bottom - top < 2 * LINE_HEIGHT) {
            pen.text(pen.fitted(lane.name(), Pen.Type.TINY, Rows.LEFT - 8), Pen.Type.TINY, Hue.INK, 4, middle());
            return;
        }
        pen.text(sensor, Pen.Type.SMALL_BOLD, Hue.INK, 4, middle() - LINE_HEIGHT / 2);
        pen.text(lane.quantity(), Pen.Type.TINY, Hue.MUTED, 4, middle() + LINE_HEIGHT / 2);
        if (offsetS != 0) {
            String shift = (offsetS > 0 ? "+" : "") + Formats.plain(offsetS) + " s";
            pen.before(shift, Pen.Type.TINY, Hue.ORANGE, Rows.LEFT - 4, middle() - LINE_HEIGHT / 2);
        }
    }

    /** Each line is named where it leaves the view, so that colour is not all that tells them apart. */
    private void scale() {
        Pen pen = with.pen();
        double right = with.rows().right();
        if (bottom - top >= 2 * LINE_HEIGHT) {
            pen.before(figure(high), Pen.Type.TINY, Hue.MUTED, with.rows().width() - 4, top + 8);
            pen.before(figure(low), Pen.Type.TINY, Hue.MUTED, with.rows().width() - 4, bottom - 7);
        }
        double[] ends = new double[lane.axes()];
        Arrays.setAll(ends, this::endHeight);
        double[] placed = Spacing.apart(ends, Math.min(10, (bottom - top - 4) / lane.axes()), top + 6, bottom - 7);
        for (int axis = 0; axis < placed.length; axis++) {
            pen.text(lane.axisName(axis), Pen.Type.TINY, lane.hue(axis), right + 4, placed[axis]);
        }
    }

    private double endHeight(int axis) {
        Envelope.Line line = envelope.line(lane.column(axis));
        int last = pixels - 1;
        while (last > 0 && !line.has(last)) {
            last--;
        }
        double value = line.has(last) ? (line.low(last) + (double) line.high(last)) / 2 : high;
        return bottom - (value - low) / (high - low) * (bottom - top);
    }

    private static String figure(double value) {
        return Formats.plain(new BigDecimal(value, MathContext.DECIMAL32).doubleValue());
    }

    private double middle() {
        return (top + bottom) / 2;
    }
}
