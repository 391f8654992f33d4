package health.corridor.clinic.studio;

import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Keys;
import health.corridor.clinic.core.Progress;
import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The use cases of a study's recordings. Samples and labels are handed out only while the participant's consent stands
 * and the recording is not in error; for a {@link Use}, only if it is not simulated either.
 */
public final class Recordings {
    private static final int LARGEST_OFFSET_H = 48;

    private final Gate gate;

    Recordings(Gate gate) {
        this.gate = gate;
    }

    /** All of a study's recordings, usable or not, by participant and then oldest first. */
    public List<StudyRecording> ofStudy(UUID study) {
        return gate.glance(Action.VIEW_STUDIES, work -> RecordingTable.ofStudy(work.sql(), study));
    }

    /** All of a participant's recordings, usable or not, oldest first. */
    public List<StudyRecording> ofParticipant(UUID participant) {
        return gate.glance(Action.VIEW_STUDIES, work -> RecordingTable.ofParticipant(work.sql(), participant));
    }

    /** The recordings of a study, of either purpose, that may be exported and trained on now. */
    public List<StudyRecording> usable(UUID study) {
        return ofStudy(study).stream().filter(StudyRecording::usable).toList();
    }

    /** What is known of one recording. */
    public StudyRecording get(UUID recording) {
        return gate.glance(Action.VIEW_STUDIES, work -> RecordingTable.get(work.sql(), recording));
    }

    /**
     * Stores a finished recording of up to 7 days, as a stream. If it fails or is cancelled, nothing is left.
     *
     * @param progress hears how many seconds of the recording have been read, with no total
     */
    public StudyRecording add(
            UUID participant, Provenance about, Recording samples, List<LabelSpan> labels, Progress progress) {
        return new RecordingImport(gate, participant, about).run(samples, labels, progress);
    }

    /** The same, for a measured recording of the study itself, of which at most the start is known. */
    public StudyRecording add(
            UUID participant,
            String name,
            Recording samples,
            List<LabelSpan> labels,
            @Nullable OffsetDateTime startedAt,
            String source,
            Progress progress) {
        RecordingMetadata known = startedAt == null
                ? RecordingMetadata.empty()
                : RecordingMetadata.empty().withStartedAt(startedAt);
        return add(participant, new Provenance(name, Purpose.STUDY, source, known), samples, labels, progress);
    }

    /** Begins a recording that is saved as it is made. */
    public GrowingRecording begin(UUID participant, Provenance about) {
        return gate.perform(Action.RECORD_PARTICIPANT, work -> {
            UUID id = Keys.ascending();
            work.touches(id);
            ParticipantTable.consenting(work.sql(), participant);
            RecordingTable.insert(work, id, participant, about, RecordingState.UNFINISHED);
            return new GrowingRecording(gate, id, about.metadata());
        });
    }

    /** The samples to look at, with each sensor's offset applied. */
    public Recording open(UUID recording) {
        return new StoredSamples(
                gate, Action.VIEW_RECORDING, recording, view(recording).sensors());
    }

    /** The samples to look at, at the times at which they were recorded. */
    public Recording openWithoutOffsets(UUID recording) {
        return new StoredSamples(
                gate,
                Action.VIEW_RECORDING,
                recording,
                view(recording).sensors().stream()
                        .map(sensor -> sensor.offsetBy(0))
                        .toList());
    }

    /** The samples and labels of a recording that is usable now, whatever it was when it was listed. */
    public OpenRecording open(UUID recording, Use use) {
        return gate.perform(use.action(), work -> {
            work.touches(recording);
            StudyRecording about = RecordingTable.usable(work.sql(), recording);
            return new OpenRecording(
                    about,
                    new StoredSamples(gate, use.action(), recording, about.sensors()),
                    SpanTable.labels(work.sql(), recording).plain());
        });
    }

    /**
     * Reads recordings into memory, in the order given, and refuses if any is no longer usable. A person is known by
     * the participant's code, with the study's name before it when the recordings come from several studies.
     */
    public List<LabelledRecording> labelled(List<StudyRecording> recordings, Use use, Progress progress) {
        Map<UUID, String> studies = gate.glance(use.action(), work -> StudyTable.all(work.sql())).stream()
                .collect(Collectors.toMap(Study::id, Study::name));
        boolean several =
                recordings.stream().map(StudyRecording::study).distinct().count() > 1;
        List<LabelledRecording> read = new ArrayList<>();
        for (StudyRecording listed : recordings) {
            progress.report(Messages.text("studio.reading"), read.size(), recordings.size());
            OpenRecording open = open(listed.id(), use);
            StudyRecording about = open.about();
            String person = several ? studies.get(about.study()) + "/" + about.code() : about.code();
            LabelledRecording one =
                    LabelledRecording.of(person, person + "/" + about.name(), open.samples(), open.labels());
            for (RecordedSensor sensor : about.sensors()) {
                Double load = sensor.standingLoad();
                one = load == null || !sensor.placement().isFoot()
                        ? one
                        : one.withStandingLoad(sensor.placement(), load);
            }
            read.add(one);
        }
        confirmUsable(recordings, use);
        return read;
    }

    /** Refuses if any of these has ceased to be usable: the last step of long work, before its result is kept. */
    public void confirmUsable(List<StudyRecording> recordings, Use use) {
        gate.carryOn(use.action(), sql -> recordings.forEach(listed -> RecordingTable.usable(sql, listed.id())));
    }

    /** A recording's labels, with their version. */
    public Labels labels(UUID recording) {
        return gate.glance(Action.VIEW_RECORDING, work -> {
            RecordingTable.viewable(work.sql(), recording);
            return SpanTable.labels(work.sql(), recording);
        });
    }

    /**
     * Replaces all of a recording's labels, and returns their new version. Only the differences are written. It refuses
     * spans of one track that overlap, and a version that is no longer the latest.
     */
    public int saveLabels(UUID recording, int version, List<StudySpan> spans) {
        return gate.perform(Action.LABEL_RECORDING, work -> {
            work.touches(recording);
            StudyRecording stored = RecordingTable.locked(work.sql(), recording);
            if (SpanTable.version(work.sql(), recording) != version) {
                throw new Refusal("studio.labelsChanged");
            }
            return SpanTable.replace(work.sql(), stored, SpanRules.checked(spans));
        });
    }

    /** Sets what is added to one sensor's times, up to 48 hours either way. The samples and labels stay as they are. */
    public StudyRecording saveOffset(UUID recording, Placement placement, double offsetS) {
        return gate.perform(Action.LABEL_RECORDING, work -> {
            work.touches(recording);
            StudyRecording stored = RecordingTable.locked(work.sql(), recording);
            if (!stored.placements().contains(placement)) {
                throw new Refusal("studio.noSensor", Messages.name(placement));
            }
            if (!(Math.abs(offsetS) <= TimeUnit.HOURS.toSeconds(LARGEST_OFFSET_H))) {
                throw new Refusal("studio.badOffset", LARGEST_OFFSET_H);
            }
            List<RecordedSensor> sensors = stored.sensors().stream()
                    .map(sensor -> sensor.placement() == placement ? sensor.offsetBy(offsetS) : sensor)
                    .toList();
            RecordingTable.setSensors(work.sql(), recording, sensors, work.now());
            SpanTable.sumAgain(work.sql(), recording);
            return RecordingTable.get(work.sql(), recording);
        });
    }

    /** Gives a recording the name in the field {@code name}. */
    public StudyRecording rename(StudyRecording recording, Form typed) {
        return gate.perform(Action.EDIT_STUDY, work -> {
            work.touches(recording.id());
            FormReader form = new FormReader(typed);
            String name = form.requiredText("name");
            form.check();
            return RecordingTable.revise(work.sql(), recording, name, recording.state(), recording.reason());
        });
    }

    /** Marks a recording as entered in error, for the field {@code reason}. It is kept, and never opened again. */
    public StudyRecording retract(StudyRecording recording, Form typed) {
        return gate.perform(Action.RETRACT_RECORDING, work -> {
            work.touches(recording.id());
            return RecordingTable.revise(
                    work.sql(), recording, recording.name(), RecordingState.IN_ERROR, FormReader.reason(typed));
        });
    }

    private StudyRecording view(UUID recording) {
        return gate.perform(Action.VIEW_RECORDING, work -> {
            work.touches(recording);
            return RecordingTable.viewable(work.sql(), recording);
        });
    }
}
