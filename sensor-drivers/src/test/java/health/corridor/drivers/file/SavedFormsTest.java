package health.corridor.drivers.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Vitals;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a table was saved, it reads as the clean one does. */
class SavedFormsTest {
    private static final String SAMPLES = """
            time_s,acc_x,acc_y,acc_z,p1
            0,-1.5,0.25,9.81,120
            0.01,1.125,,9.7,0
            0.02,-0.004,3,10.2,7.5
            """;
    private static final String LABELS = "start_s,end_s,track,label\n0,1.5,legs,walking\n1.5,3.25,legs,tai_chi_太\n";
    private static final String VITALS = "time_s,heart_rate_bpm,spo2_percent,doubtful\n0,71.5,97,false\n1.5,,96,true\n";

    @TempDir
    Path scratch;

    static Stream<Arguments> forms() {
        return Stream.of(
                form("gzip under a plain name", Folders::gzip),
                form("a byte-order mark", text -> "\uFEFF" + text),
                form("UTF-16", text -> text.getBytes(StandardCharsets.UTF_16)),
                form("UTF-16 as Windows writes it", text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE)),
                form("UTF-16 without a mark", text -> text.getBytes(StandardCharsets.UTF_16LE)),
                form("UTF-32", text -> ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE"))),
                form("CRLF", text -> text.replace("\n", "\r\n")),
                form("CR", text -> text.replace('\n', '\r')),
                form("no last line end", String::strip),
                form("semicolons", text -> text.replace(',', ';')),
                form(
                        "semicolons and decimal commas",
                        text -> text.replace(',', ';').replace('.', ',')),
                form("tabs and decimal commas", text -> text.replace(',', '\t').replace('.', ',')),
                form("quotes", text -> eachCell(text, cell -> '"' + cell + '"')),
                form("quoted decimal commas", text -> eachCell(text, cell -> '"' + cell.replace('.', ',') + '"')),
                form("spaces", text -> eachCell(text, cell -> " " + cell + "\u00A0")),
                form("spaces around quotes", text -> eachCell(text, cell -> " \"" + cell + "\" ")),
                form("capitals", text -> text.toUpperCase(Locale.ROOT)),
                form("words in the header", text -> text.replaceAll("_(?=[a-z]+[,\n_])(?!chi)", " ")),
                form("a title", text -> "sep=,\nWalk test, \"Monday\nExported;today\n\n" + text),
                form("a code fence", text -> "```csv\n" + text + "```\n"),
                form("NumPy's header", text -> "# " + text),
                form("empty rows", text -> text.replace("\n", "\n\n  \n,,,\n")),
                form("a trailing separator", text -> text.replace("\n", ",\n")),
                form("a trailing separator in the header only", text -> text.replaceFirst("\n", ",\n")),
                form(
                        "a column of notes",
                        text -> text.replace("\n", ",\"a, \"\"b\"\"\nc\"\n").replaceFirst("\"a[^c]*c\"", "note")),
                form(
                        "an index column",
                        text -> text.replaceAll("(?m)^(?=\\d)", "17,").replaceFirst("^", ",")),
                form("NA", text -> text.replace(",,", ",NA,")),
                form("NaN", text -> text.replace(",,", ",NaN,")),
                form("exponents", text -> text.replace("1.5", "15E-1")),
                form("many digits", text -> text.replace("1.5", "1.5000000000000000000000")),
                form("typographic minus signs", text -> text.replace('-', '−')),
                form(
                        "columns reversed",
                        text -> eachRow(text, cells -> {
                            Collections.reverse(cells);
                            return cells;
                        })));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void readsAsTheCleanFileDoes(String name, Function<String, Object> save) {
        RecordingFolder saved = RecordingFolder.open(Folders.with(
                scratch,
                "wrist.csv",
                save.apply(SAMPLES),
                "labels.csv",
                save.apply(LABELS),
                "vitals.csv",
                save.apply(VITALS)));

        assertThat(Folders.samples(saved))
                .containsExactly(
                        "WRIST [ACCELERATION×3, PRESSURE×1][0.0, 0.01, 0.02]",
                        "[-1.5, 1.125, -0.004]",
                        "[0.25, NaN, 3.0]",
                        "[9.81, 9.7, 10.2]",
                        "[120.0, 0.0, 7.5]");
        assertThat(saved.labels())
                .containsExactly(
                        new LabelSpan(0, 1.5, "legs", "walking", ""),
                        new LabelSpan(1.5, 3.25, "legs", "tai_chi_太", ""));
        assertThat(saved.vitals())
                .containsExactly(new Vitals(0, 71.5, 97, false), new Vitals(1.5, Double.NaN, 96, true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LEFT_FOOT.CSV", "Left Foot.csv", "left-foot.csv.GZ"})
    void fileNamesMayDifferInCaseAndWordBreaks(String name) {
        assertThat(RecordingFolder.open(Folders.with(scratch, name, SAMPLES)).layouts())
                .containsOnlyKeys(Placement.LEFT_FOOT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"%.3f", "%.12f", "%.17f", "%.25f", "%.18e", "%.4E", " %.2f", "%+.2f", "\"%.6f\"", "%.0f", "%s"})
    void everyNotationGivesWhatTheStandardParserGives(String notation) {
        Random random = new Random(2);
        List<String> cells = DoubleStream.generate(() -> random.nextGaussian() * Math.pow(10, random.nextInt(36) - 24))
                .limit(3000)
                .mapToObj(value -> String.format(Locale.ROOT, notation, value))
                .toList();
        String rows = IntStream.range(0, cells.size())
                .mapToObj(i -> i / 64.0 + "," + cells.get(i) + "\n")
                .collect(Collectors.joining());

        float[] read = Folders.signals(RecordingFolder.open(Folders.with(scratch, "wrist.csv", "time_s,p1\n" + rows)))
                .get(0)
                .column(0);

        for (int i = 0; i < cells.size(); i++) {
            assertThat(read[i]).as(cells.get(i)).isEqualTo((float)
                    Double.parseDouble(cells.get(i).replace("\"", "")));
        }
    }

    @Test
    void linesAreCountedRightWhereverTheBufferCutsACrlf() {
        for (int shift = 0; shift < 12; shift++) {
            String rows = Folders.every(1, 100_000, 15_000)
                    .mapToObj(t -> BigDecimal.valueOf((long) t, 2) + ",1\r\n")
                    .collect(Collectors.joining());
            Path folder = Folders.with(scratch, "wrist.csv", " ".repeat(shift) + "time_s,p1\r\n" + rows + "0,1\r\n");

            assertThat(Folders.verdict(folder)).contains("line 15002:");
        }
    }

    private static Arguments form(String name, Function<String, Object> save) {
        return arguments(name, save);
    }

    private static String eachCell(String text, UnaryOperator<String> change) {
        return eachRow(text, cells -> cells.stream().map(change).toList());
    }

    private static String eachRow(String text, UnaryOperator<List<String>> change) {
        return text.lines()
                .map(row -> String.join(",", change.apply(Arrays.asList(row.split(",", -1)))) + "\n")
                .collect(Collectors.joining());
    }
}
