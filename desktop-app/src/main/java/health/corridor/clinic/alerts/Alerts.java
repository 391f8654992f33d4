package health.corridor.clinic.alerts;

import health.corridor.clinic.access.StaffTable;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.PatientTable;
import health.corridor.text.Messages;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The use cases on alerts, their rules and the worklist. */
public final class Alerts {
    private final Gate gate;

    /** The use cases, for the gate's actor. */
    public Alerts(Gate gate) {
        this.gate = gate;
    }

    /** An open alert, with its patient's record number. */
    public record Open(String recordNumber, Alert alert) {}

    /** The first so many patients by need, of the actor's own or of the whole clinic. */
    public Worklist worklist(Worklist.View view, boolean mine, int most) {
        return gate.perform(Action.VIEW_WORKLIST, work -> Worklist.read(work, view, mine, most));
    }

    /** How many patients have an escalated alert. */
    public int escalated() {
        return gate.glance(Action.VIEW_WORKLIST, Worklist::escalated);
    }

    /** Every open alert of the clinic, for a table that leaves Corridor. */
    public List<Open> open() {
        return gate.perform(Action.EXPORT_ALERTS, work -> {
            List<Open> open = AlertTable.openInClinic(work);
            work.concernsEach(
                    open.stream().map(each -> each.alert().patient()).distinct().toList());
            return open;
        });
    }

    /** One patient's alerts. */
    public PatientAlerts of(PatientId patient) {
        return gate.perform(Action.VIEW_ALERTS, work -> PatientAlerts.read(work, patient));
    }

    /** Says that someone has seen these alerts of a patient, which stops their escalation. */
    public PatientAlerts acknowledge(PatientId patient, List<Alert> alerts) {
        return gate.perform(
                Action.ACKNOWLEDGE_ALERT,
                work -> act(work, patient, alerts, alert -> {
                    if (alert.state() == Alert.State.NEW) {
                        AlertTable.save(work, alert.in(Alert.State.ACKNOWLEDGED), Step.Kind.ACKNOWLEDGED, "");
                    }
                }));
    }

    /** Puts alerts on the list of the {@code assignee}. They still escalate until someone acknowledges them. */
    public PatientAlerts assign(PatientId patient, List<Alert> alerts, Form typed) {
        return gate.perform(Action.ASSIGN_ALERT, work -> {
            UUID chosen = new FormReader(typed).id("assignee");
            Actor assignee = StaffTable.all(work.sql()).stream()
                    .filter(member -> member.id().equals(chosen) && member.may(Action.RESOLVE_ALERT))
                    .findFirst()
                    .orElseThrow(() -> InvalidForm.at("assignee", "form.choose"));
            return act(
                    work,
                    patient,
                    alerts,
                    alert -> AlertTable.save(
                            work, alert.assignedTo(assignee.id()), Step.Kind.ASSIGNED, assignee.fullName()));
        });
    }

    /** Closes alerts with a {@code note} of what was done. */
    public PatientAlerts resolve(PatientId patient, List<Alert> alerts, Form typed) {
        return gate.perform(Action.RESOLVE_ALERT, work -> {
            FormReader form = new FormReader(typed);
            String note = form.text("note", FormReader.PARAGRAPH);
            if (note.isEmpty()) {
                form.reject("note", "alert.noteNeeded");
            }
            form.check();
            return act(
                    work,
                    patient,
                    alerts,
                    alert -> AlertTable.save(work, alert.in(Alert.State.RESOLVED), Step.Kind.RESOLVED, note));
        });
    }

    /** The rules of a patient, or with null those of the clinic. */
    public RuleSheet rules(@Nullable PatientId patient) {
        return gate.perform(
                Action.VIEW_RULES,
                work -> RuleTable.sheet(
                        work,
                        patient == null ? null : PatientTable.get(work, patient).id()));
    }

    /** Saves the fields of the {@link Threshold}s, and reviews everyone to whom they apply. */
    public RuleSheet setRules(RuleSheet sheet, Form typed, Progress progress) {
        return gate.perform(Action.EDIT_RULES, work -> {
            PatientId one = sheet.patient();
            RuleTable.save(work, sheet, Rules.settings(typed));
            List<PatientId> patients = one == null
                    ? StandingTable.listed(work)
                    : List.of(PatientTable.get(work, one).id());
            for (int i = 0; i < patients.size(); i++) {
                progress.report(Messages.text("rules.reviewing"), i, patients.size());
                Review.of(work, patients.get(i));
            }
            return RuleTable.sheet(work, one);
        });
    }

    private static PatientAlerts act(Work work, PatientId patient, List<Alert> alerts, Consumer<Alert> deed) {
        StandingTable.lock(work, patient);
        for (Alert alert : alerts) {
            if (!alert.patient().equals(patient)) {
                throw new IllegalArgumentException("An alert of another patient");
            }
            deed.accept(alert);
            work.touches(alert.id());
        }
        Review.of(work, patient);
        return PatientAlerts.read(work, patient);
    }
}
