package health.corridor.clinic.merge;

import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.patients.PatientDetails;
import health.corridor.clinic.patients.Sex;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The details of two records as one, and apart again. */
final class Details {
    private Details() {}

    /** The kept record's, with its blanks filled from the other, and the diagnoses and allergies of both. */
    static PatientDetails joined(PatientDetails kept, PatientDetails other) {
        return new PatientDetails(
                kept.recordNumber(),
                unnamed(kept) && !unnamed(other) ? other.fullName() : kept.fullName(),
                kept.birthDate() == null ? other.birthDate() : kept.birthDate(),
                kept.sex() == Sex.OTHER && unnamed(kept) ? other.sex() : kept.sex(),
                kept.status(),
                union(kept.diagnoses(), other.diagnoses()),
                kept.allergies() == null ? other.allergies() : union(kept.allergies(), lines(other.allergies())),
                kept.doctor() == null ? other.doctor() : kept.doctor());
    }

    /** The kept record after an undo: as before the merge, but for what someone has edited since. */
    static PatientDetails parted(PatientDetails before, PatientDetails merged, PatientDetails now) {
        List<String> brought = without(merged.diagnoses(), before.diagnoses());
        PatientDetails own = new PatientDetails(
                now.recordNumber(),
                (now.fullName().equals(merged.fullName()) ? before : now).fullName(),
                (Objects.equals(now.birthDate(), merged.birthDate()) ? before : now).birthDate(),
                (now.sex() == merged.sex() ? before : now).sex(),
                now.status(),
                without(now.diagnoses(), brought),
                before.allergies(),
                (Objects.equals(now.doctor(), merged.doctor()) ? before : now).doctor());
        return withAllergiesSince(own, merged, now);
    }

    /** Nobody knows whose allergy was added while the records were one, so both get it. */
    static PatientDetails withAllergiesSince(PatientDetails own, PatientDetails merged, PatientDetails now) {
        List<String> added = without(lines(now.allergies()), lines(merged.allergies()));
        return new PatientDetails(
                own.recordNumber(),
                own.fullName(),
                own.birthDate(),
                own.sex(),
                own.status(),
                own.diagnoses(),
                added.isEmpty() ? own.allergies() : union(lines(own.allergies()), added),
                own.doctor());
    }

    /** Whether the form that edits them would still take them. */
    static boolean fit(PatientDetails details) {
        return Stream.of(details.diagnoses(), lines(details.allergies()))
                .allMatch(lines -> String.join("\n", lines).length() <= FormReader.PARAGRAPH);
    }

    /** As an import of symptoms creates a patient, whose sex it does not know either. */
    static boolean unnamed(PatientDetails details) {
        return details.fullName().equals(details.recordNumber());
    }

    private static List<String> lines(@Nullable List<String> allergies) {
        return allergies == null ? List.of() : allergies;
    }

    private static List<String> union(List<String> some, List<String> more) {
        return Stream.concat(some.stream(), without(more, some).stream()).toList();
    }

    private static List<String> without(List<String> lines, List<String> others) {
        return lines.stream()
                .filter(line -> others.stream().noneMatch(line::equalsIgnoreCase))
                .toList();
    }
}
