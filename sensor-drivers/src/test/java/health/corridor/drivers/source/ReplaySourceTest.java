package health.corridor.drivers.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.analytics.signal.Vitals;
import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.drivers.file.RecordingWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplaySourceTest extends SensorSourceContract {
    private static final double FIRST_S = 1.7e9;
    private static final List<Vitals> VITALS = IntStream.range(-2, 25)
            .mapToObj(second -> new Vitals(FIRST_S + second, 70 + second, 97, false))
            .toList();

    @TempDir
    Path scratch;

    /** 20 s at 16 Hz without the seconds from 5 to 8. Each sample's value is its time since the first. */
    private static Signal counting(Placement placement) {
        double[] sinceFirstS = IntStream.range(0, 320)
                .mapToDouble(i -> i / 16.0)
                .filter(t -> t < 5 || t >= 8)
                .toArray();
        float[] values = new float[sinceFirstS.length];
        IntStream.range(0, values.length).forEach(i -> values[i] = (float) sinceFirstS[i]);
        return new Signal(placement, Layout.of().withPressure(1), sinceFirstS, new float[][] {values}).shifted(FIRST_S);
    }

    private static Recording bothFeet() {
        return Recording.of(List.of(counting(Placement.LEFT_FOOT), counting(Placement.RIGHT_FOOT)));
    }

    @Override
    SensorSource newSource() {
        return ReplaySource.of("counting", bothFeet(), VITALS, false);
    }

    private static Signal since(double timeS, Session session) {
        Signal left = session.signal(Placement.LEFT_FOOT);
        return left.slice(left.indexAt(timeS), left.size());
    }

    @Test
    void loopsUntilTheWalkBegins() {
        try (Session session = new Session(newSource(), 0).at(50)) {
            float[] values = session.signal(Placement.LEFT_FOOT).column(0);

            assertThat(IntStream.range(0, values.length).filter(i -> values[i] == 0))
                    .hasSize(3);
            assertThat(session.links).containsExactly("left_foot up", "right_foot up");
        }
    }

    @Test
    void theWalkPlaysEverySampleOnceFromTheCueWithItsGapsAndThenTheLinksGoDown() {
        try (Session session =
                new Session(newSource(), 0).at(27.5).cue(Cue.WALK).at(100)) {
            Signal expected = counting(Placement.LEFT_FOOT).shifted(27.5 - FIRST_S);

            assertThat(since(27.5, session)).usingRecursiveComparison().isEqualTo(expected);
            assertThat(session.links).endsWith("left_foot down", "right_foot down");
            assertThat(session.vitals.stream().filter(reading -> reading.timeS() >= 27.5))
                    .hasSize(25)
                    .allMatch(reading -> reading.heartRateBpm() == 70 + reading.timeS() - 27.5);
        }
    }

    @Test
    void aSecondWalkCueAfterTheEndReconnectsAndPlaysAgain() {
        try (Session session =
                new Session(newSource(), 0).cue(Cue.WALK).at(30).cue(Cue.WALK).at(31)) {
            assertThat(since(30, session).column(0)).hasSize(16).startsWith(0);
            assertThat(session.links)
                    .filteredOn(link -> link.startsWith("left"))
                    .hasSize(3)
                    .endsWith("left_foot up");
        }
    }

    @Test
    void aLateCueKeepsTheRecordingAlignedWithIt() {
        SensorSource source = newSource();
        try (Session session = new Session(source, 0).at(10)) {
            source.cue(Cue.WALK, 9);
            Signal after = since(10, session.at(12));

            assertThat(after.timesS()[0]).isEqualTo(10);
            assertThat(after.column(0)[0]).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"false, REPLAY", "true, SIMULATED"})
    void aFolderKeepsItsNameAndWhetherItWasSimulated(boolean simulated, Origin origin) {
        Path folder = scratch.resolve("monday");
        RecordingWriter.write(
                folder, bothFeet(), VITALS, RecordingMetadata.empty().withSimulated(simulated));

        SourceInfo info = ReplaySource.of(folder).info();

        assertThat(List.of(info.name(), info.origin(), info.hasVitals())).isEqualTo(List.of("monday", origin, true));
    }

    @Test
    void aFaultAtTheEndOfAFileShowsBeforeTheStart() throws IOException {
        RecordingWriter.write(scratch, bothFeet(), VITALS, RecordingMetadata.empty());
        Files.writeString(scratch.resolve("right_foot.csv"), "3,1\n", StandardOpenOption.APPEND);

        assertThatThrownBy(() -> ReplaySource.of(scratch)).hasMessageContaining("time runs backwards");
    }

    @Test
    void vitalsAloneCanBeReplayedButNothingCannot() {
        Recording noSensor = Recording.of(List.of());
        try (Session session = new Session(ReplaySource.of("pulse", noSensor, VITALS, false), 0).at(3)) {
            assertThat(session.vitals).extracting(Vitals::timeS).containsExactly(0.0, 1.0, 2.0);
        }
        assertThatThrownBy(() -> ReplaySource.of("none", noSensor, List.of(), false))
                .hasMessageContaining("no samples");
    }

    @Test
    void vitalsOnAnotherClockAreRefused() {
        List<Vitals> fromZero = List.of(new Vitals(0, 70, 97, false));

        assertThatThrownBy(() -> ReplaySource.of("test", bothFeet(), fromZero, false))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("same clock");
    }

    @Test
    void aRecordingTooLongForMemoryIsRefusedAsSoonAsThatShows() {
        Signal block = counting(Placement.LEFT_FOOT);
        Recording endless = new Recording() {
            @Override
            public Map<Placement, Layout> layouts() {
                return Map.of(block.placement(), block.layout());
            }

            @Override
            public void play(Consumer<Signal> consumer) {
                Stream.generate(() -> block).forEach(consumer);
            }
        };

        assertThatThrownBy(() -> ReplaySource.of("day", endless, List.of(), false))
                .hasMessageContaining("too long");
    }
}
