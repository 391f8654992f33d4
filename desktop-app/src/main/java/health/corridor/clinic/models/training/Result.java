package health.corridor.clinic.models.training;

import health.corridor.clinic.models.shelf.ModelEntry;
import org.jspecify.annotations.Nullable;

/**
 * One method or model among several that were trained or scored together.
 *
 * @param model null when the method could not be trained, for a reason among the report's warnings
 */
public record Result(String method, @Nullable ModelEntry model, ModelReport report) {

    Result warnedThat(String sentence) {
        return new Result(method, model, report.warnedThat(sentence));
    }
}
