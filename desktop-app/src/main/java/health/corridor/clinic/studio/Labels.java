package health.corridor.clinic.studio;

import health.corridor.analytics.signal.LabelSpan;
import java.util.List;

/**
 * All the labels of one recording.
 *
 * @param version to hand to {@link Recordings#saveLabels}
 * @param spans by track, and then by time
 */
public record Labels(int version, List<StudySpan> spans) {
    /** The spans without their confidence. */
    public List<LabelSpan> plain() {
        return spans.stream().map(StudySpan::span).toList();
    }
}
