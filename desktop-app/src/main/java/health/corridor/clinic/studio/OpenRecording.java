package health.corridor.clinic.studio;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Recording;
import java.util.List;

/**
 * A recording with its data.
 *
 * @param samples with each sensor's offset applied; playing them is refused once consent has been withdrawn
 * @param labels a model's proposals included
 */
public record OpenRecording(StudyRecording about, Recording samples, List<LabelSpan> labels) {}
