package health.corridor.clinic.models.shelf;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One model of the registry.
 *
 * @param added null for a shipped model
 * @param data null unless it was trained here
 */
public record ModelEntry(
        ModelFacts facts,
        Maker maker,
        @Nullable OffsetDateTime added,
        String addedBy,
        @Nullable TrainingData data,
        List<Score> scores) {

    /** Where a model came from. */
    public enum Maker {
        SHIPPED,
        TRAINED,
        IMPORTED,
        LEARNED
    }

    /** What a model was trained on here. */
    public record TrainingData(List<String> studies, List<UUID> participants, int recordings, double labelledS) {}

    /**
     * A macro-F1 on people whom the scored model never saw, with its 95 % interval over people if there is one.
     *
     * @param on what it was measured on, in words
     */
    public record Score(
            String on,
            double macroF1,
            @Nullable Double low,
            @Nullable Double high) {}

    /** The name by which results know it. */
    public String version() {
        return facts.version();
    }

    /** The participants that it was trained on, as far as is known here. */
    public List<UUID> participants() {
        return data == null ? List.of() : data.participants();
    }
}
