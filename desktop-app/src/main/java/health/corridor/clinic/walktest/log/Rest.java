package health.corridor.clinic.walktest.log;

import org.jspecify.annotations.Nullable;

/**
 * A pause in the walking. The clock runs on through it.
 *
 * @param marked whether the clinician marked it; otherwise only the sensors found it
 */
public record Rest(
        double startS,
        double endS,
        boolean marked,
        @Nullable RestReason reason) {
    /** How long it lasted. */
    public double durationS() {
        return endS - startS;
    }

    /** Whether it stands as a rest. */
    public boolean counts() {
        return reason != RestReason.NOT_A_REST;
    }

    /** The same rest with another reason. */
    public Rest because(@Nullable RestReason why) {
        return new Rest(startS, endS, marked, why);
    }
}
