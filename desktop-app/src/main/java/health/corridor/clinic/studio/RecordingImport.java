package health.corridor.clinic.studio;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Recording;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Keys;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Work;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/**
 * Stores one finished recording. Its samples go in many short transactions, so that nobody else waits for it, and it
 * stays unseen until the last.
 */
final class RecordingImport {
    private static final int CHUNKS_A_SAVE = 32;
    private static final int ABANDONED_AFTER_H = 1;

    private final Gate gate;
    private final UUID id = Keys.ascending();
    private final UUID participant;
    private final Provenance about;
    private final ChunkWriter chunks;

    RecordingImport(Gate gate, UUID participant, Provenance about) {
        this.gate = gate;
        this.participant = participant;
        this.about = about;
        this.chunks = new ChunkWriter(id, about.metadata());
    }

    StudyRecording run(Recording samples, List<LabelSpan> labels, Progress progress) {
        discardAbandoned();
        List<StudySpan> spans =
                SpanRules.checked(labels.stream().map(StudySpan::of).toList());
        try {
            gate.glance(Action.IMPORT_RECORDING, work -> {
                ParticipantTable.consenting(work.sql(), participant);
                RecordingTable.insert(work, id, participant, about, RecordingState.IMPORTING);
                return id;
            });
            String step = Messages.text("studio.storing", about.name());
            samples.play(block -> {
                chunks.add(block);
                progress.report(step, (long) chunks.durationS(), 0);
                if (chunks.unsaved() >= CHUNKS_A_SAVE) {
                    gate.carryOn(Action.IMPORT_RECORDING, this::write);
                    chunks.saved();
                }
            });
            chunks.cut();
            progress.report(step, 1, 1);
            return gate.perform(Action.IMPORT_RECORDING, work -> finish(work, spans));
        } catch (RuntimeException | OutOfMemoryError e) {
            try {
                discard(id);
            } catch (RuntimeException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
    }

    private void write(Handle sql) {
        ParticipantTable.consenting(sql, participant);
        chunks.write(sql, gate.timing().now());
    }

    private StudyRecording finish(Work work, List<StudySpan> spans) {
        work.touches(id);
        write(work.sql());
        RecordingTable.setState(work.sql(), id, RecordingState.COMPLETE);
        StudyRecording stored = RecordingTable.get(work.sql(), id);
        if (stored.sensors().isEmpty()) {
            throw new Refusal("studio.noSamples", stored.name());
        }
        SpanTable.replace(work.sql(), stored, spans);
        return RecordingTable.get(work.sql(), id);
    }

    /** Removes what a killed process left behind. */
    private void discardAbandoned() {
        gate.glance(
                        Action.IMPORT_RECORDING,
                        work -> work.sql()
                                .select(
                                        "SELECT id FROM recording WHERE stage = ? AND saved_at < ?",
                                        RecordingState.IMPORTING,
                                        work.now().minusHours(ABANDONED_AFTER_H))
                                .mapTo(UUID.class)
                                .list())
                .forEach(this::discard);
    }

    private void discard(UUID recording) {
        gate.carryOn(
                Action.IMPORT_RECORDING,
                sql -> sql.select(
                                "SELECT id FROM recording WHERE id = ? AND stage = ? FOR UPDATE",
                                recording,
                                RecordingState.IMPORTING)
                        .mapTo(UUID.class)
                        .findOne()
                        .ifPresent(unfinished -> {
                            sql.execute("DELETE FROM recording_chunk WHERE recording_id = ?", unfinished);
                            sql.execute("DELETE FROM recording WHERE id = ?", unfinished);
                        }));
    }
}
