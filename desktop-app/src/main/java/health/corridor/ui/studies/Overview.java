package health.corridor.ui.studies;

import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.studio.Consent;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.RecordingState;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.Study;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that the Studies screen shows of one study, and its wording. */
record Overview(
        List<Study> studies,
        Optional<Study> study,
        List<Participant> participants,
        Map<UUID, List<StudyRecording>> recordings) {
    static final Overview EMPTY = new Overview(List.of(), Optional.empty(), List.of(), Map.of());

    /** Reads the wanted study, or else the first. */
    static Overview read(Studio studio, @Nullable UUID wanted) {
        List<Study> studies = studio.studies().all();
        return studies.stream()
                .filter(study -> study.id().equals(wanted))
                .findFirst()
                .or(() -> studies.stream().findFirst())
                .map(study -> new Overview(
                        studies,
                        Optional.of(study),
                        studio.studies().participants(study.id()),
                        studio.recordings().ofStudy(study.id()).stream()
                                .collect(Collectors.groupingBy(StudyRecording::participant))))
                .orElse(EMPTY);
    }

    List<StudyRecording> of(Participant participant) {
        return recordings.getOrDefault(participant.id(), List.of());
    }

    List<StudyRecording> usable() {
        return recordings.values().stream()
                .flatMap(List::stream)
                .filter(StudyRecording::usable)
                .toList();
    }

    String summary() {
        List<StudyRecording> usable = usable();
        return Messages.text(
                "studies.summary",
                participants.stream().filter(Participant::consented).count(),
                participants.size(),
                usable.size(),
                length(usable.stream()
                        .mapToDouble(recording -> recording.labels().coveredS())
                        .sum()));
    }

    static String consent(Participant participant) {
        return Messages.text(
                participant.consented()
                        ? "studies.given"
                        : participant.history().isEmpty() ? "studies.notRecorded" : "studies.withdrawn");
    }

    static String words(Consent consent) {
        return Messages.text(
                consent.given() ? "studies.givenOn" : "studies.withdrawnOn",
                Formats.date(consent.on()),
                consent.basis().isEmpty() ? "" : Messages.text("studies.basis", consent.basis()),
                consent.enteredBy(),
                Formats.dateTime(consent.enteredAt()));
    }

    static String sensors(StudyRecording recording) {
        List<Placement> placements = recording.placements();
        boolean feet = placements.containsAll(List.of(Placement.LEFT_FOOT, Placement.RIGHT_FOOT));
        return placements.isEmpty()
                ? Formats.MISSING
                : placements.stream()
                        .map(placement ->
                                feet && placement.isFoot() ? Messages.text("studies.feet") : Messages.name(placement))
                        .distinct()
                        .collect(Collectors.joining(", "));
    }

    /** Labels may reach a little past the samples, which makes no more than all of them. */
    static String labelled(StudyRecording recording) {
        double share = Math.min(1, recording.labels().coveredS() / recording.durationS());
        return recording.durationS() > 0
                ? Messages.text("studies.percent", share > 0 && share < 0.01 ? "<1" : Formats.whole(100 * share))
                : Formats.MISSING;
    }

    static String notes(StudyRecording recording) {
        return Stream.of(
                        recording.state() == RecordingState.IN_ERROR ? "studies.inError" : "",
                        recording.simulated() ? "studies.simulated" : "",
                        recording.purpose() == Purpose.CALIBRATION ? "studies.calibration" : "",
                        recording.state() == RecordingState.UNFINISHED ? "studies.cutShort" : "")
                .filter(key -> !key.isEmpty())
                .map(Messages::text)
                .collect(Collectors.joining(", "));
    }

    /** All that the table has no room for. */
    static String details(StudyRecording recording) {
        OffsetDateTime start = recording.startedAt();
        return Stream.of(
                        Messages.text(
                                start == null ? "studies.storedAt" : "studies.startedAt",
                                recording.name(),
                                recording.source(),
                                Formats.dateTime(start == null ? recording.enteredAt() : start)),
                        recording.simulated() ? Messages.text("studies.neverUsed") : "",
                        recording.reason().isEmpty() ? "" : Messages.text("studies.why", recording.reason()))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    static String length(double seconds) {
        long whole = Math.round(seconds);
        return whole < 3600
                ? Formats.clock(whole)
                : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }
}
