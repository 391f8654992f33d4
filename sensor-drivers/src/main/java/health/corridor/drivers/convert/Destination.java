package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.file.RecordingFolder;
import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.drivers.file.RecordingWriter;
import health.corridor.drivers.file.text.Faults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Puts a conversion on disk, as a new recording or beside the placements of one. */
final class Destination {
    private Destination() {}

    static Report write(Export export, Path folder) {
        try {
            if (!Files.isDirectory(folder) || files(folder).isEmpty()) {
                return write(Conversion.of(List.of(export)), export, folder, true);
            }
            return add(export, folder);
        } catch (IOException e) {
            throw Faults.cannotBe("written", folder, e);
        }
    }

    private static Report add(Export export, Path folder) throws IOException {
        if (!RecordingFolder.isRecording(folder)) {
            throw Faults.in(folder, "this folder holds other files and no recording; choose a new folder");
        }
        RecordingFolder recording = RecordingFolder.open(folder);
        for (Placement placement : export.placements()) {
            if (recording.layouts().containsKey(placement)) {
                throw Faults.in(
                        folder,
                        "the recording has " + placement.id() + " already, which is never overwritten; choose a new"
                                + " folder");
            }
        }
        Path stage = folder.resolve(".partial-" + UUID.randomUUID());
        boolean located = !recording.locations().isEmpty() || Files.exists(folder.resolve("location.csv"));
        Report report = write(Conversion.onto(recording, List.of(export)), export, stage, !located);
        try {
            for (Path file : files(stage)) {
                if (file.toString().endsWith(".csv")) {
                    Files.move(file, folder.resolve(file.getFileName()));
                }
            }
        } finally {
            for (Path file : files(stage)) {
                Files.delete(file);
            }
            Files.delete(stage);
        }
        return report;
    }

    private static Report write(Conversion conversion, Export export, Path folder, boolean withLocations) {
        try (RecordingWriter writer = RecordingWriter.create(folder)) {
            Report report = conversion.read(null, writer::add);
            List<String> notes = new ArrayList<>(report.notes());
            export.plan().track().ifPresent(track -> {
                double startS = conversion.startS(export);
                if (withLocations) {
                    track.play(export.plan().startingAt(startS), startS, writer::add);
                }
                notes.add(
                        withLocations
                                ? "Positions were written to location.csv; they show where the wearer went."
                                : "Positions were left out, as the recording has its own.");
            });
            RecordingMetadata metadata = report.startedAt()
                    .map(RecordingMetadata.empty()::withStartedAt)
                    .orElse(RecordingMetadata.empty());
            writer.finish(metadata);
            return new Report(report.sensors(), report.startedAt(), notes, report.warnings());
        }
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
