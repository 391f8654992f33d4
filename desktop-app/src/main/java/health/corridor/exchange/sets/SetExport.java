package health.corridor.exchange.sets;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.studio.OpenRecording;
import health.corridor.clinic.studio.RecordedSensor;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.Study;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.clinic.studio.Use;
import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.drivers.file.RecordingWriter;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a study as a set: samples, labels and the insoles' calibration, and nothing that names a person, a day, a
 * device or a place. The folder appears whole or not at all.
 */
public final class SetExport {
    /** A clock that starts later than this may be counting from midnight or from 1970, and so tell the date. */
    private static final double LATEST_START_S = 600;

    private final Studio studio;
    private final List<StudyRecording> recordings;
    private final Choices choices;
    private final Progress progress;
    private final LabelStudio labelStudio;
    private int written;

    /**
     * What to put in.
     *
     * @param keepCodes whether the folders are named by the participants' codes, rather than numbered at random
     * @param credit whether the study's credit and terms go with it, as they were typed
     */
    public record Choices(boolean keepCodes, boolean labelStudio, boolean credit) {}

    /** What was written, and where. */
    public record Outcome(Path folder, int people, int recordings) {}

    private SetExport(Studio studio, UUID study, Choices choices, Progress progress) {
        this.studio = studio;
        this.choices = choices;
        this.progress = progress;
        recordings = studio.recordings().usable(study);
        if (recordings.isEmpty()) {
            throw new Refusal("sets.nothingToExport");
        }
        labelStudio = new LabelStudio(studio.studies().labels(study), recordings);
    }

    /** Writes the recordings that are usable now into a new folder, {@code set} or the like, inside the given one. */
    public static Outcome run(Studio studio, UUID study, Path parent, Choices choices, Progress progress) {
        SetExport export = new SetExport(studio, study, choices, progress);
        try (Staging staging = new Staging(parent)) {
            int people = export.write(staging.folder(), studio.studies().get(study));
            studio.recordings().confirmUsable(export.recordings, Use.EXPORT);
            return new Outcome(staging.publish("set"), people, export.written);
        } catch (IOException e) {
            throw new Refusal(e, "sets.unwritable", parent.toString());
        }
    }

    private int write(Path set, Study study) throws IOException {
        List<List<StudyRecording>> people = new ArrayList<>(recordings.stream()
                .collect(Collectors.groupingBy(StudyRecording::participant))
                .values());
        // The order of enrolment would tell who is who.
        Collections.shuffle(people, new SecureRandom());
        String prefix = unlikeAnyCode(study);
        for (int p = 0; p < people.size(); p++) {
            List<StudyRecording> own = people.get(p);
            String person = choices.keepCodes() ? own.get(0).code() : numbered(prefix, p, people.size());
            for (int r = 0; r < own.size(); r++) {
                write(own.get(r), set, person, numbered("r", r, own.size()));
            }
        }
        if (choices.labelStudio()) {
            labelStudio.finish(set);
        }
        if (choices.credit()) {
            Files.writeString(
                    set.resolve("CREDIT.txt"), Messages.text("sets.creditFile", study.credit(), study.terms()));
        }
        return people.size();
    }

    /** A folder that bore someone's code, above all a withdrawn person's, would be taken for theirs. */
    private String unlikeAnyCode(Study study) {
        List<String> codes = studio.studies().participants(study.id()).stream()
                .map(participant -> participant.code().toLowerCase(Locale.ROOT))
                .toList();
        return Stream.iterate(1, round -> round + 1)
                .map(round -> round == 1 ? "anon" : "anon" + round + "-")
                .filter(prefix -> codes.stream().noneMatch(code -> code.startsWith(prefix)))
                .findFirst()
                .orElseThrow();
    }

    private static String numbered(String prefix, int index, int count) {
        int digits = Math.max(2, String.valueOf(count).length());
        return prefix + String.format(Locale.ROOT, "%0" + digits + "d", index + 1);
    }

    private void write(StudyRecording listed, Path set, String person, String name) throws IOException {
        OpenRecording open = studio.recordings().open(listed.id(), Use.EXPORT);
        StudyRecording about = open.about();
        double shiftS = Math.abs(about.startS()) > LATEST_START_S ? -Math.floor(about.startS()) : 0;
        List<LabelSpan> labels = open.labels().stream()
                .map(span -> new LabelSpan(
                        span.startS() + shiftS, span.endS() + shiftS, span.track(), span.label(), span.origin()))
                .toList();
        String step = Messages.text("sets.exporting", written + 1, recordings.size());
        Overview overview = labelStudio.overview(about.startS() + shiftS, about.durationS());
        try (RecordingWriter writer = RecordingWriter.create(set.resolve(person).resolve(name))) {
            open.samples().play(block -> {
                double share = (block.timesS()[0] - about.startS()) / Math.max(1, about.durationS());
                progress.report(step, Math.round(100 * (written + share)), 100L * recordings.size());
                Signal shifted = shiftS == 0 ? block : block.shifted(shiftS);
                writer.add(shifted);
                if (choices.labelStudio()) {
                    overview.add(shifted);
                }
            });
            labels.forEach(writer::add);
            writer.finish(calibration(about));
        }
        if (choices.labelStudio()) {
            labelStudio.add(set, person, name, overview, labels);
        }
        written++;
    }

    /** Built up from nothing, so that whatever is later added to a recording's metadata stays out. */
    private static RecordingMetadata calibration(StudyRecording recording) {
        RecordingMetadata kept = RecordingMetadata.empty();
        for (RecordedSensor sensor : recording.sensors()) {
            Double load = sensor.standingLoad();
            if (load != null) {
                kept = kept.withStandingLoad(sensor.placement(), load);
            }
            if (!sensor.cellPositions().isEmpty()) {
                kept = kept.withCellPositions(sensor.placement(), sensor.cellPositions());
            }
        }
        return kept;
    }
}
