package health.corridor.clinic.studio.live;

import health.corridor.clinic.studio.Script;
import java.util.Optional;

/**
 * Where a script stands at one moment.
 *
 * @param index of the step that is under way, or that the margin or pause leads to
 * @param leftS of the margin or the step; during a pause, of the step
 */
public record Guidance(Script script, Phase phase, int index, double leftS) {
    /** What the participant should be doing. */
    public enum Phase {
        /** Changing to the step's activity. */
        MARGIN,
        STEP,
        PAUSED,
        DONE
    }

    /** The step in hand; empty once the script is done. */
    public Optional<Script.Step> step() {
        return script.steps().stream().skip(index).findFirst();
    }

    /** The step after it. */
    public Optional<Script.Step> next() {
        return script.steps().stream().skip(index + 1L).findFirst();
    }
}
