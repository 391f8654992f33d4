package health.corridor.clinic.models.training;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.testing.Shaken;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SamplesTest {
    private static final Recording HOUR =
            Recording.of(List.of(Shaken.signal(Placement.PHONE, 1, 3600, 1), Shaken.signal(Placement.WRIST, 2, 10, 1)));

    private static Samples near(LongConsumer room, double... startsS) {
        List<LabelSpan> bouts = DoubleStream.of(startsS)
                .mapToObj(startS -> new LabelSpan(startS, startS + 30, Shaken.TRACK, "busy", "person"))
                .toList();
        return Samples.of(HOUR, new Lesson(null, null, "P1", Set.of(Placement.PHONE), bouts), Shaken.TRACK, room);
    }

    @Test
    void aLongRecordingTakesOnlyTheMemoryOfItsBouts() {
        AtomicLong bytes = new AtomicLong();

        Samples samples = near(bytes::addAndGet, 10, 100, 2000);

        assertThat(samples.signals()).extracting(Signal::placement).containsExactly(Placement.PHONE);
        double[] timesS = samples.signals().get(0).timesS();
        assertThat(timesS)
                .hasSize(20 * (190 + 150))
                .startsWith(0)
                .containsSequence(189.95, 1940)
                .endsWith(2089.95);
        assertThat(bytes).hasValue(20L * timesS.length);
        assertThat(near(unused -> {}, 3000).digest()).isEqualTo(samples.digest());
    }
}
