package health.corridor.drivers.convert;

import health.corridor.drivers.file.text.Cells;
import health.corridor.drivers.file.text.Faults;
import health.corridor.drivers.file.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of an export, which is one file, a folder or a zip. */
record Bundle(Path path, List<TextFile> files) {
    static final int MAX_FILES = 2000;

    /** Deep enough for a wrapping folder, and phyphox's {@code meta} inside it. */
    private static final int DEPTH = 3;

    private static final Pattern TABLE_ENDING = Pattern.compile("(?i)\\.(csv|tsv|txt)(\\.gz)?$");
    /** A camera's frames can run to thousands. */
    private static final Pattern UNWANTED = Pattern.compile("(?i)(^|[/\\\\])(\\.|__MACOSX|Camera[/\\\\])");

    static Bundle of(Path path) {
        if (!Files.exists(path)) {
            throw Faults.in(path, "there is no such file or folder");
        }
        if (!Files.isDirectory(path) && !Files.isRegularFile(path)) {
            throw Faults.in(path, "this is not an ordinary file");
        }
        try {
            List<TextFile> files = Files.isDirectory(path)
                    ? inFolder(path)
                    : Zip.holdsTables(path) ? Zip.files(path) : List.of(TextFile.of(path));
            if (files.size() > MAX_FILES) {
                throw Faults.in(path, "there are more than " + MAX_FILES + " files here; give one recording's export");
            }
            return new Bundle(
                    path,
                    files.stream().sorted(Comparator.comparing(TextFile::path)).toList());
        } catch (IOException e) {
            throw Faults.cannotBe("read", path, e);
        } catch (UncheckedIOException e) {
            throw Faults.cannotBe("read", path, Objects.requireNonNull(e.getCause()));
        }
    }

    private static List<TextFile> inFolder(Path folder) throws IOException {
        try (Stream<Path> entries = Files.walk(folder, DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            return entries.filter(entry -> isWanted(folder.relativize(entry).toString()) && Files.isRegularFile(entry))
                    .limit(MAX_FILES + 1L)
                    .map(TextFile::of)
                    .toList();
        }
    }

    static boolean isWanted(String relativePath) {
        return !UNWANTED.matcher(relativePath).find();
    }

    static boolean isTable(String name) {
        return TABLE_ENDING.matcher(name).find();
    }

    static String withoutEndings(String name) {
        return TABLE_ENDING.matcher(name).replaceFirst("");
    }

    /** Whether the user named one table, which is then read whatever it is called. */
    boolean isOneFile() {
        return files.size() == 1 && files.get(0).path().equals(path);
    }

    /** A file's name within the export. */
    String nameOf(TextFile file) {
        return isOneFile() ? file.name() : path.relativize(file.path()).toString();
    }

    /** The file at a lower-case path, such as {@code meta/time.csv}, from a table's folder. */
    Optional<TextFile> beside(Sheet sheet, String relativePath) {
        String wanted =
                Cells.plain(sheet.file().path().resolveSibling(relativePath).toString());
        return files.stream()
                .filter(file -> Cells.plain(file.path().toString()).equals(wanted))
                .findFirst();
    }
}
