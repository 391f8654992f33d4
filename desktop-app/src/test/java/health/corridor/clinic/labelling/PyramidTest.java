package health.corridor.clinic.labelling;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PyramidTest {
    private static final int PIXELS = 200;

    @Property(seed = "1", tries = 60)
    void atAnyZoomEverySampleIsDrawnInItsPixelAndNothingIsInvented(@ForAll long seed) {
        Random random = new Random(seed);
        double[] timesS = IntStream.range(0, 30_000)
                .mapToDouble(i -> (i + random.nextDouble()) / 100)
                .toArray();
        Signal signal = signal(timesS, i -> random.nextInt(2000) == 0 ? 50 : Math.sin(i / 30.0));
        double widthS = 0.25 * Math.pow(1190, random.nextDouble());
        double fromS = 0.01 + random.nextDouble() * (299.9 - widthS);
        double pixelS = widthS / PIXELS;

        Envelope.Line line =
                pyramid(signal).envelope(fromS, fromS + widthS, PIXELS).line(0);

        for (int pixel = 0; pixel < PIXELS; pixel++) {
            double startS = fromS + pixel * pixelS;
            DoubleSummaryStatistics own = values(signal, startS + 1e-4, startS + pixelS - 1e-4);
            DoubleSummaryStatistics near = values(signal, startS - pixelS - 0.02, startS + 2 * pixelS + 0.02);
            double rounding = 0.11;
            assertThat(line.has(pixel)).isTrue();
            assertThat((double) line.high(pixel)).isBetween(own.getMax() - rounding, near.getMax() + rounding);
            assertThat((double) line.low(pixel)).isBetween(near.getMin() - rounding, own.getMin() + rounding);
        }
    }

    @Test
    void aGapIsLeftEmptyAndIsStillMarkedWhenNarrowerThanAPixel() {
        double[] timesS = IntStream.range(0, 100_000)
                .mapToDouble(i -> i / 100.0)
                .filter(timeS -> timeS <= 502 || timeS >= 503)
                .toArray();
        Pyramid pyramid = pyramid(signal(timesS, i -> 1));

        Envelope close = pyramid.envelope(499.95, 509.95, 100);
        Envelope far = pyramid.envelope(0, 1000, 100);

        assertThat(emptyPixels(close.line(0), 100)).containsExactly(21, 22, 23, 24, 25, 26, 27, 28, 29);
        assertThat(emptyPixels(far.line(0), 100)).isEmpty();
        assertThat(IntStream.range(0, 100).filter(far::broken)).singleElement().isIn(49, 50);
    }

    @Test
    void aSlowSensorAndAColumnWithEveryOtherCellEmptyAreLinesButALongSilenceIsNot() {
        double[] slowS = IntStream.range(0, 100).asDoubleStream().toArray();
        double[] fastS = IntStream.range(0, 1000).mapToDouble(i -> i / 100.0).toArray();
        Signal patchy = signal(fastS, i -> i % 2 == 1 || (i > 500 && i < 800) ? Double.NaN : 1);

        assertThat(emptyPixels(
                        pyramid(signal(slowS, i -> i)).envelope(10, 20, 100).line(0), 100))
                .isEmpty();
        assertThat(emptyPixels(pyramid(patchy).envelope(1, 1.5, 100).line(0), 100))
                .isEmpty();
        assertThat(emptyPixels(pyramid(patchy).envelope(-0.5, 9.5, 10).line(0), 10))
                .containsExactly(6, 7);
    }

    @Test
    void pressureCellsAreSummedAndOneSampleIsEnough() {
        Signal one = new Signal(
                Placement.LEFT_FOOT, Layout.of().withPressure(3), new double[] {5}, new float[][] {{2}, {Float.NaN}, {3}
                });

        Envelope.Line line = pyramid(one).envelope(0, 10, 10).line(0);

        assertThat(line.high(5)).isEqualTo(5);
        assertThat(emptyPixels(line, 10)).hasSize(9);
    }

    private static List<Integer> emptyPixels(Envelope.Line line, int pixels) {
        return IntStream.range(0, pixels)
                .filter(pixel -> !line.has(pixel))
                .boxed()
                .toList();
    }

    private static DoubleSummaryStatistics values(Signal signal, double fromS, double toS) {
        return IntStream.range(signal.indexAt(fromS), signal.indexAt(toS))
                .mapToDouble(i -> signal.column(0)[i])
                .summaryStatistics();
    }

    private static Signal signal(double[] timesS, IntToDoubleFunction value) {
        float[] column = new float[timesS.length];
        for (int i = 0; i < column.length; i++) {
            column[i] = (float) value.applyAsDouble(i);
        }
        return new Signal(Placement.LEFT_FOOT, Layout.of().withPressure(1), timesS, new float[][] {column});
    }

    private static Pyramid pyramid(Signal signal) {
        return Pyramid.of(Recording.of(List.of(signal))).get(0);
    }
}
