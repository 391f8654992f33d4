package health.corridor.analytics.gait;

import java.util.Locale;

/** Something that the reader of a walk's figures should know. More notes may be added. */
public enum WalkNote {
    NO_FOOT_SENSOR("There are no usable samples from a foot sensor."),
    DEAD_SENSOR("A sensor was frozen, pinned, too slow or pure noise for a time, and was ignored then."),
    SILENT_FOOT("One foot's sensor lay still while the other foot walked, and was ignored then."),
    STEPS_INFERRED("Some steps were inferred from the other foot."),
    CLIPPED("A motion sensor ran out of range, so some strides could not be measured well."),
    PATHS_DO_NOT_FIT("A foot's rotation and acceleration do not fit together, so its path was not used."),
    BRIDGED("Part of the walk could not be measured, and was estimated."),
    PARTIAL("Steps and distance miss a stretch that no sensor saw."),
    TURNS_FROM_RHYTHM("Turns were inferred from evenly spaced slowings, not from the heading."),
    TURNS_NOT_VISIBLE("Turns could not be seen."),
    NO_DISTANCE("Distance needs a working gyroscope, a course length that fits the turns, a stride or a height."),
    ROUGH_DISTANCE("The distance is a rough estimate from height, not fit for comparing tests."),
    ENDS_STILL("The recording goes on after the last step; that time is not counted as a rest.");

    private final String sentence;

    WalkNote(String sentence) {
        this.sentence = sentence;
    }

    /** The name used in files and commands, such as {@code steps_inferred}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The note in plain English. */
    public String sentence() {
        return sentence;
    }
}
