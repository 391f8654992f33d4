package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Channel;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a group of columns measures, with the words that name it in headings and file names. The first match counts. */
enum Quantity {
    /** Acceleration from which gravity has been taken out. */
    LINEAR(
            Channel.ACCELERATION,
            "lin",
            "^lin$|^l(in)?acc|linea(r|l|ir)|liniow|линеин|线性|線形|(user|free|body)acc|without|ohneg|sansg|nsing$|senzag"),
    GRAVITY(Channel.ACCELERATION, "grav", "^grav|^schwerkraft|^zwaartekracht|^гравит|^重力"),
    ROTATION(
            Channel.ROTATION,
            "gyr",
            "gyr|giro|angular(vel.*|rate)?$|rotationrate|drehrate|winkelgeschw|zyroskop|гироскоп|陀螺"),
    ACCELERATION(
            Channel.ACCELERATION,
            "acc",
            "acc(?!ur)|acel|akcel|beschleunig|versnell|przyspiesz|ускор|акселер|加速度|^gf$|gforce"),
    MAGNETIC_FIELD(Channel.MAGNETIC_FIELD, "mag", "^mag$|magnet|^magn$|магнит|磁"),
    ORIENTATION(Channel.ORIENTATION, "quat", "^quat"),
    PRESSURE(Channel.PRESSURE, "p", "^(p|pressure|druck)$");

    private final Channel channel;
    private final String prefix;
    private final Pattern words;

    Quantity(Channel channel, String prefix, String words) {
        this.channel = channel;
        this.prefix = prefix;
        this.words = Pattern.compile(words);
    }

    /** The quantity that these {@link Heading#squeezed} words name. */
    static Optional<Quantity> named(String words) {
        return Arrays.stream(values()).filter(quantity -> quantity.isIn(words)).findFirst();
    }

    /** Whether these words hold this quantity's name, whichever other they hold too. */
    boolean isIn(String squeezed) {
        return words.matcher(squeezed).find();
    }

    /** The quantity of a letter before the axis, as in {@code ax} or {@code wz}. */
    static Optional<Quantity> abbreviated(String letter) {
        return Optional.ofNullable(
                switch (letter) {
                    case "a" -> ACCELERATION;
                    case "g", "w" -> ROTATION;
                    case "b", "m" -> MAGNETIC_FIELD;
                    case "q" -> ORIENTATION;
                    default -> null;
                });
    }

    /** The quantity that a unit alone suggests. */
    static Optional<Quantity> measuredIn(Unit unit) {
        return Arrays.stream(new Quantity[] {ACCELERATION, ROTATION, MAGNETIC_FIELD})
                .filter(quantity -> quantity.unitQuestion() == unit.question())
                .findFirst();
    }

    Channel channel() {
        return channel;
    }

    /** The name of one column's role, as {@link Answers#withColumn} takes it. */
    String role(int column) {
        return this == PRESSURE ? prefix + (column + 1) : prefix + "_" + axes().charAt(column);
    }

    String axes() {
        return this == ORIENTATION ? "wxyz" : "xyz";
    }

    /** Whether an analysis can work from this alone. */
    boolean isMotion() {
        return this != MAGNETIC_FIELD && this != ORIENTATION;
    }

    /** The question that asks for the unit; none where any unit will do. */
    @Nullable
    Question unitQuestion() {
        return switch (channel) {
            case ACCELERATION -> Question.ACCELERATION_UNIT;
            case ROTATION -> Question.ROTATION_UNIT;
            default -> null;
        };
    }
}
