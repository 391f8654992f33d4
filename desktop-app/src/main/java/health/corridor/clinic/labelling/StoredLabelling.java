package health.corridor.clinic.labelling;

import health.corridor.analytics.activity.ActivityClassifier;
import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.studio.Labels;
import health.corridor.clinic.studio.RecordedSensor;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.clinic.studio.StudySpan;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** One recording in the studio's records, as an editor reads and writes it. The studio checks and audits each call. */
public final class StoredLabelling {
    private final Studio studio;
    private final StudyRecording about;
    private Version stored;

    /** A labelling as the records held it. */
    public record Version(int number, Labelling labelling) {}

    /** What the models say of a recording, and the offsets with which they read it. */
    public record Classified(List<ActivitySpan> spans, Map<Placement, Double> offsetsS) {}

    /** Someone else has saved this recording's labels since they were read. */
    public static final class Conflict extends Refusal {
        private static final long serialVersionUID = 1L;

        Conflict(Refusal cause) {
            super(cause, "labelling.conflict");
        }
    }

    /** Reads a recording's labels and offsets. */
    public StoredLabelling(Studio studio, UUID recording) {
        this.studio = studio;
        about = studio.recordings().get(recording);
        stored = latest();
    }

    /** The recording, as it was when opened. */
    public StudyRecording about() {
        return about;
    }

    /** What was last read or saved. */
    public synchronized Labelling labelling() {
        return stored.labelling();
    }

    /** What the records hold now, whoever saved it. */
    public Version latest() {
        Labels labels = studio.recordings().labels(about.id());
        Map<String, List<Span>> spans = new TreeMap<>();
        for (StudySpan each : labels.spans()) {
            LabelSpan span = each.span();
            spans.computeIfAbsent(span.track(), track -> new ArrayList<>())
                    .add(new Span(span.startS(), span.endS(), span.label(), span.origin(), each.confidence()));
        }
        Map<String, Track> tracks = new TreeMap<>();
        spans.forEach((name, track) -> tracks.put(name, new Track(track)));
        return new Version(
                labels.version(),
                new Labelling(tracks, offsetsS(studio.recordings().get(about.id()))));
    }

    /** Lets later saves replace this version, which the user has now seen. */
    public synchronized void adopt(Version seen) {
        stored = seen;
    }

    /** Writes what differs from the stored labelling. After a failure, a later call goes on from where this stopped. */
    public synchronized void save(Labelling next) {
        if (!next.tracks().equals(labelling().tracks())) {
            stored = new Version(
                    saveSpans(next), new Labelling(next.tracks(), labelling().offsetsS()));
        }
        for (Placement sensor : about.placements()) {
            if (next.offsetS(sensor) != labelling().offsetS(sensor)) {
                studio.recordings().saveOffset(about.id(), sensor, next.offsetS(sensor));
                stored = new Version(stored.number(), labelling().withOffset(sensor, next.offsetS(sensor)));
            }
        }
    }

    /** Reads all the samples, on each sensor's own clock. A recording that needs more bytes is refused unread. */
    public List<Pyramid> pyramids(long mostBytes, Progress progress) {
        long bytes = about.sensors().stream()
                .mapToLong(sensor -> Packer.bytes(sensor.layout(), sensor.samples()))
                .sum();
        if (bytes > mostBytes) {
            throw new Refusal("labelling.tooLarge", bytes >> 20, mostBytes >> 20);
        }
        Recording samples = studio.recordings().openWithoutOffsets(about.id());
        return Pyramid.of(reported(samples, progress, "labelling.reading"));
    }

    /** Runs models over the recording, with the offsets that are stored, on every track that its sensors allow. */
    public Classified classify(List<ActivityModel> models, Progress progress) {
        Map<Placement, Double> offsetsS = offsetsS(studio.recordings().get(about.id()));
        ActivityClassifier classifier = ActivityClassifier.lookingAhead(models);
        for (RecordedSensor sensor : about.sensors()) {
            Double load = sensor.standingLoad();
            if (load != null && sensor.placement().isFoot()) {
                classifier.calibrateStanding(sensor.placement(), load);
            }
        }
        reported(studio.recordings().open(about.id()), progress, "labelling.proposing")
                .play(classifier::accept);
        return new Classified(classifier.finish(), offsetsS);
    }

    private int saveSpans(Labelling next) {
        List<StudySpan> spans = new ArrayList<>();
        next.tracks()
                .forEach((name, track) -> track.spans()
                        .forEach(span -> spans.add(new StudySpan(
                                new LabelSpan(span.startS(), span.endS(), name, span.label(), span.origin()),
                                span.confidence()))));
        try {
            return studio.recordings().saveLabels(about.id(), stored.number(), spans);
        } catch (Refusal refusal) {
            throw studio.recordings().labels(about.id()).version() == stored.number() ? refusal : new Conflict(refusal);
        }
    }

    private static Map<Placement, Double> offsetsS(StudyRecording recording) {
        return recording.sensors().stream()
                .filter(sensor -> sensor.offsetS() != 0)
                .collect(Collectors.toMap(RecordedSensor::placement, RecordedSensor::offsetS));
    }

    private Recording reported(Recording samples, Progress progress, String key) {
        String step = Messages.text(key);
        long total = about.sensors().stream().mapToLong(RecordedSensor::samples).sum();
        return new Recording() {
            @Override
            public Map<Placement, Layout> layouts() {
                return samples.layouts();
            }

            @Override
            public void play(Consumer<Signal> consumer) {
                AtomicLong done = new AtomicLong();
                samples.play(block -> {
                    progress.report(step, done.getAndAdd(block.size()), total);
                    consumer.accept(block);
                });
            }
        };
    }
}
