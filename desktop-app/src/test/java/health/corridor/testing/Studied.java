package health.corridor.testing;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.Clinic;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Study;
import health.corridor.clinic.studio.StudyRecording;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;

/** Makes studies, participants and small made-up recordings for tests. */
public final class Studied {
    public static final Form CONSENT = Form.EMPTY.with("basis", "Consent form 2");

    private Studied() {}

    public static Study study(Clinic clinic) {
        return clinic.studio().studies().add(Form.EMPTY.with("name", "Study " + UUID.randomUUID()));
    }

    /** A participant who has consented, under the next free code. */
    public static Participant participant(Clinic clinic, Study study) {
        return clinic.studio().studies().enrol(study.id(), CONSENT);
    }

    /** Seeded noise from an accelerometer at 50 Hz, from time 0. */
    public static Signal noise(Placement placement, int seconds) {
        Random random = new Random(placement.ordinal());
        double[] timesS =
                IntStream.range(0, seconds * 50).mapToDouble(i -> i / 50.0).toArray();
        float[][] columns = new float[3][timesS.length];
        for (float[] column : columns) {
            for (int i = 0; i < column.length; i++) {
                column[i] = random.nextFloat();
            }
        }
        return new Signal(placement, Layout.of(Channel.ACCELERATION), timesS, columns);
    }

    /** A minute of noise from the wrist, stored as if it had been measured. */
    public static StudyRecording recording(Clinic clinic, Participant participant, LabelSpan... labels) {
        Recording samples = Recording.of(List.of(noise(Placement.WRIST, 60)));
        return clinic.studio()
                .recordings()
                .add(participant.id(), "Morning", samples, List.of(labels), null, "Test", Progress.NONE);
    }
}
