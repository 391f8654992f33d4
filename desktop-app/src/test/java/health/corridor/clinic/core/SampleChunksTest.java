package health.corridor.clinic.core;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SampleChunksTest {
    @Property(seed = "1", tries = 50)
    void everyBitOfEverySampleSurvives(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 120) int size, @ForAll @IntRange(max = 13) int cells) {
        Random random = new Random(seed);
        Layout layout = Layout.of(Channel.ACCELERATION, Channel.ORIENTATION).withPressure(cells);
        float[][] columns = new float[layout.columnCount()][size];
        for (float[] column : columns) {
            for (int i = 0; i < size; i++) {
                column[i] = random.nextInt(10) == 0 ? Float.NaN : (float) random.nextGaussian();
            }
        }
        Signal whole = new Signal(
                Placement.RIGHT_FOOT, layout, random.doubles(size).sorted().toArray(), columns);

        List<Signal> read = SampleChunks.decode(List.of(
                SampleChunks.encode(List.of(whole.slice(0, 1))), SampleChunks.encode(List.of(whole.slice(1, size)))));

        assertThat(read).map(Signal::layout).containsExactly(layout);
        assertThat(read.get(0).timesS()).isEqualTo(whole.timesS());
        for (int c = 0; c < columns.length; c++) {
            assertThat(read.get(0).column(c)).isEqualTo(columns[c]);
        }
    }
}
