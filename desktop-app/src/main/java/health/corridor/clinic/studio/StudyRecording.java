package health.corridor.clinic.studio;

import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.file.RecordingMetadata;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a stored recording, without its samples and labels.
 *
 * @param code the participant's
 * @param consented whether the participant's consent stood when this was read
 * @param version of its name and state
 * @param source the kit, or the tool whose export it was
 * @param startedAt when its time was 0; null when that is not known
 * @param sensors those that have samples, in the order of {@link Placement}
 * @param reason why it was entered in error; otherwise empty
 */
public record StudyRecording(
        UUID id,
        UUID study,
        UUID participant,
        String code,
        boolean consented,
        int version,
        RecordingState state,
        String name,
        Purpose purpose,
        boolean simulated,
        String source,
        @Nullable OffsetDateTime startedAt,
        List<RecordedSensor> sensors,
        LabelTotals labels,
        String reason,
        OffsetDateTime enteredAt) {
    /** Whether it may be looked at and labelled. */
    public boolean opens() {
        return consented && state != RecordingState.IN_ERROR;
    }

    /** Whether it may be exported and trained on. */
    public boolean usable() {
        return opens() && !simulated && !sensors.isEmpty();
    }

    /** The time of the first sample, with offsets applied. */
    public double startS() {
        return sensors.stream()
                .mapToDouble(sensor -> sensor.firstS() + sensor.offsetS())
                .min()
                .orElse(0);
    }

    /** The time of the last sample, with offsets applied. */
    public double endS() {
        return sensors.stream()
                .mapToDouble(sensor -> sensor.lastS() + sensor.offsetS())
                .max()
                .orElse(0);
    }

    /** The time from the first sample to the last. */
    public double durationS() {
        return endS() - startS();
    }

    /** Where its sensors sat. */
    public List<Placement> placements() {
        return sensors.stream().map(RecordedSensor::placement).toList();
    }

    /** What is added to a sensor's times; 0 for one that is absent. */
    public double offsetS(Placement placement) {
        return sensors.stream()
                .filter(sensor -> sensor.placement() == placement)
                .mapToDouble(RecordedSensor::offsetS)
                .sum();
    }

    /** Everything that {@code recording.json} can hold. Its start and its devices can identify a person. */
    public RecordingMetadata metadata() {
        RecordingMetadata known = RecordingMetadata.empty().withSimulated(simulated);
        for (RecordedSensor sensor : sensors) {
            known = sensor.describedIn(known);
        }
        return startedAt == null ? known : known.withStartedAt(startedAt);
    }
}
