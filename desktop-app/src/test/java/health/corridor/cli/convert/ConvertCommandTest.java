package health.corridor.cli.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.gait.WalkAnalyser;
import health.corridor.analytics.gait.WalkAnalysis;
import health.corridor.analytics.gait.WalkOptions;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Signal;
import health.corridor.cli.Console;
import health.corridor.drivers.file.RecordingFolder;
import health.corridor.testing.RealData;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
    private final StringWriter err = new StringWriter();

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({"metabase-a,MetaBase,206,414", "phyphox,phyphox,499,499", "sensor-logger,Sensor Logger,499,499"})
    void realExportsKeepEverySampleAndFeelGravity(String folder, String tool, int felt, int turned) {
        assertThat(convert(RealData.set("exports/" + folder), "--placement", "wrist"))
                .isZero();

        Signal signal = signal(scratch.resolve("out"));
        assertThat(err.toString()).contains("as " + tool + ":");
        assertThat(signal.timesS()[0]).isZero();
        assertThat(sizes(signal, Channel.ROTATION)).hasSize(turned);
        assertThat(sizes(signal, Channel.ACCELERATION)).hasSize(felt);
        assertThat(sizes(signal, Channel.ACCELERATION).stream()
                                .mapToDouble(size -> size)
                                .sum()
                        / felt)
                .isCloseTo(9.81, within(1.0));
    }

    @Test
    void aRealWalkInTwoFilesOfOtherUnitsMeasuresTheSame() throws IOException {
        Path original = RealData.set("walks-distance/corridor/2x20m-left");
        Signal foot = signal(original);
        Path export = Files.createDirectory(scratch.resolve("export"));
        Files.write(export.resolve("acc.csv"), lines(foot, Channel.ACCELERATION, 1 / 9.80665, 0));
        Files.write(export.resolve("gyro.csv"), lines(foot, Channel.ROTATION, Math.PI / 180, 1));

        assertThat(convert(export, "--placement=left_foot", "--time-unit=ms", "--acc-unit=g", "--gyr-unit=rad/s"))
                .isZero();
        WalkAnalysis before = walk(original);
        WalkAnalysis after = walk(scratch.resolve("out"));
        assertThat(after.steps()).isEqualTo(before.steps());
        assertThat(after.distanceM().orElseThrow()).isCloseTo(before.distanceM().orElseThrow(), within(0.4));
    }

    @Test
    void oneSentenceNamesTheOptionsThatAreNeeded() throws IOException {
        Path table = Files.writeString(scratch.resolve("a.csv"), "t,u,v,z1\n0,0,0,1\n20,0,0,1\n40,0,0,1\n");
        String[] mapped = {"--placement=phone", "--column=u=acc_x", "--column=v=acc_y", "--column=4=acc_z"};

        assertThat(convert(table, mapped)).isEqualTo(1);
        assertThat(err.toString()).hasLineCount(1).contains("a.csv, line 1", "--time-unit", "--acc-unit");
        assertThat(convert(table, "--acc-unit=stone")).isEqualTo(2);
        assertThat(convert(table, "--column=u")).isEqualTo(2);
        assertThat(scratch.toFile().list()).containsExactly("a.csv");
    }

    private int convert(Path path, String... options) {
        String[] args = Stream.concat(Stream.of(path.toString(), "--out=" + scratch.resolve("out")), Stream.of(options))
                .toArray(String[]::new);
        return Console.run(new ConvertCommand(), new PrintWriter(new StringWriter()), new PrintWriter(err), args);
    }

    private static List<String> lines(Signal signal, Channel channel, double factor, double lateMs) {
        List<String> lines = new ArrayList<>(List.of("time;z;y;x"));
        for (int i = 0; i < signal.size(); i++) {
            lines.add((signal.timesS()[i] * 1000 + lateMs) + ";" + signal.column(channel, 2)[i] * factor + ";"
                    + signal.column(channel, 1)[i] * factor + ";" + signal.column(channel, 0)[i] * factor);
        }
        return lines;
    }

    private static List<Double> sizes(Signal signal, Channel channel) {
        return IntStream.range(0, signal.size())
                .mapToObj(i -> Math.hypot(
                        signal.column(channel, 0)[i],
                        Math.hypot(signal.column(channel, 1)[i], signal.column(channel, 2)[i])))
                .filter(Double::isFinite)
                .toList();
    }

    private static Signal signal(Path folder) {
        List<Signal> blocks = new ArrayList<>();
        RecordingFolder.open(folder).play(blocks::add);
        return Signal.join(blocks);
    }

    private static WalkAnalysis walk(Path folder) {
        WalkAnalyser analyser = new WalkAnalyser(WalkOptions.none());
        RecordingFolder.open(folder).play(analyser::accept);
        return analyser.finish();
    }
}
