package health.corridor.app;

import health.corridor.text.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether a window can open here, and what to install when it cannot. */
final class Display {
    /** What JavaFX loads on Linux, each with its Debian and its Fedora package. */
    private static final List<List<String>> LIBRARIES =
            List.of(List.of("libgtk-3.so.0", "libgtk-3-0", "gtk3"), List.of("libXtst.so.6", "libxtst6", "libXtst"));

    private static final List<String> USUAL_FOLDERS = List.of(
            "/usr/lib/x86_64-linux-gnu", "/usr/lib/aarch64-linux-gnu", "/usr/lib64", "/usr/lib", "/usr/local/lib");

    private Display() {}

    /** Whether there is a display to try. JavaFX reaches Wayland through its X server, so only DISPLAY counts. */
    static boolean named(Map<String, String> environment) {
        return !linux() || !environment.getOrDefault("DISPLAY", "").isBlank();
    }

    /** Refuses, naming the packages, before JavaFX can fail with a stack trace. A system laid out otherwise is trusted. */
    static void requireLibraries(Map<String, String> environment) {
        List<Path> folders = Stream.concat(
                        USUAL_FOLDERS.stream(),
                        Stream.of(
                                environment.getOrDefault("LD_LIBRARY_PATH", "").split(":")))
                .map(Path::of)
                .toList();
        if (linux() && found("libc.so.6", folders)) {
            requireLibraries(folders);
        }
    }

    static void requireLibraries(List<Path> folders) {
        List<List<String>> missing = LIBRARIES.stream()
                .filter(library -> !found(library.get(0), folders))
                .toList();
        if (!missing.isEmpty()) {
            throw new Refusal(
                    "display.library", column(missing, 0, " and "), column(missing, 1, " "), column(missing, 2, " "));
        }
    }

    private static boolean found(String library, List<Path> folders) {
        return folders.stream().anyMatch(folder -> Files.exists(folder.resolve(library)));
    }

    private static String column(List<List<String>> rows, int index, String between) {
        return rows.stream().map(row -> row.get(index)).collect(Collectors.joining(between));
    }

    private static boolean linux() {
        return System.getProperty("os.name").startsWith("Linux");
    }
}
