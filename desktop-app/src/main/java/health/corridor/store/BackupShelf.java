package health.corridor.store;

import health.corridor.text.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The backups that Corridor keeps by itself: where they lie, and what they are called. */
public final class BackupShelf {
    private static final Logger LOG = Logger.getLogger(BackupShelf.class.getName());
    private static final String SETTINGS = "backups.properties";

    private final DataFolder folder;
    private final String ending;

    /** The tag keeps apart the backups of clinics that share a folder. */
    BackupShelf(DataFolder folder, String clinicTag) {
        this.folder = folder;
        this.ending = "-" + clinicTag + "." + BackupFile.EXTENSION;
    }

    /** The settings. They name a place on this computer, so they lie outside the database and no backup holds them. */
    public Map<String, String> settings() {
        Properties settings = new Properties();
        try {
            settings.load(new StringReader(folder.read(SETTINGS)));
        } catch (IOException | IllegalArgumentException e) {
            throw settingsDamaged(e);
        }
        return settings.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, settings::getProperty));
    }

    /** The refusal for settings that make no sense. */
    public Refusal settingsDamaged(Exception cause) {
        return new Refusal(cause, "backup.settingsDamaged", folder.path().resolve(SETTINGS));
    }

    /** Replaces the settings. The one called {@code folder} names the chosen place. */
    public void saveSettings(Map<String, String> values) {
        Properties settings = new Properties();
        settings.putAll(values);
        StringWriter text = new StringWriter();
        try {
            settings.store(text, "Set these under Administration, Backups.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        folder.write(SETTINGS, text.toString());
    }

    /** The place inside the data folder. */
    public Path usualPlace() {
        return folder.path().resolve("backups");
    }

    /** The place that the clinic chose, if it has. */
    public Optional<Path> chosenPlace() {
        return Optional.ofNullable(settings().get("folder"))
                .filter(path -> !path.isEmpty())
                .map(Path::of);
    }

    /** The name of one day's backup. */
    public Path daily(Path place, LocalDate day) {
        return place.resolve("daily-" + day + ending);
    }

    /** The days of which a place holds a backup, oldest first. */
    public List<LocalDate> days(Path place) {
        return files(place, ending).stream()
                .flatMap(file -> Pattern.compile("^daily-(\\d{4}-\\d\\d-\\d\\d)" + Pattern.quote(ending))
                        .matcher(String.valueOf(file.getFileName()))
                        .results())
                .map(match -> LocalDate.parse(match.group(1)))
                .toList();
    }

    /** Every backup in both places. */
    public List<Path> all() {
        return Stream.concat(Stream.of(usualPlace()), chosenPlace().stream())
                .distinct()
                .flatMap(place -> files(place, ending).stream())
                .toList();
    }

    /**
     * Makes the usual place and clears away what a kill left. It refuses if a backup could fill the records' own disk.
     *
     * @param spareBytes what must be left there afterwards
     */
    public void prepare(Path place, long spareBytes) {
        try {
            Files.createDirectories(usualPlace());
            for (Path part : files(place, ending + ".part")) {
                Files.delete(part);
            }
            if (Files.getFileStore(place).equals(Files.getFileStore(folder.path()))
                    && Files.getFileStore(place).getUsableSpace()
                            < Files.size(folder.path().resolve(Database.FILE)) + spareBytes) {
                throw new Refusal("backup.noRoom", place);
            }
        } catch (IOException e) {
            throw new Refusal(e, "backup.unwritable", place);
        }
    }

    /** Removes one day's backup. */
    public void remove(Path place, LocalDate day) {
        try {
            Files.deleteIfExists(daily(place, day));
        } catch (IOException e) {
            throw new Refusal(e, "backup.unremovable", daily(place, day));
        }
    }

    Path beforeUpgrade(int format) {
        prepare(usualPlace(), 0);
        return usualPlace().resolve("before-upgrade-from-" + format + ending);
    }

    /** A copy that is damaged or cannot be written must not keep someone from being removed. */
    void revoke(String holder) {
        for (Path file : all()) {
            try {
                BackupHeader.revoke(BackupFile.at(file).path(), holder);
            } catch (IOException | Refusal e) {
                LOG.warning("A removed user's key could not be taken out of " + file);
            }
        }
        for (Path replaced : files(folder.path(), "")) {
            if (String.valueOf(replaced.getFileName()).startsWith(Staging.SET_ASIDE)) {
                try (DataFolder old = DataFolder.open(replaced)) {
                    Keyring.read(old).without(holder).save();
                } catch (Refusal e) {
                    LOG.warning("A removed user's key could not be taken out of " + replaced);
                }
            }
        }
    }

    private static List<Path> files(Path place, String ending) {
        try {
            return Disk.list(place).stream()
                    .filter(file -> file.toString().endsWith(ending))
                    .toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }
}
