package health.corridor.drivers.convert;

import health.corridor.drivers.file.text.Cells;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The units that exports use, their spellings, and their worth in the recording format's units. */
enum Unit {
    SECOND("s", Question.TIME_UNIT, 1, "s|secs?|seconds?|с|秒"),
    MILLISECOND("ms", Question.TIME_UNIT, 1e-3, "ms|msec|millis|milliseconds?"),
    MICROSECOND("us", Question.TIME_UNIT, 1e-6, "[uμ]s|usec|micros|microseconds?"),
    NANOSECOND("ns", Question.TIME_UNIT, 1e-9, "ns|nsec|nanos|nanoseconds?"),
    M_PER_S2("m/s2", Question.ACCELERATION_UNIT, 1, "mp?s2|mss|msec2|мс2"),
    G("g", Question.ACCELERATION_UNIT, Unit.GRAVITY, "g"),
    MILLI_G("mg", Question.ACCELERATION_UNIT, Unit.GRAVITY / 1000, "mg|millig"),
    CM_PER_S2("cm/s2", Question.ACCELERATION_UNIT, 0.01, "cms2"),
    FT_PER_S2("ft/s2", Question.ACCELERATION_UNIT, 0.3048, "fts2"),
    DEG_PER_S("deg/s", Question.ROTATION_UNIT, 1, "dps|deg(rees?)?(per)?s(ec)?1?"),
    RAD_PER_S("rad/s", Question.ROTATION_UNIT, 180 / Math.PI, "rad(ians?)?(per)?s(ec)?1?|радс"),
    MILLIDEG_PER_S("mdeg/s", Question.ROTATION_UNIT, 0.001, "mdps|mdegs"),
    MICROTESLA("µT", null, 1, "[uμ]t|мктл"),
    TESLA("T", null, 1e6, "t|tesla");

    static final double GRAVITY = 9.80665;

    private final String id;
    private final @Nullable Question question;
    private final double factor;
    private final Pattern spellings;

    Unit(String id, @Nullable Question question, double factor, String spellings) {
        this.id = id;
        this.question = question;
        this.factor = factor;
        this.spellings = Pattern.compile(spellings);
    }

    /** The unit with this spelling. A file that is not UTF-8 has U+FFFD for its °, ² and µ. */
    static Optional<Unit> named(String text) {
        String letters = Cells.plain(text.replace('º', '°'))
                .replaceAll("^[°\uFFFD](?=/s)", "deg")
                .replaceAll("(?<=s)\uFFFD$", "2")
                .replace('\uFFFD', 'u')
                .replaceAll("[^\\p{L}\\p{N}]", "");
        return Arrays.stream(values())
                .filter(unit -> unit.spellings.matcher(letters).matches())
                .findFirst();
    }

    static List<String> answering(Question question) {
        return Arrays.stream(values())
                .filter(unit -> unit.question == question)
                .map(Unit::id)
                .toList();
    }

    /** The name of the unit of time that lasts so long. */
    static String ofSeconds(double seconds) {
        return Arrays.stream(values())
                .filter(unit -> unit.question == Question.TIME_UNIT && unit.factor == seconds)
                .findFirst()
                .orElseThrow()
                .id;
    }

    String id() {
        return id;
    }

    /** The question that this unit answers; none for a magnetic field, which may be in any unit. */
    @Nullable
    Question question() {
        return question;
    }

    double factor() {
        return factor;
    }
}
