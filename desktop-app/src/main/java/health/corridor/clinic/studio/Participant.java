package health.corridor.clinic.studio;

import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Someone who takes part in one study.
 *
 * @param code unique in the study whatever its letter case, and safe as a folder's name
 * @param history the decisions on consent, oldest first
 */
public record Participant(UUID id, UUID study, String code, List<Consent> history) {
    /** Copies the history. */
    public Participant {
        history = List.copyOf(history);
    }

    /** The decision that stands; empty when none has been recorded. */
    public Optional<Consent> consent() {
        return history.isEmpty() ? Optional.empty() : Optional.of(history.get(history.size() - 1));
    }

    /** Whether consent has been given and not withdrawn. */
    public boolean consented() {
        return consent().filter(Consent::given).isPresent();
    }
}
