package health.corridor.testing;

import static health.corridor.testing.TestClinic.form;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.Clinic;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.models.training.Result;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Provenance;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.Study;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.drivers.file.RecordingMetadata;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Made-up studies of a sensor that is shaken gently and then hard. They exercise the rules, and say nothing of accuracy. */
public final class Shaken {
    public static final String TRACK = "task";
    private static final int RATE_HZ = 20;
    private static final AtomicInteger MADE = new AtomicInteger();

    public final Study study;
    private final Clinic clinic;
    private final String track;

    public Shaken(Clinic clinic, String name, String track) {
        this.clinic = clinic;
        this.track = track;
        this.study = clinic.studio().studies().add(form("name", name, "credit", "The tests", "terms", "Tests only"));
    }

    /** Equal stretches with these amplitudes in m/s², each with noise of its own unless it is 0. */
    public static Signal signal(Placement placement, long seed, int eachS, double... amplitudes) {
        Random random = new Random(seed);
        double[] timesS = new double[RATE_HZ * eachS * amplitudes.length];
        float[][] axes = new float[3][timesS.length];
        for (int i = 0; i < timesS.length; i++) {
            timesS[i] = (double) i / RATE_HZ;
            for (int axis = 0; axis < axes.length; axis++) {
                double shake = Math.sin(2 * Math.PI * 2 * timesS[i] + axis) + 0.1 * random.nextGaussian();
                axes[axis][i] = (float) ((axis == 2 ? 9.81 : 0) + amplitudes[i / RATE_HZ / eachS] * shake);
            }
        }
        return new Signal(placement, Layout.of(Channel.ACCELERATION), timesS, axes);
    }

    /** Equal stretches with these labels. */
    public static List<LabelSpan> spans(String track, String origin, int eachS, String... labels) {
        return IntStream.range(0, labels.length)
                .mapToObj(i -> new LabelSpan(i * eachS, (i + 1) * eachS, track, labels[i], origin))
                .toList();
    }

    public Participant enrol(String code) {
        return clinic.studio().studies().enrol(study.id(), form("code", code, "basis", "Signed form"));
    }

    /** People coded from a letter, each with a phone that is "calm" at one amplitude and "busy" at four times that. */
    public List<Participant> people(String letter, int count, int eachS, double calm) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> {
                    Participant person = enrol(letter + number);
                    Signal phone = signal(Placement.PHONE, (letter + number).hashCode(), eachS, calm, 4 * calm);
                    add(person, Purpose.STUDY, spans(track, "person", eachS, "calm", "busy"), phone);
                    return person;
                })
                .toList();
    }

    public StudyRecording add(Participant person, Purpose purpose, List<LabelSpan> labels, Signal... signals) {
        Provenance about = new Provenance("take " + MADE.incrementAndGet(), purpose, "", RecordingMetadata.empty());
        return clinic.studio()
                .recordings()
                .add(person.id(), about, Recording.of(List.of(signals)), labels, Progress.NONE);
    }

    /** The form that trains the quickest method on this study. */
    public Form order() {
        return form("track", track, "studies", study.id(), "methods", "tree", "seed", 1);
    }

    public Result train() {
        return clinic.models().training().train(order(), Progress.NONE).get(0);
    }

    /** Trains, activates, and returns the version. */
    public String putToUse() {
        String version = train().model().version();
        clinic.models().registry().activate(version);
        return version;
    }

    /** The version that comes first on this study's track. */
    public String inUse() {
        return clinic.models().inUse().stream()
                .filter(model -> model.card().track().equals(track))
                .map(ActivityModel::version)
                .findFirst()
                .orElse("");
    }
}
