package health.corridor.clinic.models.personal;

import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.StudyRecording;
import java.util.List;

/**
 * A participant's calibration as it stands.
 *
 * @param recordings the person's labelled, ordinary recordings, any of which can be marked for it
 * @param models the personal models, with those that scored too badly to serve
 */
public record Calibration(
        Participant participant,
        Plan plan,
        List<Step> steps,
        List<StudyRecording> recordings,
        List<PersonalModel> models) {

    /** How long each activity is recorded for, as in Mahmood's calibration. */
    public static final int ASKED_S = 120;

    /** Nobody is sent back for the last moment of an activity. */
    private static final int SLACK_S = 5;

    /**
     * One activity's progress.
     *
     * @param recordedS counts only real recordings, with a sensor that the track's models read
     */
    public record Step(Plan.Activity activity, double recordedS) {
        /** Whether enough is recorded. */
        public boolean done() {
            return recordedS >= ASKED_S - SLACK_S;
        }

        /** The seconds that are still to record; 0 when it is done or skipped. */
        public int leftS() {
            return done() || activity.skipped() ? 0 : (int) Math.round(ASKED_S - recordedS);
        }
    }

    /** The activities that are neither done nor skipped. */
    public List<Step> remaining() {
        return steps.stream().filter(step -> step.leftS() > 0).toList();
    }

    /** Whether models can be made: nothing remains, and not everything was skipped. */
    public boolean ready() {
        return remaining().isEmpty()
                && steps.stream().anyMatch(step -> !step.activity().skipped());
    }
}
