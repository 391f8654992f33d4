package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Placement;
import java.util.Arrays;
import java.util.List;

/** Something that an export may leave unsaid. */
public enum Question {
    /** Which of several recordings to take: a part of its files' names. */
    FILES,
    /** What the columns hold, which {@link Answers#withColumn} answers. */
    COLUMNS,
    /** Where the sensor was worn. */
    PLACEMENT,
    /** The unit of a time column of plain numbers. */
    TIME_UNIT,
    /** Samples a second, for a table without times. */
    RATE,
    /** The unit of acceleration. */
    ACCELERATION_UNIT,
    /** The unit of rotation. */
    ROTATION_UNIT,
    /** The time zone of the recording, as {@code Europe/Rome} or {@code +01:00}. */
    ZONE,
    /** When the first sample was taken, in ISO 8601 with an offset. */
    START,
    /** Whose signs acceleration has: iOS reports the opposite of what the sensor feels. */
    PLATFORM;

    /** The possible answers; empty when the answer is free text. */
    public List<String> choices() {
        return switch (this) {
            case PLACEMENT ->
                Arrays.stream(Placement.values()).map(Placement::id).toList();
            case TIME_UNIT, ACCELERATION_UNIT, ROTATION_UNIT -> Unit.answering(this);
            case PLATFORM -> List.of("android", "ios");
            default -> List.of();
        };
    }
}
