package health.corridor.ui.recorder;

import health.corridor.clinic.studio.Script;
import health.corridor.text.Formats;
import health.corridor.text.LabelNames;
import health.corridor.text.Messages;

/** Tracks and labels as people read them: {@code stairs_up} is "Stairs up". */
final class LabelWords {
    private LabelWords() {}

    static String of(String name) {
        return LabelNames.of(name);
    }

    static String of(String track, String label) {
        return Messages.text("sensors.state", of(track), of(label));
    }

    /** What a step asks of the participant. */
    static String instruction(Script.Step step) {
        String key = "recorder.say." + step.label();
        return !step.instruction().isEmpty()
                ? step.instruction()
                : Messages.bundle().containsKey(key) ? Messages.text(key) : of(step.label());
    }

    static String withLength(Script.Step step) {
        return Messages.text("recorder.stepFor", instruction(step), Formats.clock(step.seconds()));
    }
}
