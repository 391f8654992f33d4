package health.corridor.clinic.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.text.Messages;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * What a participant is asked to do, step by step. Component names are the stored format.
 *
 * @param version 0 unless it is saved with a study
 * @param marginS the time before each step, which stays unlabelled while the person changes activity
 */
public record Script(UUID id, int version, String name, int marginS, List<Step> steps) {
    private static final int USUAL_MARGIN_S = 10;

    /** Copies the steps. */
    public Script {
        steps = List.copyOf(steps);
    }

    /**
     * One activity, kept up for a time.
     *
     * @param instruction what the screen asks for; when empty, it words the label
     */
    public record Step(String track, String label, int seconds, String instruction) {
        /** A step with no instruction of its own. */
        public static Step of(String track, String label, int seconds) {
            return new Step(track, label, seconds, "");
        }
    }

    /** A script that is not saved, with margins of 10 s. */
    public static Script of(String name, List<Step> steps) {
        return new Script(UUID.randomUUID(), 0, name, USUAL_MARGIN_S, steps);
    }

    /** The scripts that every study can use as they are, or save its own version of. */
    static List<Script> ready() {
        return List.of(
                ready(
                        "studio.script.legs",
                        List.of(
                                Step.of(ActivitySpan.LEGS, "sitting", 120),
                                Step.of(ActivitySpan.LEGS, "standing", 120),
                                Step.of(ActivitySpan.LEGS, "walking", 120),
                                Step.of(ActivitySpan.LEGS, "stairs_up", 15),
                                Step.of(ActivitySpan.LEGS, "stairs_down", 15))),
                ready(
                        "studio.script.hands",
                        Stream.of("resting", "typing", "writing", "eating", "grooming")
                                .map(label -> Step.of(ActivitySpan.HANDS, label, 120))
                                .toList()));
    }

    /** How long it takes, margins included. */
    public int durationS() {
        return steps.stream().mapToInt(step -> marginS + step.seconds()).sum();
    }

    private static Script ready(String key, List<Step> steps) {
        return new Script(UUID.nameUUIDFromBytes(key.getBytes(UTF_8)), 0, Messages.text(key), USUAL_MARGIN_S, steps);
    }
}
