package health.corridor.drivers.file;

import health.corridor.drivers.file.text.Faults;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Many people's recordings, laid out as {@code SET/PERSON/RECORDING/}. */
public final class RecordingSet {
    private RecordingSet() {}

    /** One recording of a set, and the name of its person's folder. */
    public record Entry(String person, Path folder) {}

    /**
     * Lists the recordings by person and then by name, without opening them. Hidden folders are left out, and so are
     * folders with neither a sensor file nor labels.
     *
     * @throws BadInputException when there is no recording
     */
    public static List<Entry> list(Path set) {
        List<Entry> entries = new ArrayList<>();
        for (Path person : FolderListing.of(set).subfolders()) {
            for (Path folder : FolderListing.of(person).subfolders()) {
                FolderListing listing = FolderListing.of(folder);
                if (!listing.sensorFiles().isEmpty()
                        || listing.table(LabelsFile.NAME).isPresent()) {
                    entries.add(new Entry(FolderListing.nameOf(person), folder));
                }
            }
        }
        if (entries.isEmpty()) {
            throw Faults.in(set, "there is no recording here; a set is laid out as SET/PERSON/RECORDING/");
        }
        return List.copyOf(entries);
    }
}
