package health.corridor.clinic.studio;

import health.corridor.analytics.signal.LabelSpan;
import org.jspecify.annotations.Nullable;

/**
 * A stored label.
 *
 * @param confidence from 0 to 1, of a model's proposal; null when there is none
 */
public record StudySpan(LabelSpan span, @Nullable Double confidence) {
    /** The origin of a label that someone set or accepted. */
    public static final String PERSON = "person";

    /** The origin of a label that a guided script set. */
    public static final String SCRIPT = "script";

    /** The origin of a proposal that nobody has accepted yet. */
    public static final String MODEL = "model";

    /** A span with no confidence. */
    public static StudySpan of(LabelSpan span) {
        return new StudySpan(span, null);
    }

    /** Whether it is model-labelled. */
    public boolean proposed() {
        return MODEL.equals(span.origin());
    }
}
