package health.corridor.drivers.file;

import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.file.text.Cells;
import health.corridor.drivers.file.text.Faults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The entries of one folder, found by name in any letter case. */
final class FolderListing {
    private final Path folder;
    private final List<Path> entries;

    private FolderListing(Path folder, List<Path> entries) {
        this.folder = folder;
        this.entries = entries;
    }

    static FolderListing of(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw Faults.in(
                    folder,
                    Files.exists(folder) ? "this is a file; give the folder that holds it" : "there is no such folder");
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return new FolderListing(folder, entries.sorted().toList());
        } catch (IOException e) {
            throw Faults.cannotBe("read", folder, e);
        }
    }

    /** The sensor file of each placement that has one. */
    Map<Placement, Path> sensorFiles() {
        Map<Placement, Path> files = new EnumMap<>(Placement.class);
        for (Placement placement : Placement.values()) {
            table(placement.id() + ".csv").ifPresent(file -> files.put(placement, file));
        }
        return files;
    }

    /** The table with this name, plain or gzipped. */
    Optional<Path> table(String name) {
        return file(name, name + ".gz");
    }

    /** The one file that has any of these names. */
    Optional<Path> file(String... names) {
        List<Path> found = entries.stream()
                .filter(entry -> List.of(names).contains(Cells.name(nameOf(entry))))
                .toList();
        if (found.size() > 1) {
            throw Faults.in(
                    folder,
                    "both " + nameOf(found.get(0)) + " and " + nameOf(found.get(1)) + " are here; keep only one");
        }
        // A pipe or a device could block for ever, and could not be played twice.
        if (!found.stream().allMatch(Files::isRegularFile)) {
            throw Faults.in(found.get(0), "this is not an ordinary file");
        }
        return found.stream().findFirst();
    }

    /** The folders inside, in order of name, without hidden ones. */
    List<Path> subfolders() {
        return entries.stream()
                .filter(entry -> !nameOf(entry).startsWith(".") && Files.isDirectory(entry))
                .toList();
    }

    static String nameOf(Path entry) {
        return String.valueOf(entry.getFileName());
    }
}
