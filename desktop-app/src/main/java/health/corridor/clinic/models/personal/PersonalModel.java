package health.corridor.clinic.models.personal;

import health.corridor.clinic.models.shelf.ModelFacts;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a model that was calibrated for one person.
 *
 * @param base the version of the model that it was made from
 * @param recordings those that it was calibrated on
 * @param gain null when the person has no other recording to measure it on
 */
public record PersonalModel(
        ModelFacts facts,
        String base,
        OffsetDateTime madeAt,
        List<UUID> recordings,
        @Nullable Gain gain) {

    /** A smaller loss of macro-F1 can be chance, and the model may know labels that the general one lacks. */
    private static final double CLEAR_LOSS = 0.02;

    /** Whether it is put to use: not if it scored clearly worse than the models for everyone. */
    public boolean serves() {
        Double before = gain == null ? null : gain.before();
        Double after = gain == null ? null : gain.after();
        return before == null || after == null || before - after <= CLEAR_LOSS;
    }

    /**
     * The macro-F1 on the person's other recordings, without the personal model and with it. Both are null when those
     * recordings hold only one class.
     *
     * @param familiar whether the models in use were trained on this person, which leaves less to gain
     */
    public record Gain(
            int recordings,
            int seconds,
            @Nullable Double before,
            @Nullable Double after,
            boolean familiar) {}
}
