package health.corridor.clinic.merge;

import health.corridor.analytics.scores.Symptom;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Timing;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.symptoms.Answers;
import health.corridor.clinic.symptoms.Assessment;
import health.corridor.clinic.symptoms.AssessmentTable;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The assessments that two records of one person both hold.
 *
 * @param surplus the copies to set aside, from either record
 * @param sharedDays how many days still have answers from both records, all of which count
 * @param disputed how many stand in one record and are marked as in error in the other; they stand
 */
record Twins(List<Assessment> surplus, int sharedDays, int disputed) {
    /** An assessment with the answers of all its revisions, the newest first. */
    private record Copy(Assessment newest, List<Answers> revisions) {}

    static Twins of(Work work, PatientId kept, PatientId other) {
        Timing timing = work.timing();
        List<Copy> ours = copies(work, kept);
        List<Copy> theirs = copies(work, other);
        Map<LocalDate, Set<Copy>> byDay = new HashMap<>();
        for (Copy copy : ours) {
            days(copy, timing)
                    .forEach(day -> byDay.computeIfAbsent(day, none -> new LinkedHashSet<>())
                            .add(copy));
        }
        Set<Copy> paired = new HashSet<>();
        Set<Assessment> surplus = new LinkedHashSet<>();
        int disputed = 0;
        for (Copy copy : theirs) {
            List<Copy> alike = days(copy, timing)
                    .flatMap(day -> byDay.getOrDefault(day, Set.of()).stream())
                    .filter(ourCopy -> !paired.contains(ourCopy)
                            && lesser(ourCopy, copy, timing).isPresent())
                    .sorted(Comparator.comparing(ourCopy -> ourCopy.newest.inError() != copy.newest.inError()))
                    .toList();
            if (!alike.isEmpty()) {
                Copy twin = alike.get(0);
                paired.add(twin);
                if (twin.newest.inError() != copy.newest.inError()) {
                    disputed++;
                } else if (!copy.newest.inError()) {
                    surplus.add(lesser(twin, copy, timing).orElseThrow().newest);
                }
            }
        }
        Set<LocalDate> shared = standingDays(ours, surplus, timing);
        shared.retainAll(standingDays(theirs, surplus, timing));
        return new Twins(List.copyOf(surplus), shared.size(), disputed);
    }

    /** The copy that says nothing which the other does not say, or did not say before someone corrected it. */
    private static Optional<Copy> lesser(Copy ours, Copy theirs, Timing timing) {
        Answers our = ours.newest.answers();
        Answers their = theirs.newest.answers();
        if (covers(our, their, timing)) {
            boolean fuller = covers(their, our, timing) && fullness(their, timing) > fullness(our, timing);
            return Optional.of(fuller ? ours : theirs);
        }
        if (ours.revisions.stream().anyMatch(earlier -> same(earlier, their, timing))) {
            return Optional.of(theirs);
        }
        return covers(their, our, timing) || theirs.revisions.stream().anyMatch(earlier -> same(earlier, our, timing))
                ? Optional.of(ours)
                : Optional.empty();
    }

    private static boolean same(Answers one, Answers other, Timing timing) {
        return covers(one, other, timing) && covers(other, one, timing);
    }

    /** At one time, a part of the scores is enough. With only a day to go by, all must be the same. */
    private static boolean covers(Answers whole, Answers part, Timing timing) {
        boolean scores = whole.observedAt().isEqual(part.observedAt())
                ? Stream.of(Symptom.values())
                        .allMatch(symptom -> part.scores().get(symptom).isEmpty()
                                || part.scores()
                                        .get(symptom)
                                        .equals(whole.scores().get(symptom)))
                : (onlyADay(whole, timing) || onlyADay(part, timing))
                        && timing.day(whole.observedAt()).equals(timing.day(part.observedAt()))
                        && whole.scores().equals(part.scores());
        return scores
                && (whole.respondent() == null || part.respondent() == null || whole.respondent() == part.respondent())
                && (whole.otherProblem().isEmpty()
                        || part.otherProblem().isEmpty()
                        || whole.comparable(part, Symptom.OTHER));
    }

    private static long fullness(Answers answers, Timing timing) {
        return Stream.of(
                        !onlyADay(answers, timing),
                        answers.respondent() != null,
                        !answers.otherProblem().isEmpty())
                .filter(Boolean::booleanValue)
                .count();
    }

    private static boolean onlyADay(Answers answers, Timing timing) {
        return timing.local(answers.observedAt()).toLocalTime().equals(LocalTime.NOON);
    }

    /** One instant falls on two days when it is written with two offsets, so its day in UTC counts too. */
    private static Stream<LocalDate> days(Copy copy, Timing timing) {
        return copy.revisions.stream()
                .map(Answers::observedAt)
                .flatMap(at -> Stream.of(timing.day(at), LocalDate.ofInstant(at.toInstant(), ZoneOffset.UTC)))
                .distinct();
    }

    private static Set<LocalDate> standingDays(List<Copy> copies, Set<Assessment> surplus, Timing timing) {
        return copies.stream()
                .map(Copy::newest)
                .filter(assessment -> !assessment.inError() && !surplus.contains(assessment))
                .map(assessment -> timing.day(assessment.answers().observedAt()))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static List<Copy> copies(Work work, PatientId patient) {
        Map<UUID, List<Assessment>> replaced =
                AssessmentTable.replaced(work, patient).stream().collect(Collectors.groupingBy(Assessment::id));
        return AssessmentTable.all(work, patient).stream()
                .map(newest -> new Copy(
                        newest,
                        Stream.concat(Stream.of(newest), replaced.getOrDefault(newest.id(), List.of()).stream())
                                .map(Assessment::answers)
                                .toList()))
                .toList();
    }
}
