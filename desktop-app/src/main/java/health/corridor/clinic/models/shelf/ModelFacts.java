package health.corridor.clinic.models.shelf;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ModelCard;
import health.corridor.analytics.signal.Placement;
import java.util.List;

/** What a model's file says of itself, kept beside the file so that a list need not load every model. */
public record ModelFacts(
        String version,
        String track,
        String method,
        long seed,
        String credit,
        String terms,
        int people,
        List<Placement> placements,
        List<String> labels,
        List<String> notes) {

    /** The facts of a model. */
    public static ModelFacts of(ActivityModel model) {
        ModelCard card = model.card();
        return new ModelFacts(
                model.version(),
                card.track(),
                card.method(),
                card.seed(),
                card.credit(),
                card.terms(),
                card.people().size(),
                model.placements().stream().sorted().toList(),
                List.copyOf(model.labels()),
                List.copyOf(card.notes()));
    }
}
