package health.corridor.clinic.models.training;

import static health.corridor.text.Messages.text;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.Evaluation;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.models.shelf.ModelEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Models of one track, scored on the recordings that every one of them can read. */
final class SameRecordings {
    private final Map<ModelEntry, ActivityModel> models;
    private final List<Loaded> common;
    private final int offered;

    SameRecordings(Map<ModelEntry, ActivityModel> models, List<Loaded> all) {
        this.models = models;
        this.common = all.stream()
                .filter(one -> models.values().stream().allMatch(one::readBy))
                .toList();
        this.offered = all.size();
    }

    List<Result> score(Progress progress) {
        if (common.isEmpty()) {
            throw InvalidForm.at("studies", "models.nothingInCommon");
        }
        List<Result> results = new ArrayList<>();
        models.forEach((entry, model) -> {
            progress.report(text("models.step.compare", entry.version()), results.size(), models.size());
            Scorecard scores = Scorecard.of(
                    Evaluation.ofModels(List.of(model), entry.facts().track(), Loaded.recordings(common), false));
            results.add(
                    new Result(entry.facts().method(), entry, new ModelReport(scores, warnings(entry, model), null)));
        });
        progress.report("", models.size(), models.size());
        return results;
    }

    /** The evaluation knows the same samples and codes again; the registry also knows the participants. */
    private List<String> warnings(ModelEntry entry, ActivityModel model) {
        List<String> warnings = new ArrayList<>();
        long met = people(common.stream().filter(one -> one.knownTo(entry, model)));
        if (met > 0) {
            warnings.add(text("models.warn.met", met, people(common.stream())));
        }
        if (common.size() < offered) {
            warnings.add(text("models.warn.notCommon", offered - common.size(), offered));
        }
        return warnings;
    }

    private static long people(Stream<Loaded> some) {
        return some.map(one -> one.lesson().person()).distinct().count();
    }
}
