package health.corridor.clinic.models.training;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.studio.Study;
import health.corridor.clinic.studio.StudyRecording;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A recording that may be learned from, without its samples.
 *
 * @param person the participant's code, which no other participant among the lessons has
 * @param sensors those that are to be read
 * @param labels of every track, and none that a model made
 */
public record Lesson(Study study, StudyRecording about, String person, Set<Placement> sensors, List<LabelSpan> labels) {

    /** The recording's key. */
    public UUID recording() {
        return about.id();
    }

    /** What to call the recording in messages. */
    public String name() {
        return person + "/" + about.name();
    }

    /** One track's labels, in time order. */
    public List<LabelSpan> labels(String track) {
        return labels.stream()
                .filter(span -> span.track().equals(track))
                .sorted(Comparator.comparingDouble(LabelSpan::startS))
                .toList();
    }

    /** This lesson with other labels on one track. */
    public Lesson with(String track, List<LabelSpan> spans) {
        List<LabelSpan> all = Stream.concat(
                        labels.stream().filter(span -> !span.track().equals(track)), spans.stream())
                .toList();
        return new Lesson(study, about, person, sensors, all);
    }

    /** Those of some lessons that have labels on a track and one of these sensors, each without its other sensors. */
    public static List<Lesson> teaching(List<Lesson> all, String track, Set<Placement> wanted) {
        return all.stream()
                .map(lesson -> new Lesson(
                        lesson.study,
                        lesson.about,
                        lesson.person,
                        lesson.sensors.stream().filter(wanted::contains).collect(Collectors.toSet()),
                        lesson.labels))
                .filter(lesson ->
                        !lesson.sensors.isEmpty() && !lesson.labels(track).isEmpty())
                .toList();
    }

    /** How long some spans last together. */
    public static double seconds(List<LabelSpan> spans) {
        return spans.stream().mapToDouble(span -> span.endS() - span.startS()).sum();
    }
}
