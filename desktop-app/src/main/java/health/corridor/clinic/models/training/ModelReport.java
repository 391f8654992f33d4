package health.corridor.clinic.models.training;

import static health.corridor.text.Messages.text;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that was found out about a model.
 *
 * @param scores null when it could not be scored, for a reason among the warnings
 * @param warnings beside those of the scores
 * @param embedding only for the method {@code embedding}
 */
public record ModelReport(
        @Nullable Scorecard scores,
        List<String> warnings,
        @Nullable Embedding embedding) {

    /** This report without its picture, which is drawn from participants' own samples. */
    public ModelReport withoutSamples() {
        return embedding == null
                ? this
                : new ModelReport(scores, warnings, null).warnedThat(text("models.warn.noPicture"));
    }

    ModelReport warnedThat(String sentence) {
        return new ModelReport(
                scores, Stream.concat(warnings.stream(), Stream.of(sentence)).toList(), embedding);
    }

    /** The warnings and those of the scores. */
    public List<String> allWarnings() {
        return Stream.concat(warnings.stream(), scores == null ? Stream.empty() : scores.warnings().stream())
                .distinct()
                .toList();
    }
}
