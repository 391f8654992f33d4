package health.corridor.clinic.models.personal;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.clinic.models.training.Lesson;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.StudyRecording;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * What a calibration asks of one participant. How far it has come is read from their recordings, and so survives a crash.
 *
 * @param marked the person's ordinary recordings that count as calibration too
 */
public record Plan(int version, List<Activity> activities, List<UUID> marked) {
    static final Plan USUAL = new Plan(
            0,
            List.of(
                    new Activity(ActivitySpan.LEGS, "walking", false),
                    new Activity(ActivitySpan.LEGS, "running", false),
                    new Activity(ActivitySpan.HANDS, "exercise", false),
                    new Activity(ActivitySpan.HANDS, "chopping", false)),
            List.of());

    /** One thing to do for two minutes. */
    public record Activity(String track, String label, boolean skipped) {
        boolean is(String otherTrack, String otherLabel) {
            return track.equals(otherTrack) && label.equals(otherLabel);
        }
    }

    /** This plan with an activity added at its end, or in the place of the same one. */
    Plan with(Activity activity) {
        List<Activity> next = new ArrayList<>(activities);
        next.replaceAll(old -> old.is(activity.track(), activity.label()) ? activity : old);
        if (!next.contains(activity)) {
            next.add(activity);
        }
        return new Plan(version + 1, next, marked);
    }

    Plan marking(UUID recording, boolean counts) {
        Stream<UUID> others = marked.stream().filter(id -> !id.equals(recording));
        return new Plan(
                version + 1, activities, (counts ? Stream.concat(others, Stream.of(recording)) : others).toList());
    }

    /** Whether a recording is part of the calibration. */
    public boolean uses(StudyRecording recording) {
        return recording.purpose() == Purpose.CALIBRATION || marked.contains(recording.id());
    }

    /** A lesson with only the labels of one track's activities that are not skipped. */
    Lesson asked(Lesson lesson, String track) {
        return lesson.with(
                track,
                lesson.labels(track).stream()
                        .filter(span -> activities.contains(new Activity(track, span.label(), false)))
                        .toList());
    }
}
