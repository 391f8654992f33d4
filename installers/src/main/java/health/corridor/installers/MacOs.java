package health.corridor.installers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes the .dmg. */
final class MacOs {
    private MacOs() {}

    static Path pack(Build build) throws IOException {
        Folders.copyScript(build.source("corridor"), build.app().resolve("corridor"));
        Path resources = Files.createDirectory(build.work().resolve("resources"));
        Files.writeString(
                resources.resolve("Info.plist"),
                Files.readString(build.source("macos/Info.plist")).replace("@VERSION@", build.numbers()));
        build.jpackage(
                List.of("--type", "dmg"),
                List.of("--app-version", bundleVersion(build)),
                List.of("--icon", build.source("icons/corridor.icns")),
                List.of("--java-options", "-XX:TieredStopAtLevel=1"),
                List.of("--mac-package-identifier", "health.corridor"),
                List.of("--resource-dir", resources),
                List.of("--dest", build.work()));
        return Files.move(build.work().resolve("Corridor-" + bundleVersion(build) + ".dmg"), build.product(".dmg"));
    }

    /** jpackage refuses a first number of 0. Adding one to every release's keeps their order; users see the real one. */
    static String bundleVersion(Build build) {
        String[] numbers = build.numbers().split("\\.");
        numbers[0] = Integer.toString(Integer.parseInt(numbers[0]) + 1);
        return String.join(".", numbers);
    }
}
