package health.corridor.clinic.models.learning;

import java.time.OffsetDateTime;
import java.util.List;

/** One run of the job, for the log. */
public record Run(OffsetDateTime at, boolean scheduled, List<Decision> decisions) {

    /** A run that was stopped is made again at the next chance. One that failed waits for the next night. */
    boolean finished() {
        return decisions.stream().noneMatch(decision -> decision.outcome() == Decision.Outcome.STOPPED);
    }
}
