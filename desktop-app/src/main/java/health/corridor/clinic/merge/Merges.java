package health.corridor.clinic.merge;

import health.corridor.clinic.alerts.AlertMerge;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.PatientTable;
import health.corridor.clinic.prescriptions.PrescriptionTable;
import health.corridor.text.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The use cases that make two records of one person into one, and two again. Each is audited under both. */
public final class Merges {
    private final Gate gate;

    /** The use cases, for the gate's actor. */
    public Merges(Gate gate) {
        this.gate = gate;
    }

    /** The merges that make up a record. Only the first can be undone. */
    public List<Merge> into(PatientId kept) {
        // Every opening of a record asks, and an empty answer would put each in the audit log twice.
        return gate.glance(
                        Action.VIEW_PATIENT, work -> MergeTable.into(work, kept).isEmpty())
                ? List.of()
                : gate.perform(
                        Action.VIEW_PATIENT,
                        work -> MergeTable.into(
                                work, PatientTable.get(work, kept).id()));
    }

    /** What merging the other record into the kept one would do. */
    public MergePreview preview(PatientId kept, PatientId other) {
        return gate.perform(Action.PREVIEW_MERGE, work -> {
            MergePreview preview = new Joining(work, kept, other).preview();
            work.concernsEach(List.of(kept, other));
            return preview;
        });
    }

    /** Merges, with the fields {@code reason}, the preview's {@code seen}, and {@code understood} if it has dangers. */
    public Merge merge(PatientId kept, PatientId other, Form typed) {
        return gate.perform(Action.MERGE_PATIENTS, work -> {
            lock(work, kept, other);
            Joining joining = new Joining(work, kept, other);
            MergePreview preview = joining.preview();
            UUID id = joining.run(reason(
                    typed,
                    preview.seen(),
                    preview.obstacles(),
                    !preview.dangers().isEmpty()));
            return audited(work, MergeTable.get(work, id));
        });
    }

    /** What undoing a merge would do. */
    public UndoPreview previewUndo(UUID merge) {
        return gate.perform(
                Action.PREVIEW_MERGE, work -> new Parting(work, audited(work, MergeTable.get(work, merge))).preview());
    }

    /**
     * Undoes a merge, with the fields {@code reason}, the preview's {@code seen}, {@code understood} if anything was added
     * or amended since, and {@code sent}: the keys of added entries that belong to the other person, one to a line.
     */
    public Merge undo(UUID id, Form typed) {
        return gate.perform(Action.UNDO_MERGE, work -> {
            Merge asked = MergeTable.get(work, id);
            lock(work, asked.kept(), asked.retired().id());
            Parting parting = new Parting(work, MergeTable.get(work, id)); // another undo may have held the lock
            UndoPreview preview = parting.preview();
            parting.run(
                    typed.get("sent").lines().collect(Collectors.toSet()),
                    reason(typed, preview.seen(), preview.obstacles(), preview.changedSince()));
            return audited(work, asked);
        });
    }

    private static String reason(Form typed, String seen, List<String> obstacles, boolean mustUnderstand) {
        if (!obstacles.isEmpty()) {
            throw new Refusal("form.invalid", obstacles.get(0));
        }
        if (!typed.get("seen").equals(seen)) {
            throw new Refusal("merge.changed");
        }
        FormReader form = new FormReader(typed);
        String reason = form.requiredText("reason");
        if (mustUnderstand && !form.ticked("understood")) {
            form.reject("understood", "merge.readFirst");
        }
        form.check();
        return reason;
    }

    /** Always in one order, so that two merges cannot wait for each other. */
    private static void lock(Work work, PatientId one, PatientId other) {
        Stream.of(one, other).sorted(Comparator.comparing(PatientId::value)).forEach(patient -> {
            PrescriptionTable.lock(work, PatientTable.stored(work, patient).id());
            AlertMerge.lock(work, patient);
        });
    }

    private static Merge audited(Work work, Merge merge) {
        work.concernsEach(List.of(merge.kept(), merge.retired().id()));
        work.touches(merge.id());
        return merge;
    }
}
