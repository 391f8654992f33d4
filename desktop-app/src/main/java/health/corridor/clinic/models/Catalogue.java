package health.corridor.clinic.models;

import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.models.shelf.Activation;
import health.corridor.clinic.models.shelf.ModelEntry;
import health.corridor.text.Refusal;
import java.util.List;
import java.util.Set;

/**
 * The registry at one moment.
 *
 * @param history every change to the models in use, the newest first
 */
public record Catalogue(List<Card> cards, List<Activation> history) {

    /**
     * A model, and how it stands today.
     *
     * @param inUseFor the sensors that go to it
     * @param unreadable whether it was chosen, but is set aside because its stored file cannot be read
     * @param withdrawn how many of the people it was trained on have since withdrawn their consent
     */
    public record Card(ModelEntry model, Set<Placement> inUseFor, boolean unreadable, int withdrawn) {}

    /** One model's card. */
    public Card card(String version) {
        return cards.stream()
                .filter(card -> card.model().version().equals(version))
                .findFirst()
                .orElseThrow(() -> new Refusal("models.missing"));
    }

    /** Whether a roll-back would undo this change. */
    public boolean undoable(Activation change) {
        return change.backTo() != null
                && history.stream()
                        .noneMatch(other -> other.track().equals(change.track()) && other.seq() > change.seq());
    }

    /** Whether a model may be removed: a stored one that has never been in use. */
    public boolean removable(ModelEntry model) {
        return model.maker() != ModelEntry.Maker.SHIPPED
                && history.stream().noneMatch(change -> change.versions().contains(model.version()));
    }
}
