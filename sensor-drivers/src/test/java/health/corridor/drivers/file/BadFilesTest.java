package health.corridor.drivers.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault gets one sentence with the file, the line and the cause. In the tables, / stands for a line end. */
class BadFilesTest {
    private static final String GOOD = Folders.pressure(Folders.every(0.01, 0, 20_000));

    @TempDir
    Path scratch;

    private String verdict(Object... namesAndContents) {
        return Folders.verdict(Folders.with(scratch, namesAndContents));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                  | wrist.csv: the file is empty
            / /                                 | wrist.csv: the file is empty
            time_s,p1/                          | line 1: there are no samples
            Title/time_ms,p1/0,1                | line 2: the column time_s is missing from the header "time_ms,p1"
            0,1,2/0.1,1,2                       | line 1: the column time_s is missing
            time_s/0                            | line 1: there is no column but time_s
            time_s,speed/0,1                    | line 1: there is no sensor column
            time_s,acc_x,acc_z/0,1,2            | line 1: the column acc_y is missing
            time_s,p1,quat_x,quat_y,quat_z/     | line 1: the column quat_w is missing
            time_s,p1,p3/0,1,2                  | line 1: the column p2 is missing
            time_s,p0,p1/0,1,2                  | line 1: pressure cells are named p1
            time_s,p1,p999/0,1,2                | line 1: p999 is past the limit of 256
            time_s,p1,P1/0,1,2                  | line 1: the column p1 stands twice
            time_s,p1,gyro_x,gyro_y,gyro_z/     | line 1: the column gyr_x is missing, though there is "gyro_x"
            time_s,p1,acc_x (g),acc_y (g)/      | line 1: the column acc_x is missing, though
            time_s,p1,p2/0,1,2/0.01,1           | line 3: the last row is cut off
            time_s,p1,p2/0,1/0.01,1,2           | line 2: the row has 2 cells where the header has 3
            time_s,p1/0,1/0,01,1,5              | line 3: the row has 4 cells where the header has 2
            time_s,p1/0,1/0.01,-                | line 3: p1 holds "-", which is not a number
            time_s,p1/0.5,1/0.51,1.5e+               | line 3: p1 holds "1.5e+", which is not a number
            time_s,p1/0.5,1/0.51,1.5.5            | line 3: p1 holds "1.5.5", which is not a number
            time_s,p1/0,1d                      | line 2: p1 holds "1d", which is not a number
            time_s,p1/s,N/0,1                   | line 2: time_s holds "s", which is not a number
            time_s,p1/0,1/,1                    | line 3: time_s has no value
            time_s,p1/0,-Inf                    | line 2: p1 holds "-Inf", which is infinite
            time_s,p1/0,1e999                   | line 2: p1 holds "1e999", which is infinite
            time_s,p1/0,3e38                    | line 2: p1 is 3.0E38, which no sensor can measure
            time_s,p1/0.02,1//0.01,1            | line 4: time runs backwards, from 0.02 to 0.01
            time_s,p1/1.7e12,1                  | line 2: time_s is too large
            time_s,p1/0,"1/0.01,1               | line 2: a quotation mark is never closed
            time_s;p1/0,5;1/0,51;1.200          | line 3: p1 holds "1.200", which mixes points and commas
            time_s,p1/0.5,1/0.51,"1,200"        | line 3: p1 holds "1,200", which mixes points and commas
            time_s,p1/0,"1,200"/0.01,1          | line 3: time_s holds "0.01", which mixes points and commas
            time_s,p1/0,"1,200"                 | line 2: p1 holds "1,200", which has a comma that could mark thousands
            """)
    void aFaultySensorFileIsRefused(String content, String sentence) {
        assertThat(verdict("wrist.csv", content.replace('/', '\n')))
                .contains("wrist.csv")
                .contains(sentence);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            labels.csv | start_s,end_s,label/0,1,walking                  | line 1: the column track is missing
            labels.csv | start_s,end_s,track,label/2,1,legs,walking       | line 2: end_s holds "1", which is before start_s
            labels.csv | start_s,end_s,track,label/0,1,legs,              | line 2: label has no value
            labels.csv | start_s,end_s,track,label,origin/0,1,legs,a,me   | line 2: origin holds "me"
            vitals.csv | time_s,heart_rate_bpm,SpO2/0,70,97               | line 1: the column spo2_percent is missing
            vitals.csv | time_s,spo2_percent/0,0.97                       | line 2: spo2_percent holds "0.97", which is not a sat
            vitals.csv | time_s,heart_rate_bpm/0,850                      | line 2: heart_rate_bpm holds "850"
            vitals.csv | time_s,spo2_percent/1,97/0,97                    | line 3: time runs backwards
            vitals.csv | time_s,spo2_percent,doubtful/0,97,maybe          | line 2: doubtful holds "maybe"
            recording.json | {"format_version": 2, "simulated": []}       | format version 2, newer than version 1
            recording.json | {"format_version": "one"}                    | format_version must be a whole number
            recording.json | {/"simulated": true,/}                       | line 3: this is not valid JSON
            recording.json | {"simulated": true, "Simulated": false}      | "simulated" stands twice
            recording.json | {"simulated": "yes"}                         | simulated must be true or false
            recording.json | {"started_at": "2026-03-14T09:30:00"}        | started_at must be a time with its offset
            recording.json | {"sensors": {"ankle": {}}}                   | "ankle", which is not a placement
            recording.json | {"sensors": {"wrist": {"standing_load": 0}}} | must be a number above 0
            recording.json | {"sensors": {"wrist": {"cell_positions": [[2, 0]]}}} | each from 0 to 1
            recording.json | []                                           | must be a JSON object
            recording.json | ''                                           | the file is empty
            """)
    void aFaultySideFileIsRefused(String name, String content, String sentence) {
        assertThat(verdict("wrist.csv", "time_s,p1\n0,1", name, content.replace('/', '\n')))
                .contains(name)
                .contains(sentence);
    }

    @ParameterizedTest
    @CsvSource({
        "0.08, 0, accepted",
        "0.0025, 1.8e9, accepted",
        "80, 0, milliseconds",
        "2.5, 1.8e12, milliseconds",
        "1e4, 0, microseconds",
        "1e7, 1.8e18, nanoseconds",
        "0.5, 0, slower than the limit of 5",
        "0.0002, 0, above the limit of 1000 Hz",
        "0, 1.8e9, does not advance"
    })
    void timeMustBeInSecondsAtAPossibleRate(double stepS, double fromS, String sentence) {
        assertThat(verdict("wrist.csv", Folders.pressure(Folders.every(stepS, fromS, 500))))
                .contains(sentence);
    }

    @Test
    void timesThatAreStampedAPacketAtATimeAreAccepted() {
        assertThat(verdict(
                        "wrist.csv",
                        Folders.pressure(Folders.every(0.01, 0, 5000).map(t -> Math.floor(t * 5) / 5))))
                .isEqualTo("accepted");
    }

    @ParameterizedTest
    @CsvSource({"150, accepted", "205, accepted", "1000, do not share a clock", "1.8e9, do not share a clock"})
    void filesMustShareAClock(double rightFromS, String sentence) {
        String right = Folders.pressure(Folders.every(0.01, rightFromS, 500));

        assertThat(verdict("left_foot.csv", GOOD, "right_foot.csv", right)).contains(sentence);
    }

    @Test
    void aGzipCutOffAnywhereIsNamedSo() {
        byte[] whole = Folders.gzip(GOOD);
        for (int length : new int[] {2, 9, 11, 300, whole.length / 2, whole.length - 9, whole.length - 1}) {
            assertThat(verdict("wrist.csv.gz", Arrays.copyOf(whole, length))).contains("gzip file is cut off");
        }
    }

    @Test
    void aGzipDamagedAnywhereIsNamedSoAndNoRowIsBlamed() {
        byte[] whole = Folders.gzip(GOOD);
        for (int at = 12; at < whole.length; at += at < 400 ? 13 : whole.length / 20) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 0x55;

            assertThat(verdict("wrist.csv.gz", damaged)).contains("gzip file is");
        }
    }

    @Test
    void anAxisWithoutValuesIsRefusedButAWholeGroupWithoutIsAnAbsentSensor() {
        String header = "time_s,p1,gyr_x,gyr_y,gyr_z";

        assertThat(verdict("wrist.csv", GOOD.replace(",1\n", ",1,0,0,\n").replace("time_s,p1", header)))
                .contains("gyr_z has no values");
        assertThat(verdict("wrist.csv", GOOD.replace(",1\n", ",1,,,\n").replace("time_s,p1", header)))
                .isEqualTo("accepted");
    }

    @Test
    void aFolderNeedsExactlyOneFileForAPlacement() throws IOException {
        assertThat(verdict("notes.txt", "")).contains("there is no sensor file");
        assertThat(verdict("wrist.csv", GOOD, "wrist.csv.gz", Folders.gzip(GOOD)))
                .contains("both wrist.csv and wrist.csv.gz");
        assertThat(Folders.verdict(scratch.resolve("absent"))).contains("no such folder");
        assertThat(Folders.verdict(Files.writeString(scratch.resolve("wrist.csv"), GOOD)))
                .contains("give the folder");
    }

    @Test
    void otherKindsOfFileAreNamed() {
        byte[] latin1 = "start_s,end_s,track,label\n0,1,legs,vélo".getBytes(StandardCharsets.ISO_8859_1);

        assertThat(verdict("wrist.csv", "PK\3\4....")).contains("workbook");
        assertThat(verdict("wrist.csv", "time_s,p1\n" + "1".repeat(200_000))).contains("line 2: the line is longer");
        assertThat(verdict("wrist.csv", GOOD, "labels.csv", latin1))
                .contains("line 2")
                .contains("not UTF-8");
    }

    @Property(tries = 300, seed = "1")
    void aGarbledFileIsReadOrRefusedButNeverCrashes(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = "time_s,p1,p2\n0,-1.5,2\n0.01,\"3\",4e1\n0.02,,6\r\n".getBytes(StandardCharsets.UTF_8);
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : "\",;.\n\r-e".charAt(random.nextInt(8)));
        }
        Path folder = Files.createTempDirectory("garbled");
        Path file = Files.write(folder.resolve("wrist.csv"), bytes);
        try {
            assertThat(Folders.verdict(folder)).matches("(?s)accepted|.*wrist.csv.*");
        } finally {
            Files.delete(file);
            Files.delete(folder);
        }
    }
}
