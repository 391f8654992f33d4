package health.corridor.exchange.sets;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.studio.Provenance;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.drivers.convert.Conversion;
import health.corridor.drivers.convert.Report;
import health.corridor.drivers.file.RecordingFolder;
import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A recording that has been read to its end without fault. Its samples stay in their files until it is stored.
 *
 * @param tools the names of the tools that wrote it
 */
public record Checked(
        Recording samples,
        String tools,
        Report report,
        Map<Placement, Outline> outlines,
        List<LabelSpan> labels,
        RecordingMetadata metadata) {

    static Checked of(Conversion samples, @Nullable RecordingFolder own, String tools, Progress progress) {
        Map<Placement, Outline> outlines = new EnumMap<>(Placement.class);
        Report report = samples.read(block -> {
            Outline outline = outlines.computeIfAbsent(block.placement(), first -> new Outline(block));
            outline.add(block);
            progress.report(Messages.text("intake.reading", Formats.clock(block.timesS()[0] - outline.timeS(0))), 0, 0);
        });
        RecordingMetadata known = own == null ? RecordingMetadata.empty() : own.metadata();
        return new Checked(
                samples,
                tools,
                report,
                outlines,
                own == null ? List.of() : own.labels(),
                report.startedAt().map(known::withStartedAt).orElse(known));
    }

    /** The time of the first sample. */
    public double startS() {
        return report.sensors().stream()
                .mapToDouble(Report.Sensor::firstS)
                .min()
                .orElse(0);
    }

    /** The time from the first sample to the last. */
    public double durationS() {
        return report.sensors().stream().mapToDouble(Report.Sensor::lastS).max().orElse(0) - startS();
    }

    /** Stores it under the field {@code name}, straight from its files. */
    public StudyRecording store(Studio studio, UUID participant, Form typed, Progress progress) {
        FormReader form = new FormReader(typed);
        Provenance about = new Provenance(form.requiredText("name"), Purpose.STUDY, tools, metadata);
        form.check();
        long totalS = (long) Math.ceil(durationS());
        Progress measured = (step, done, total) -> progress.report(step, done, total == 0 ? totalS : total);
        return studio.recordings().add(participant, about, samples, labels, measured);
    }
}
