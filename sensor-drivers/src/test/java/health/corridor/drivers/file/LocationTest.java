package health.corridor.drivers.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocationTest {
    /** A degree of longitude at 60° north is 55,597 m. */
    private static final double TEN_METRES = 10 / 55_597.5;

    @TempDir
    Path scratch;

    @Test
    void speedComesFromGoodPositionsOnly() {
        RecordingFolder drive = with(s -> switch (s) {
            case 7 -> s + ",61,9,800";
            case 8 -> s + ",,,";
            case 9 -> s + ",0,0,";
            default -> s + ",60," + (9 + s * TEN_METRES) + ",5";
        });

        assertThat(drive.speeds())
                .hasSize(12)
                .allSatisfy(speed -> assertThat(speed.mPerS()).isCloseTo(10, within(0.01)));
        assertThat(drive.speeds().get(0).timeS()).isEqualTo(5);
    }

    @Test
    void noSpeedSpansALongGap() {
        assertThat(with(s -> 60 * s + ",60," + (9 + s) + ",5").speeds()).isEmpty();
    }

    @Test
    void aPlaceOffTheEarthIsRefused() {
        assertThatThrownBy(with(s -> s + ",4530.5,9,5")::locations)
                .hasMessageContaining("line 2: latitude holds \"4530.5\", which is not in degrees");
    }

    private RecordingFolder with(IntFunction<String> row) {
        String rows = IntStream.range(0, 20)
                .mapToObj(row)
                .collect(Collectors.joining("\n", "time_s,latitude,longitude,accuracy_m\n", ""));
        return RecordingFolder.open(
                Folders.with(scratch, "phone.csv", Folders.pressure(Folders.every(0.1, 0, 10)), "location.csv", rows));
    }
}
