package health.corridor.cli.walk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import health.corridor.cli.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WalkCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    /** One insole with a stride a second for 20 s, and no samples from 8 s to 10 s. */
    @BeforeEach
    void writeRecording() throws IOException {
        StringBuilder rows = new StringBuilder("time_s,p1\n");
        for (int i = 0; i <= 1000; i++) {
            if (i <= 400 || i >= 500) {
                rows.append(i / 50.0)
                        .append(',')
                        .append(i % 50 >= 15 && i % 50 < 35 ? 0 : 600)
                        .append('\n');
            }
        }
        Files.writeString(folder.resolve("left_foot.csv"), rows);
    }

    @Test
    void eachRecordingGetsOneLineWithItsNameAsGiven() throws IOException {
        String given = folder + "//.";

        assertThat(run(given, folder.toString())).isZero();

        assertThat(out.toString().lines()).hasSize(2);
        JsonNode walk = firstLine();
        assertThat(walk.get("recording").asText()).isEqualTo(given);
        assertThat(walk.get("duration_s").asDouble()).isEqualTo(20);
        assertThat(walk.get("steps").intValue()).isEqualTo(40);
        assertThat(walk.get("cadence_spm").asDouble()).isEqualTo(120);
        assertThat(walk.get("gaps_s")).hasToString("[[8.0,10.0]]");
        assertThat(walk.get("notes").fieldNames()).toIterable().contains("steps_inferred", "bridged");
    }

    @Test
    void whatCannotBeKnownIsNullButListsStayLists() throws IOException {
        run(folder.toString(), "--course-m", "30");

        JsonNode walk = firstLine();
        for (String field : new String[] {"distance_m", "distance_source", "stride_length_m", "symmetry"}) {
            assertThat(walk.get(field).isNull()).as(field).isTrue();
        }
        assertThat(walk.get("turns_s")).hasToString("[]");
        assertThat(walk.get("rests_s")).hasToString("[]");
        assertThat(walk.get("turns_visible").asBoolean(true)).isFalse();
    }

    @Test
    void aLearnedStrideGivesANamedDistanceWithADecimalPointInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            run(folder.toString(), "--stride-m", "1.1", "--height-cm", "170");
        } finally {
            Locale.setDefault(before);
        }

        assertThat(out.toString())
                .containsPattern("\"distance_m\":2[12]\\.\\d\\d,\"distance_source\":\"learned_stride\"");
    }

    @Test
    void aHeightInMetresIsWrongUsage() {
        assertThat(run(folder.toString(), "--height-cm", "1.75")).isEqualTo(2);

        assertThat(err.toString()).startsWith("A height must be from 50 to 260 cm, not 1.75.");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aBrokenRecordingGetsOneSentenceAndNoFigure() throws IOException {
        Files.writeString(folder.resolve("left_foot.csv"), "time_s,p1\n0,1\n5,2\n1,3\n");

        assertThat(run(folder.toString())).isEqualTo(1);

        assertThat(err.toString().lines()).singleElement().asString().contains("left_foot.csv");
        assertThat(out.toString()).isEmpty();
    }

    private int run(String... args) {
        return Console.run(new WalkCommand(), new PrintWriter(out), new PrintWriter(err), args);
    }

    private JsonNode firstLine() throws IOException {
        return new ObjectMapper().readTree(out.toString().lines().findFirst().orElseThrow());
    }
}
