package health.corridor.ui.studies;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.Study;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.text.Messages;
import health.corridor.ui.form.Entry;
import health.corridor.ui.kit.Workspace;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The forms of the Studies screen. */
final class Questions {
    private final Workspace workspace;
    private final Studio studio;
    private final Place place;

    Questions(Workspace workspace, Place place) {
        this.workspace = workspace;
        this.studio = workspace.clinic().studio();
        this.place = place;
    }

    /** For a new study when it is null. */
    void study(@Nullable Study study) {
        ask(
                Messages.text(study == null ? "studies.new" : "studies.edit"),
                Messages.text("studies.aboutStudy"),
                List.of(
                        line("name", "studies.name", ""),
                        new Entry(
                                "credit",
                                Messages.text("studies.credit"),
                                Messages.text("studies.creditHint"),
                                3,
                                false),
                        new Entry(
                                "terms", Messages.text("studies.terms"), Messages.text("studies.termsHint"), 3, false)),
                study == null ? Form.EMPTY : study.form(),
                "button.save",
                typed -> {
                    Study saved = study == null
                            ? studio.studies().add(typed)
                            : studio.studies().edit(study, typed);
                    return () -> place.study = saved.id();
                });
    }

    void enrol(Study study) {
        workspace.run(
                () -> studio.studies().nextCode(study.id()),
                code -> ask(
                        Messages.text("studies.enrol"),
                        Messages.text("studies.aboutCode"),
                        List.of(line("code", "studies.code", ""), basis(), day()),
                        today().with("code", code),
                        "button.add",
                        typed -> showing(studio.studies().enrol(study.id(), typed))));
    }

    void consent(Participant participant) {
        boolean withdrawing = participant.consented();
        ask(
                Messages.text(withdrawing ? "studies.withdrawOf" : "studies.consentOf", participant.code()),
                Messages.text(withdrawing ? "studies.aboutWithdrawing" : "studies.aboutConsent"),
                List.of(withdrawing ? line("basis", "studies.note", "") : basis(), day()),
                today(),
                withdrawing ? "studies.withdraw" : "studies.giveConsent",
                typed -> showing(
                        withdrawing
                                ? studio.studies().withdrawConsent(participant.id(), typed)
                                : studio.studies().giveConsent(participant.id(), typed)));
    }

    void rename(StudyRecording recording) {
        ask(
                Messages.text("studies.renameOf", recording.name()),
                "",
                List.of(line("name", "studies.name", "")),
                Form.EMPTY.with("name", recording.name()),
                "button.save",
                typed -> showing(studio.recordings().rename(recording, typed)));
    }

    void retract(StudyRecording recording) {
        ask(
                Messages.text("studies.retractOf", recording.name(), recording.code()),
                Messages.text("studies.aboutRetracting"),
                List.of(line("reason", "studies.reason", "")),
                Form.EMPTY,
                "studies.markInError",
                typed -> showing(studio.recordings().retract(recording, typed)));
    }

    private Runnable showing(Participant participant) {
        return () -> place.participant = participant.id();
    }

    private Runnable showing(StudyRecording recording) {
        return () -> place.recording = recording.id();
    }

    private Form today() {
        return Form.EMPTY.with("day", workspace.clinic().timing().now().toLocalDate());
    }

    private void ask(
            String title,
            String explanation,
            List<Entry> entries,
            Form given,
            String buttonKey,
            Function<Form, Runnable> useCase) {
        workspace
                .go()
                .within(new QuestionController(
                        workspace,
                        new QuestionController.Question(
                                title, explanation, entries, given, Messages.text(buttonKey), useCase)));
    }

    private static Entry basis() {
        return line("basis", "studies.consentBasis", Messages.text("studies.basisHint"));
    }

    private static Entry day() {
        return line("day", "studies.day", "");
    }

    private static Entry line(String name, String key, String hint) {
        return new Entry(name, Messages.text(key), hint, 1, false);
    }
}
