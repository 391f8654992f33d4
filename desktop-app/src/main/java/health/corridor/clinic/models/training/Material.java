package health.corridor.clinic.models.training;

import static health.corridor.text.Messages.text;
import static java.util.Objects.requireNonNull;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.RecordingTable;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.Study;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.clinic.studio.StudySpan;
import health.corridor.clinic.studio.Use;
import health.corridor.text.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The studio's recordings as lessons: only consented, real ones, and only labels that a person or a script set. */
public final class Material {
    /** Training needs room for its examples beside the samples. */
    private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 3;

    private final Studio studio;
    private final Use use;

    /** The material that the gate's actor may take for a use. */
    public Material(Gate gate, Use use) {
        this.studio = new Studio(gate);
        this.use = use;
    }

    /** Every study. */
    public List<Study> studies() {
        return studio.studies().all();
    }

    /** A study's recordings that models for everyone may learn from. A calibration is for its own person alone. */
    List<StudyRecording> shared(Study study) {
        return studio.recordings().usable(study.id()).stream()
                .filter(recording -> recording.purpose() == Purpose.STUDY)
                .toList();
    }

    /** The lessons of some studies, the oldest first. A code that several of them use gets its study's name. */
    public List<Lesson> of(List<Study> studies) {
        Map<Study, List<StudyRecording>> all = studies.stream().collect(Collectors.toMap(study -> study, this::shared));
        Map<String, Set<UUID>> bearers = all.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(
                        StudyRecording::code, Collectors.mapping(StudyRecording::participant, Collectors.toSet())));
        List<Lesson> lessons = new ArrayList<>();
        all.forEach((study, recordings) -> recordings.forEach(about -> {
            boolean clashes = requireNonNull(bearers.get(about.code())).size() > 1;
            lessons.add(lesson(study, about, clashes ? study.name() + "/" + about.code() : about.code()));
        }));
        lessons.sort(Comparator.comparing(Lesson::recording));
        return lessons;
    }

    /** One participant's lessons, of either purpose. */
    public List<Lesson> of(Participant participant) {
        Study study = studio.studies().get(participant.study());
        return studio.recordings().ofParticipant(participant.id()).stream()
                .filter(StudyRecording::usable)
                .map(about -> lesson(study, about, about.code()))
                .toList();
    }

    /** Reads lessons into memory. */
    public List<Loaded> load(List<Lesson> lessons, String track, Progress progress) {
        Function<Lesson, Samples> reader = reader(track, lessons.size(), progress);
        return lessons.stream()
                .map(lesson -> reader.apply(lesson).labelled(lesson))
                .toList();
    }

    /** Reads the samples of so many lessons, one by one, and refuses as soon as they outgrow the memory. */
    public Function<Lesson, Samples> reader(String track, int count, Progress progress) {
        AtomicLong taken = new AtomicLong();
        AtomicInteger begun = new AtomicInteger();
        String step = text("models.step.read");
        return lesson -> {
            int done = begun.getAndIncrement();
            return Samples.of(studio.recordings().open(lesson.recording(), use).samples(), lesson, track, bytes -> {
                progress.report(step, done, count);
                if (taken.addAndGet(bytes) > MOST_BYTES) {
                    throw new Refusal("models.tooMuch", MOST_BYTES >> 20);
                }
            });
        };
    }

    /** Refuses if consent was withdrawn, or a recording retracted, while a model was being made from it. */
    public static void confirm(Work work, List<Loaded> used) {
        used.forEach(one -> RecordingTable.usable(work.sql(), one.lesson().recording()));
    }

    private Lesson lesson(Study study, StudyRecording about, String person) {
        List<LabelSpan> labels = studio.recordings().labels(about.id()).spans().stream()
                .filter(span -> !span.proposed())
                .map(StudySpan::span)
                .toList();
        return new Lesson(study, about, person, Set.copyOf(about.placements()), labels);
    }
}
