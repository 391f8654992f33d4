package health.corridor.installers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes the .msi, for which jpackage needs the WiX Toolset. */
final class Windows {
    /** By this Windows knows a later release as an upgrade. It must never change. */
    private static final String UPGRADE_UUID = "128485b1-2189-4dfa-9e7f-8d6cfaf35490";

    private Windows() {}

    static Path pack(Build build) throws IOException {
        Folders.copy(build.source("windows/corridor.cmd"), build.app().resolve("corridor.cmd"));
        // It installs for all users: a per-user install would share %LOCALAPPDATA%\Corridor with the records, and
        // removing it empties its folder.
        build.jpackage(
                List.of("--type", "msi"),
                List.of("--app-version", build.numbers()),
                List.of("--icon", build.source("icons/corridor.ico")),
                List.of("--java-options", "-XX:TieredStopAtLevel=1"),
                List.of("--add-launcher", "corridor-cli=" + build.source("windows/corridor-cli.properties")),
                List.of("--win-upgrade-uuid", UPGRADE_UUID),
                List.of("--win-menu-group", "Corridor"),
                List.of("--dest", build.work()),
                List.of("--win-menu"));
        return Files.move(build.work().resolve("Corridor-" + build.numbers() + ".msi"), build.product(".msi"));
    }
}
