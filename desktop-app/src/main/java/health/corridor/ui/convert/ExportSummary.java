package health.corridor.ui.convert;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.Study;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.util.List;
import java.util.UUID;

/**
 * What an export of a study would hold now.
 *
 * @param ownLabels the labels that users named, which leave as they were typed
 */
record ExportSummary(Study study, List<StudyRecording> recordings, List<String> ownLabels) {
    static ExportSummary of(Studio studio, UUID study) {
        List<String> ownLabels = studio.studies().labels(study).entrySet().stream()
                .flatMap(track -> track.getValue().stream()
                        .filter(label -> !ActivitySpan.labelsOf(track.getKey()).contains(label))
                        .filter(label -> !label.equals(ActivitySpan.UNKNOWN))
                        .map(label -> track.getKey() + "/" + label))
                .toList();
        return new ExportSummary(
                studio.studies().get(study), studio.recordings().ofStudy(study), ownLabels);
    }

    List<StudyRecording> usable() {
        return recordings.stream().filter(StudyRecording::usable).toList();
    }

    String included() {
        List<StudyRecording> usable = usable();
        return usable.isEmpty()
                ? Messages.text("sets.nothingToExport")
                : Messages.text(
                        "sets.included",
                        usable.stream()
                                .map(StudyRecording::participant)
                                .distinct()
                                .count(),
                        usable.size(),
                        Formats.fixed(
                                usable.stream()
                                                .mapToDouble(StudyRecording::durationS)
                                                .sum()
                                        / 60,
                                1),
                        usable.stream()
                                .mapToInt(recording -> recording.labels().proposals())
                                .sum());
    }

    /** Empty when every recording goes. */
    String leftOut() {
        long unconsented =
                recordings.stream().filter(recording -> !recording.consented()).count();
        int all = recordings.size() - usable().size();
        return all == 0 ? "" : Messages.text("sets.leftOut", unconsented, all - unconsented);
    }
}
