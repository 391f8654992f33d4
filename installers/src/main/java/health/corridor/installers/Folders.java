package health.corridor.installers;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Work on whole trees of files. Links are never followed. */
final class Folders {
    private Folders() {}

    /** The tree in order of name, so each folder comes before what it holds. */
    static List<Path> all(Path top) throws IOException {
        try (Stream<Path> paths = Files.walk(top)) {
            return paths.sorted().toList();
        }
    }

    static List<Path> files(Path top) throws IOException {
        return all(top).stream()
                .filter(path -> Files.isRegularFile(path, NOFOLLOW_LINKS))
                .toList();
    }

    /** Copies a file or a tree, making the folders above it. */
    static Path copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.resolveSibling(""));
        for (Path path : all(from)) {
            Files.copy(path, to.resolve(from.relativize(path)), NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
        }
        return to;
    }

    static void delete(Path top) throws IOException {
        for (Path path : all(top).stream().sorted(Comparator.reverseOrder()).toList()) {
            if (Platform.current() == Platform.WINDOWS) {
                Files.setAttribute(path, "dos:readonly", false);
            }
            Files.delete(path);
        }
    }

    /** Copies a script, which a checkout may have left without its right to run. */
    static void copyScript(Path from, Path to) throws IOException {
        Files.setPosixFilePermissions(copy(from, to), PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    /** Lets everyone read and only the owner write, whatever the builder's umask. */
    static void share(Path top) throws IOException {
        for (Path path : all(top)) {
            if (!Files.isSymbolicLink(path)) {
                String mode = Files.isExecutable(path) ? "rwxr-xr-x" : "rw-r--r--";
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
            }
        }
    }
}
