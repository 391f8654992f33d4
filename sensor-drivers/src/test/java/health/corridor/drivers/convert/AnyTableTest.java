package health.corridor.drivers.convert;

import static health.corridor.analytics.signal.Channel.ACCELERATION;
import static health.corridor.analytics.signal.Channel.ROTATION;
import static health.corridor.drivers.convert.Exports.PHONE;
import static health.corridor.drivers.convert.Exports.ROWS;
import static health.corridor.drivers.convert.Exports.file;
import static health.corridor.drivers.convert.Exports.read;
import static health.corridor.drivers.convert.Exports.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.drivers.convert.Exports.Read;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnyTableTest {
    private static final String HEADER = "time_ms,acc_x_g,acc_y_g,acc_z_g";

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER,
                "Time [ms],Accel X [g],Accel Y [g],Accel Z [g]",
                "t (ms),X acceleration (g),Y acceleration (g),Z acceleration (g)",
                "Walk,2024-03-14,10:00\n\n# elapsed (ms),ax (G),ay (G),az (G)",
                "timestamp,accX,accY,accZ\nms,g,g,g",
                "time (ms),ax (g),ay (g),az (g)\n-,-,-,-"
            })
    void namesAndUnitsAreReadFromTheHeader(String header) {
        Read read = read(file(scratch, table(header, i -> 5000 + 20 * i + ",0,0.5,1")), PHONE);

        assertThat(read.first(ACCELERATION)).containsExactly(0, 4.903325f, 9.80665f);
        assertThat(read.timesS(ACCELERATION)).hasSize(ROWS).startsWith(0, 0.02);
    }

    @Test
    void whatIsNotWrittenIsAsked() {
        Path export = file(
                scratch,
                table("timestamp,ax,ay,az,gx,gy,gz,Angular velocity (rad/s)", i -> 20 * i + ",0,0,1000,1,0,0,1"));
        Answers answers = PHONE.with(Question.TIME_UNIT, "ms")
                .with(Question.ACCELERATION_UNIT, "mg")
                .with(Question.ROTATION_UNIT, "°/s");

        assertThat(Export.open(export, Answers.none()).unanswered())
                .containsOnlyKeys(
                        Question.PLACEMENT, Question.TIME_UNIT, Question.ACCELERATION_UNIT, Question.ROTATION_UNIT);
        assertThat(read(export, answers).first(ACCELERATION)).containsExactly(0, 0, 9.80665f);
        assertThat(read(export, answers).first(ROTATION)).containsExactly(1, 0, 0);
    }

    @Test
    void aTableWithoutHeaderOrTimesIsReadByNumbersAndRate() {
        Path export = file(scratch, table("", i -> "9.8,7,0.25,0.5"));
        Answers mapped = PHONE.withColumn("1", "acc_z").withColumn("3", "acc_x").withColumn("4", "Acc Y");
        Read read = read(export, mapped.with(Question.RATE, "12,5").with(Question.ACCELERATION_UNIT, "m/s^2"));

        assertThat(Export.open(export, PHONE).unanswered()).containsOnlyKeys(Question.COLUMNS);
        assertThat(Export.open(export, mapped).unanswered()).containsKey(Question.RATE);
        assertThat(read.first(ACCELERATION)).containsExactly(0.25f, 0.5f, 9.8f);
        assertThat(read.timesS(ACCELERATION)).hasSize(ROWS).startsWith(0, 0.08);
    }

    @Test
    void localTimesRunOnThroughTheEndOfSummerTime() {
        DateTimeFormatter local =
                DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS").withZone(ZoneId.of("Europe/Rome"));
        Instant start = Instant.parse("2024-10-27T00:59:59.500Z");
        Path export = file(
                scratch, table("time,ax (g),ay (g),az (g)", i -> local.format(start.plusMillis(20L * i)) + ",0,0,1"));
        Read read = read(export, PHONE.with(Question.ZONE, "Europe/Rome"));

        assertThat(read.report().sensors().get(0).lastS()).isCloseTo(0.98, within(1e-6));
        assertThat(read.report().startedAt().orElseThrow().toInstant()).isEqualTo(start);
        assertThatThrownBy(() -> read(export, PHONE)).hasMessageContaining("line 27: time runs backwards");
    }

    @Test
    void aLateRowIsLeftOutAndCounted() {
        Read read = read(file(scratch, table(HEADER, i -> (i == 9 ? 100 : 20 * i) + ",0,0,1")), PHONE);

        assertThat(read.timesS(ACCELERATION)).hasSize(ROWS - 1);
        assertThat(read.notes()).contains("before the row above them in time (1)");
    }

    static Stream<Arguments> faults() {
        String good = table(HEADER, i -> 20 * i + ",0,0,1");
        return Stream.of(
                arguments("", "no table of numbers"),
                arguments(good + "1000,0", "line 52: the last row is cut off"),
                arguments(good + "1000,0,x,1", "line 52: acc_y_g holds \"x\""),
                arguments(good + "24500,0,0,50", "seems to hold totals"),
                arguments(good + "1719835200000,0,0,1", "line 52: time leaps ahead"),
                arguments(table(HEADER + ",time_ms", i -> 20 * i + ",0,0,1,7"), "more than one column holds the time"),
                arguments(good.replace("acc_z_g", "other"), "no column for acc_z"),
                arguments(good.replace("acc_z_g", "acc_z_mg"), "is not known"),
                arguments(good.replace("time_ms", "time_s"), "their unit is wrong"),
                arguments(good.replace("_g", "_ms2"), "average 0.102 g"),
                arguments(table(HEADER, i -> 20 * i + ",0,0,9.8"), "the unit is wrong"),
                arguments(table(HEADER, i -> 20 * i + ",0,,1"), "\"acc_y_g\" has no values"),
                arguments(table(HEADER, i -> "1.71984E+12,0,0,1"), "too coarse"),
                arguments(table(HEADER, i -> "01/02/2024 10:00:00.5,0,0,1"), "is not a time such as"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aFaultIsNamed(String text, String cause) {
        Path export = file(scratch, text);

        assertThatThrownBy(() -> read(export, PHONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(export.toString())
                .hasMessageContaining(cause);
    }
}
