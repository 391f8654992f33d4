package health.corridor.installers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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
                "--type",
                "msi",
                "--app-version",
                build.numbers(),
                "--icon",
                build.source("icons/corridor.ico"),
                "--java-options",
                "-XX:TieredStopAtLevel=1",
                "--add-launcher",
                "corridor-cli=" + build.source("windows/corridor-cli.properties"),
                "--win-upgrade-uuid",
                UPGRADE_UUID,
                "--win-menu-group",
                "Corridor",
                "--dest",
                build.work(),
                "--win-menu");
        return Files.move(build.work().resolve("Corridor-" + build.numbers() + ".msi"), build.product(".msi"));
    }
}
