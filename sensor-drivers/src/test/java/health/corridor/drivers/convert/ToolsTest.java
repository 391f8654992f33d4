package health.corridor.drivers.convert;

import static health.corridor.analytics.signal.Channel.ACCELERATION;
import static health.corridor.analytics.signal.Channel.PRESSURE;
import static health.corridor.analytics.signal.Channel.ROTATION;
import static health.corridor.drivers.convert.Exports.PHONE;
import static health.corridor.drivers.convert.Exports.ROWS;
import static health.corridor.drivers.convert.Exports.file;
import static health.corridor.drivers.convert.Exports.folder;
import static health.corridor.drivers.convert.Exports.metaBase;
import static health.corridor.drivers.convert.Exports.read;
import static health.corridor.drivers.convert.Exports.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.convert.Exports.Read;
import health.corridor.drivers.file.Location;
import health.corridor.drivers.file.RecordingFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every export here measures 0.1, 0.2 and 1 g, and turns at 1 rad/s about x. */
class ToolsTest {
    private static final float[] FELT = {0.980665f, 1.96133f, 9.80665f};
    private static final float[] TURNING = {57.29578f, 0, 0};
    private static final Offset<Float> CLOSE = within(1e-4f);

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({"epoch (ms),time (01:00),14:00:00", "epoc (ms),timestamp (+0200),14.00.00"})
    void metaBaseIsAlignedByItsEpochAndKeepsSummerTime(String epoch, String local, String time) {
        String acceleration = metaBase("g", 110, "0.1,0.2,1")
                .replace("epoch (ms),time (01:00)", epoch + "," + local)
                .replace("14:00:00", time);
        Read read = read(
                folder(
                        scratch,
                        "linear gyro test_C42732BE255C_Accelerometer.csv",
                        acceleration,
                        "linear gyro test_C42732BE255C_Gyroscope.csv",
                        metaBase("deg/s", 0, "57.29578,0,0")),
                PHONE);

        assertThat(read.export().tool()).isEqualTo("MetaBase");
        assertThat(read.first(ACCELERATION)).containsExactly(FELT, CLOSE);
        assertThat(read.first(ROTATION)).containsExactly(TURNING, CLOSE);
        assertThat(read.timesS(ACCELERATION)).hasSize(ROWS).startsWith(0.11, 0.13);
        assertThat(read.timesS(ROTATION)).hasSize(ROWS).startsWith(0, 0.02);
        assertThat(read.report().startedAt().orElseThrow()).hasToString("2024-07-01T14:00+02:00");
    }

    @Test
    void twoBoardsInOneFolderAreNeverMixed() {
        Path both = folder(
                scratch,
                "a_C42732BE255C_Accelerometer.csv",
                metaBase("g", 0, "0,0,1"),
                "a_D00000000001_Gyroscope.csv",
                metaBase("deg/s", 0, "1,0,0"));

        assertThat(Export.open(both, PHONE).unanswered()).containsOnlyKeys(Question.FILES);
        assertThat(read(both, PHONE.with(Question.FILES, "c42732"))
                        .signal()
                        .layout()
                        .has(ROTATION))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"android,false,1", "ios,false,-1", "ios,true,1"})
    void sensorLoggerGetsItsGravityBackWithAndroidsSigns(String platform, String standardised, int sign) {
        Read read = read(
                folder(
                        scratch,
                        "Accelerometer.csv",
                        logged(0, sign * 1.96133, sign * 0.980665),
                        "Gravity.csv",
                        logged(sign * 9.80665, 0, 0),
                        "AccelerometerUncalibrated.csv",
                        logged(5, 5, 5),
                        "Gyroscope.csv",
                        logged(0, 0, 1),
                        "GyroscopeUncalibrated.csv",
                        logged(3, 3, 3),
                        "Metadata.csv",
                        "version,recording timezone,platform,standardisation\n3,Asia/Dhaka," + platform + ","
                                + standardised),
                PHONE);

        assertThat(read.first(ACCELERATION)).containsExactly(FELT, CLOSE);
        assertThat(read.first(ROTATION)).containsExactly(TURNING, CLOSE);
        assertThat(read.report().startedAt().orElseThrow()).hasToString("2024-07-01T18:00+06:00");
        assertThat(read.notes()).contains("\"GyroscopeUncalibrated.csv\"");
    }

    @Test
    void anIphonesRawSensorAndItsWatchAreInG() {
        Path export = folder(
                scratch,
                "AccelerometerUncalibrated.csv",
                logged(-1, -0.2, -0.1),
                "WristMotion.csv",
                table(
                        "time,seconds_elapsed,rotationRateX,rotationRateY,rotationRateZ,gravityX,gravityY,gravityZ,"
                                + "accelerationX,accelerationY,accelerationZ",
                        i -> nanos(i) + ",0,1,0,0,0,0,-1,-0.1,-0.2,0"),
                "Metadata.csv",
                "version,platform\n2,ios");
        Read watch = read(export, Answers.none().with(Question.PLACEMENT, "wrist"));

        assertThat(read(export, PHONE).first(ACCELERATION)).containsExactly(FELT, CLOSE);
        assertThat(watch.first(ACCELERATION)).containsExactly(FELT, CLOSE);
        assertThat(watch.first(ROTATION)).containsExactly(TURNING, CLOSE);
    }

    @Test
    void gravityIsNotInventedAcrossItsGap() {
        String gravity = table("time,seconds_elapsed,z,y,x", i -> i < 10 || i >= 30 ? nanos(i) + ",0,9.8,0,0" : "");
        Read read = read(folder(scratch, "Accelerometer.csv", logged(0, 1, 0), "Gravity.csv", gravity), PHONE);

        assertThat(read.timesS(ACCELERATION)).hasSize(30).containsSequence(0.18, 0.6);
        assertThat(read.notes()).contains("without gravity (20)", "signs of acceleration were kept");
    }

    @Test
    void accelerationWithoutGravityIsNeverPassedOn() {
        Stream.of(
                        folder(scratch, "Accelerometer.csv", logged(0, 1, 0), "Gyroscope.csv", logged(0, 0, 1)),
                        folder(scratch, "a_LinearAcceleration.csv", metaBase("g", 0, "0,0,0.1")),
                        folder(scratch, "Raw Data.csv", phyphox("Linear Acceleration %s (m/s^2)", "0,0,1")),
                        folder(scratch, "Lineare Beschleunigung.csv", phyphox("%s (m/s^2)", "0,0,1")),
                        file(scratch, table("time,ax,ay,az,wx,wy,wz", i -> i / 50.0 + ",0,0,1,1,0,0")))
                .forEach(export -> assertThat(
                                Export.open(export, PHONE).unanswered().get(Question.COLUMNS))
                        .contains("without gravity"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Raw Data.csv|Acceleration %s (m/s^2)|,|.",
                "Accelerometer.csv|%s (m/s^2)|;|,",
                "Rohdaten.csv|Beschleunigung %s (m/s²)|'\t'|,",
                "Donnees.csv|Accélération %s (m/s^2)|;|.",
                "Data.csv|Kiihtyvyys %s (m/s^2)|,|."
            })
    void phyphoxIsReadInAnyLanguageAndNotation(String name, String heading, char separator, char mark) {
        String text = phyphox(heading, "9.80665E-1,1.96133E0,9.80665E0")
                .replace(',', separator)
                .replace('.', mark);
        Read read = read(folder(scratch, name, text), PHONE);

        assertThat(read.export().tool()).isEqualTo("phyphox");
        assertThat(read.first(ACCELERATION)).containsExactly(FELT, CLOSE);
        assertThat(read.report().startedAt()).isEmpty();
    }

    @Test
    void aPauseInPhyphoxBecomesAGapAndPositionsComeAlong() {
        Path export = folder(
                scratch,
                "Accelerometer.csv",
                phyphox("Acceleration %s (m/s^2)", "0,0,9.8"),
                "Gravity.csv",
                phyphox("Acceleration %s (m/s^2)", "0,9.8,0"),
                "Location.csv",
                "Time (s),Latitude (°),Longitude (°),Velocity (m/s),Horizontal Accuracy (m)\n0.1,45,9,NaN,4\n0.7,45.1,9,1,5",
                "meta/time.csv",
                """
                "event","experiment time","system time","system time text"
                "START",0.0E0,1719835200.000,"2024-07-01 07:00:00.000 UTC-05:00"
                "PAUSE",5.0E-1,1719835200.500,"2024-07-01 07:00:00.500 UTC-05:00"
                "START",5.0E-1,1719835210.500,"2024-07-01 07:00:10.500 UTC-05:00"
                """);
        Conversion.write(Export.open(export, PHONE), scratch.resolve("out"));
        RecordingFolder written = RecordingFolder.open(scratch.resolve("out"));

        assertThat(read(export, PHONE).timesS(ACCELERATION)).containsSequence(0.48, 10.5);
        assertThat(written.metadata().startedAt().orElseThrow()).hasToString("2024-07-01T07:00-05:00");
        assertThat(written.locations()).extracting(Location::timeS).containsExactly(0.1, 10.7);
    }

    @Test
    void physicsToolboxLosesItsHeldValuesAndRunsThroughMidnight() {
        DateTimeFormatter clock = DateTimeFormatter.ofPattern("HH:mm:ss:SSS");
        Read read = read(
                file(
                        scratch,
                        table(
                                "\ntime;ax;ay;az;gFx;gFy;gFz;wx;wy;wz;Gain;",
                                i -> clock.format(LocalTime.of(23, 59, 59, 800_000_000)
                                                .plusNanos(i * 10_000_000L))
                                        + ";0,5;0,5;0,5;"
                                        + (i == 0 ? "0;0;0" : "0,1;0,2;1," + "%03d".formatted((i - 1) / 2))
                                        + ";1;0;−0," + "%03d".formatted(i / 2) + ";−∞;")),
                PHONE);

        assertThat(read.export().tool()).isEqualTo("Physics Toolbox");
        assertThat(read.first(ACCELERATION)).containsExactly(FELT, CLOSE);
        assertThat(read.first(ROTATION)).containsExactly(TURNING, CLOSE);
        assertThat(read.timesS(ACCELERATION)).hasSize(25).startsWith(0.01, 0.03).endsWith(0.49);
        assertThat(read.timesS(ROTATION)).hasSize(25).endsWith(0.48);
    }

    @ParameterizedTest
    @CsvSource({"1,16,UTF-8", "0,13,ISO-8859-1"})
    void moticonGivesBothFeetOrTheOneAskedFor(int firstCell, int cells, String encoding) throws IOException {
        String foot = IntStream.range(firstCell, firstCell + cells)
                        .mapToObj(cell -> "\t@ pressure " + cell + "[N/cm²]")
                        .collect(Collectors.joining())
                + "\t@ acceleration X[g]\t@ acceleration Y[g]\t@ acceleration Z[g]\t@ total force[N]";
        String values = "\t2.25" + "\t0".repeat(cells - 1) + "\t0.1\t0.2\t1\t700";
        String text = table(
                "# Start time: 27.09.2023 10:21:14.922\n# Sensor insoles: Left SN1, Right SN2\n# time"
                        + foot.replace("@", "left") + foot.replace("@", "right"),
                i -> i / 100.0 + values + (i < 5 ? "\t".repeat(cells + 4) : values));
        Path export = Files.write(scratch.resolve("walk.txt"), text.getBytes(encoding));
        Read both = read(export, Answers.none().with(Question.ZONE, "europe/rome"));
        Read right = read(export, Answers.none().with(Question.PLACEMENT, "right_foot"));

        assertThat(both.export().placements()).containsExactly(Placement.LEFT_FOOT, Placement.RIGHT_FOOT);
        assertThat(both.first(ACCELERATION)).containsExactly(FELT, CLOSE);
        assertThat(both.first(PRESSURE)).hasSize(cells).startsWith(2.25f, 0);
        assertThat(both.report().startedAt()).contains(OffsetDateTime.parse("2023-09-27T10:21:14.922+02:00"));
        assertThat(right.export().placements()).containsExactly(Placement.RIGHT_FOOT);
        assertThat(right.timesS(PRESSURE)).startsWith(0.05);
        assertThat(right.report().startedAt()).isEmpty();
        assertThat(right.notes()).contains("without a time zone", "left_foot were left out");
        assertThat(Export.open(export, PHONE).unanswered()).containsOnlyKeys(Question.PLACEMENT);
    }

    private static long nanos(int row) {
        return 1_719_835_200_000_000_000L + row * 20_000_000L;
    }

    private static String logged(double z, double y, double x) {
        return table("time,seconds_elapsed,z,y,x", i -> nanos(i) + "," + i / 50.0 + "," + z + "," + y + "," + x);
    }

    private static String phyphox(String heading, String values) {
        String axes = Stream.of("x", "y", "z")
                .map(axis -> ",\"" + heading.formatted(axis) + "\"")
                .collect(Collectors.joining());
        return table("\"Time (s)\"" + axes, i -> i / 50.0 + "," + values);
    }
}
