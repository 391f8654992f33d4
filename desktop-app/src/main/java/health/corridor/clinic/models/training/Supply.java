package health.corridor.clinic.models.training;

import health.corridor.clinic.studio.Study;
import health.corridor.clinic.studio.StudyRecording;
import java.util.List;

/** What a study has to learn from on one track. */
public record Supply(Study study, String track, int people, double labelledS) {

    /** One for each track that has labels. */
    static List<Supply> of(Study study, List<StudyRecording> recordings) {
        return recordings.stream()
                .flatMap(recording -> recording.labels().seconds().keySet().stream())
                .distinct()
                .map(track -> of(
                        study,
                        track,
                        recordings.stream()
                                .filter(recording ->
                                        !recording.labels().on(track).isEmpty())
                                .toList()))
                .toList();
    }

    private static Supply of(Study study, String track, List<StudyRecording> labelled) {
        return new Supply(
                study,
                track,
                (int) labelled.stream()
                        .map(StudyRecording::participant)
                        .distinct()
                        .count(),
                labelled.stream()
                        .flatMap(recording -> recording.labels().on(track).values().stream())
                        .mapToDouble(Double::doubleValue)
                        .sum());
    }
}
