package health.corridor.clinic.models.shelf;

import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change to the models in use on a track. Changes are never rewritten: a roll-back is one more.
 *
 * @param seq counts the track's changes from 1
 * @param versions the chosen models from then on; none means the shipped ones alone
 * @param backTo the change whose models a roll-back would restore; 0 for the shipped ones, null when there is nothing to undo
 */
public record Activation(
        String track,
        int seq,
        Change change,
        List<String> versions,
        @Nullable Integer backTo,
        OffsetDateTime at,
        String by) {

    /** How it came about. */
    public enum Change {
        ACTIVATED,
        PROMOTED,
        ROLLED_BACK
    }
}
