package health.corridor.clinic.studio;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.Work;
import health.corridor.text.Formats;
import health.corridor.text.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The use cases of studies, their participants, consent and labels. */
public final class Studies {
    private final Gate gate;

    Studies(Gate gate) {
        this.gate = gate;
    }

    /** Every study, by name. */
    public List<Study> all() {
        return gate.glance(Action.VIEW_STUDIES, work -> StudyTable.all(work.sql()));
    }

    /** One study. */
    public Study get(UUID study) {
        return gate.glance(Action.VIEW_STUDIES, work -> StudyTable.get(work.sql(), study));
    }

    /** Starts a study from the fields {@code name} and, optionally, {@code credit} and {@code terms}. */
    public Study add(Form typed) {
        return save(UUID.randomUUID(), 0, typed);
    }

    /** Changes a study, unless someone else has since it was read. */
    public Study edit(Study study, Form typed) {
        return save(study.id(), study.version(), typed);
    }

    /** A study's participants, by code, whatever their consent. */
    public List<Participant> participants(UUID study) {
        return gate.perform(Action.VIEW_STUDIES, work -> {
            work.touches(study);
            return ParticipantTable.of(work.sql(), study);
        });
    }

    /** One participant. */
    public Participant participant(UUID participant) {
        return gate.glance(Action.VIEW_STUDIES, work -> ParticipantTable.get(work.sql(), participant));
    }

    /** A code that is free, in the style of those in use. */
    public String nextCode(UUID study) {
        return gate.glance(Action.VIEW_STUDIES, work -> nextCode(work, study));
    }

    /**
     * Adds a participant under the field {@code code}, or the next free code when it is blank. When {@code basis} is
     * filled in, consent is recorded too, as by {@link #giveConsent}.
     */
    public Participant enrol(UUID study, Form typed) {
        return gate.perform(Action.ENROL_PARTICIPANT, work -> {
            StudyTable.get(work.sql(), study);
            String code = typed.get("code").isEmpty() ? nextCode(work, study) : typed.get("code");
            if (!Codes.safe(code)) {
                throw InvalidForm.at("code", "studio.badCode", Codes.LONGEST);
            }
            if (ParticipantTable.taken(work.sql(), study, code)) {
                throw InvalidForm.at("code", "studio.codeTaken", code);
            }
            Participant participant = ParticipantTable.insert(work.sql(), study, code);
            work.touches(participant.id());
            return typed.get("basis").isEmpty() ? participant : giveConsent(participant.id(), typed);
        });
    }

    /** Records consent from the fields {@code basis}, such as the form that was signed, and {@code day}, today when blank. */
    public Participant giveConsent(UUID participant, Form typed) {
        return gate.perform(Action.RECORD_CONSENT, work -> decide(work, participant, true, typed));
    }

    /**
     * Records a withdrawal from the fields {@code day} and {@code basis}, which may both be blank. From then on no use
     * case hands out the person's samples or labels.
     */
    public Participant withdrawConsent(UUID participant, Form typed) {
        return gate.perform(Action.WITHDRAW_CONSENT, work -> decide(work, participant, false, typed));
    }

    /** A study's labels by track: the usual ones, then those that were added or that its recordings have used. */
    public Map<String, List<String>> labels(UUID study) {
        return gate.glance(Action.VIEW_STUDIES, work -> StudyTable.labels(work.sql(), study));
    }

    /** Adds a label to a track, which may be new too, and returns the label as it is stored; see {@link #plainName}. */
    public String addLabel(UUID study, String track, String label) {
        return gate.perform(Action.EDIT_STUDY, work -> {
            work.touches(StudyTable.get(work.sql(), study).id());
            StudyTable.addLabel(work.sql(), study, plainName(track), plainName(label));
            return plainName(label);
        });
    }

    /** A typed track or label as it is stored: "Stairs up" is {@code stairs_up}. A blank or overlong one is refused. */
    public static String plainName(String typed) {
        return SpanRules.typed(typed);
    }

    private Study save(UUID id, int version, Form typed) {
        return gate.perform(Action.EDIT_STUDY, work -> {
            work.touches(id);
            return StudyTable.save(work.sql(), id, version, typed);
        });
    }

    private static String nextCode(Work work, UUID study) {
        return Codes.next(ParticipantTable.of(work.sql(), study).stream()
                .map(Participant::code)
                .toList());
    }

    private static Participant decide(Work work, UUID id, boolean given, Form typed) {
        work.touches(id);
        Participant participant = ParticipantTable.lock(work.sql(), id);
        if (!given && !participant.consented()) {
            throw new Refusal("studio.nothingToWithdraw", participant.code());
        }
        FormReader form = new FormReader(typed);
        LocalDate today = work.now().toLocalDate();
        LocalDate day = form.blank("day") ? today : form.pastDate("day", today);
        String basis = given ? form.requiredText("basis") : form.line("basis");
        // An old form must not undo a withdrawal, whereas a withdrawal counts whatever its date.
        participant
                .consent()
                .filter(last -> given && day.isBefore(last.on()))
                .ifPresent(last -> form.reject("day", "studio.beforeLast", Formats.date(last.on())));
        form.check();
        return ParticipantTable.decide(work, participant, given, day, basis);
    }
}
