package health.corridor.clinic.models.learning;

import java.util.List;

/**
 * What one run made of one model in use.
 *
 * @param subject the model's track and sensors, in words; empty for the run as a whole
 * @param leftOut a sentence for each recording whose new data failed a check
 */
public record Decision(String subject, Outcome outcome, String reason, List<String> leftOut) {

    /** The kinds of decision. */
    public enum Outcome {
        NOTHING_NEW,
        WAITING,
        TOO_FEW_PEOPLE,
        WOULD_LOSE,
        NOT_BETTER,
        PROMOTED,
        STOPPED,
        FAILED
    }
}
