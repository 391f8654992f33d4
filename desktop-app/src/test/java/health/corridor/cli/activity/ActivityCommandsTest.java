package health.corridor.cli.activity;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import health.corridor.analytics.activity.ActivityClassifier;
import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Recording;
import health.corridor.cli.Console;
import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.drivers.file.RecordingWriter;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.Simulator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ActivityCommandsTest {
    private static final String HEADER = "recording,start_s,end_s,track,label,confidence";

    @TempDir
    private Path root = Path.of("");

    private record Result(int status, String out, String err) {}

    private static Result run(Object command, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        return new Result(
                Console.run(command, new PrintWriter(out), new PrintWriter(err), words),
                out.toString(),
                err.toString());
    }

    /** A simulated walk with a rest from 15 to 27 s. */
    private Path walk(String name, long seed) throws IOException {
        Path folder = root.resolve(name);
        Recording recording =
                Simulator.record(Scenario.seeded(seed).withRest(15, 12), 40).recording();
        RecordingWriter.write(folder, recording, List.of(), RecordingMetadata.empty());
        Files.writeString(
                folder.resolve("labels.csv"),
                "start_s,end_s,track,label\n2,15,legs,walking\n15,27,legs,standing\n27,40,legs,walking\n");
        return folder;
    }

    @Test
    void classifyRepeatsEachArgumentAndQuotesItAsCsvNeeds() throws IOException {
        String plain = walk("a", 1) + "/./";
        Path awkward = walk("b, c", 2);

        Result result = run(new ClassifyCommand(), plain, awkward);

        assertThat(result.status()).isZero();
        assertThat(result.out())
                .startsWith(HEADER + "\n" + plain + ",0")
                .contains("\n\"" + awkward + "\",0")
                .containsOnlyOnce(HEADER);
        assertThat(result.out().lines().skip(1))
                .allMatch(row -> row.matches(".*,[0-9.]+,[0-9.]+,legs,[a-z_]+,[01]\\.\\d\\d"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.7, 1.2, 1.9})
    void theSimulatorsWalkIsWalkingAndItsRestIsStanding(double speedMPerS) {
        Recording recording = Simulator.record(
                        Scenario.seeded(1)
                                .withSpeedMPerS(speedMPerS)
                                .withCourseM(10)
                                .withRest(40, 15),
                        90)
                .recording();
        ActivityClassifier screen = ActivityClassifier.live(ActivityModel.shipped());
        recording.play(screen::accept);

        assertThat(screen.finish())
                .filteredOn(span -> span.endS() - span.startS() > 1.5 && span.startS() > 0)
                .extracting(ActivitySpan::label)
                .containsExactly("walking", "standing", "walking");
    }

    @Test
    void classifyNeverReadsTheLabels() throws IOException {
        Path folder = walk("a", 1);
        Result before = run(new ClassifyCommand(), folder, "--live");
        Files.writeString(folder.resolve("labels.csv"), "not a table");

        assertThat(run(new ClassifyCommand(), folder, "--live"))
                .isEqualTo(before)
                .isNotEqualTo(run(new ClassifyCommand(), folder));
    }

    @Test
    void aRecordingThatTurnsOutFaultyGetsASentenceAndNoRow() throws IOException {
        Path folder = Files.createDirectory(root.resolve("bad"));
        StringBuilder rows = new StringBuilder("time_s,p1\n");
        IntStream.range(0, 9000)
                .forEach(i -> rows.append(i / 50.0).append(',').append(i % 50).append('\n'));
        Files.writeString(folder.resolve("left_foot.csv"), rows + "3,1\n4,1\n");

        Result result = run(new ClassifyCommand(), folder);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("left_foot.csv").hasLineCount(1);
    }

    @Test
    void aRecordingWhoseSensorNoModelReadsHasNoTrack() throws IOException {
        Files.writeString(root.resolve("wrist.csv"), "time_s,gyr_x,gyr_y,gyr_z\n0,0,0,1\n0.02,0,0.1,1\n");

        Result result = run(new ClassifyCommand(), root);

        assertThat(result.status()).isZero();
        assertThat(result.out()).isEqualTo(HEADER + "\n");
        assertThat(result.err()).contains("no track", "wrist");
    }

    @Test
    void aTrainedModelClassifiesAndIsScoredWithAWarningOnItsOwnPeople() throws IOException {
        walk("set/ann/1", 1);
        Path other = walk("new/bob/1", 2);
        Path model = root.resolve("my.model");

        assertThat(run(new TrainCommand(), root.resolve("set"), "--track", "legs", "--out", model)
                        .status())
                .isZero();

        assertThat(run(new ClassifyCommand(), other, "--model", model).out()).contains("walking");
        assertThat(run(new EvaluateCommand(), root.resolve("set"), "--track", "legs", "--model", model)
                        .err())
                .contains("Warning", "ann");
        Result unseen = run(
                new EvaluateCommand(), root.resolve("new"), root.resolve("new/."), "--track", "Legs", "--model", model);
        assertThat(unseen.err()).isEmpty();
        assertThat(unseen.out()).contains("1 person, 38 s scored", "macro-F1");
    }

    @Test
    void evaluateScoresFoldsAsJson() throws IOException {
        walk("set/ann/1", 1);
        walk("set/bob/1", 2);

        Result result = run(
                new EvaluateCommand(),
                root.resolve("set"),
                "--track",
                "legs",
                "--method",
                "default",
                "--live",
                "--json");

        JsonNode scores = new ObjectMapper().readTree(result.out());
        assertThat(scores.get("scored").asText()).isEqualTo("2 folds that share no person");
        assertThat(scores.get("macro_f1").asDouble()).isBetween(0.7, 1.0);
        assertThat(scores.get("changes").asInt()).isEqualTo(4);
        assertThat(scores.at("/pooled_classes/still/seconds").asInt()).isEqualTo(24);
        assertThat(scores.at("/per_person/bob/seconds").asInt()).isEqualTo(38);
        assertThat(scores.at("/confusion/walking/walking").asInt()).isGreaterThan(40);
        assertThat(scores.get("macro_f1_interval")).hasSize(2);
        assertThat(scores.get("within_person_macro_f1").isNumber()).isTrue();
    }

    @Test
    void compareGivesAColumnToEachSetAndKeepsItsNameAsText() throws IOException {
        walk("my [set]/ann/1", 1);
        walk("my [set]/bob/1", 2);
        walk("alone/ann/1", 1);

        Result result = run(new CompareCommand(), root.resolve("my [set]"), root.resolve("alone"), "--method", "tree");

        assertThat(result.out())
                .contains("| Method | my \\[set\\], legs | The paper's claim")
                .containsPattern("`tree` . \\*\\*[01]\\.\\d{3}\\*\\* \\(.{5}\\) . Kawsar")
                .doesNotContain("alone", "`default`");
        assertThat(result.err()).contains("two people or more");
        assertThat(run(new CompareCommand(), root.resolve("alone")).status()).isEqualTo(1);
    }

    @Test
    void wrongUsageIsTwoAndBadInputIsOne() throws IOException {
        Path recording = walk("set/ann/1", 1);
        Path set = root.resolve("set");

        assertThat(run(new EvaluateCommand(), set, "--track", "elbows").status())
                .isEqualTo(2);
        assertThat(run(new EvaluateCommand(), set, "--track", "hands").err()).contains("no recording has hands labels");
        assertThat(run(new EvaluateCommand(), set, "--track", "legs", "--method", "guess")
                        .status())
                .isEqualTo(2);
        assertThat(run(new EvaluateCommand(), set, "--track", "legs", "--method", "default", "--model", "x")
                        .status())
                .isEqualTo(2);
        assertThat(run(new EvaluateCommand(), set, "--track", "legs").err()).contains("two people or more");
        assertThat(run(new TrainCommand(), set, "--track", "legs", "--out", root.resolve("no/model"))
                        .status())
                .isEqualTo(1);
        assertThat(run(new ClassifyCommand(), recording, "--model", recording.resolve("labels.csv"))
                        .err())
                .contains("not a Corridor model");
    }
}
