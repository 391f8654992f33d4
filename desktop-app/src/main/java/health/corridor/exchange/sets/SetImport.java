package health.corridor.exchange.sets;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Provenance;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.RecordingState;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.Study;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.drivers.file.RecordingFolder;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Brings a whole set into a study. Each recording is stored whole or not at all, and one that is there already is
 * passed over, so an import that was cancelled can be run again.
 */
public final class SetImport {
    private final Studio studio;
    private final UUID study;
    private final SetFolder set;
    private final Progress progress;
    private final Map<String, Participant> enrolled = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> refused = new ArrayList<>();
    private int newPeople;
    private int added;
    private int present;

    /**
     * What an import did.
     *
     * @param present how many recordings the study had already
     * @param refused a sentence for each recording that was left out
     */
    public record Outcome(int people, int added, int present, List<String> refused) {}

    private SetImport(Studio studio, UUID study, SetFolder set, Progress progress) {
        this.studio = studio;
        this.study = study;
        this.set = set;
        this.progress = progress;
        studio.studies().participants(study).forEach(participant -> enrolled.put(participant.code(), participant));
    }

    /**
     * Imports a set. The fields are {@code basis}, the consent of its people; {@code credit} and {@code terms}, which
     * are added to the study's; {@code prefix}, for the codes; and {@code samePeople}, which must be ticked before
     * a folder is taken for the participant who has its code.
     */
    public static Outcome run(Studio studio, UUID study, SetFolder set, Form typed, Progress progress) {
        return new SetImport(studio, study, set, progress).run(typed);
    }

    private Outcome run(Form typed) {
        FormReader form = new FormReader(typed);
        Form consent = Form.EMPTY.with("basis", form.requiredText("basis"));
        String prefix = typed.get("prefix");
        Map<String, String> codes = set.codes(prefix);
        if (!prefix.matches("(\\p{Alnum}[\\w-]*)?") || prefix.length() > SetFolder.LONGEST_PREFIX) {
            form.reject("prefix", "sets.badPrefix", SetFolder.LONGEST_PREFIX);
        } else if (!form.ticked("samePeople")) {
            codes.values().stream()
                    .filter(enrolled::containsKey)
                    .findFirst()
                    .ifPresent(code -> form.reject("prefix", "sets.codeTaken", code));
        }
        form.check();
        credit(typed);
        set.people().forEach((person, folders) -> add(Objects.requireNonNull(codes.get(person)), folders, consent));
        return new Outcome(newPeople, added, present, List.copyOf(refused));
    }

    /** Before any data, so that none is ever there without its terms. */
    private void credit(Form typed) {
        Study before = studio.studies().get(study);
        Form after = before.form()
                .with("credit", joined(before.credit(), typed.get("credit")))
                .with("terms", joined(before.terms(), typed.get("terms")));
        if (!after.equals(before.form())) {
            studio.studies().edit(before, after);
        }
    }

    /** "CC BY" is a part of "CC BY-NC", and yet other terms, so only a whole line counts as known. */
    private static String joined(String known, String further) {
        return ("\n" + known + "\n").contains("\n" + further + "\n") ? known : (known + "\n" + further).strip();
    }

    private void add(String code, List<Path> folders, Form consent) {
        Participant known = enrolled.get(code);
        Set<String> names = known == null
                ? Set.of()
                : studio.recordings().ofParticipant(known.id()).stream()
                        .filter(recording -> recording.state() != RecordingState.IN_ERROR)
                        .map(StudyRecording::name)
                        .collect(Collectors.toSet());
        for (Path folder : folders) {
            String name = String.valueOf(folder.getFileName());
            if (names.contains(name)) {
                present++;
                continue;
            }
            try {
                store(code, name, RecordingFolder.open(folder), consent);
                added++;
            } catch (BadInputException fault) {
                refused.add(String.valueOf(fault.getMessage()));
            } catch (Refusal refusal) {
                refused.add(folder + ": " + refusal.getMessage());
            }
        }
    }

    private void store(String code, String name, RecordingFolder recording, Form consent) {
        String step = Messages.text("sets.importing", code, name);
        Progress overall =
                (inner, done, total) -> progress.report(step, added + present + refused.size(), set.recordings());
        overall.report(step, 0, 0);
        Participant participant = enrolled.computeIfAbsent(code, absent -> {
            Participant made = studio.studies().enrol(study, consent.with("code", code));
            newPeople++;
            return made;
        });
        Provenance about = new Provenance(name, Purpose.STUDY, Messages.text("intake.ownFormat"), recording.metadata());
        studio.recordings().add(participant.id(), about, recording, recording.labels(), overall);
    }
}
