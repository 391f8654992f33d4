package health.corridor.installers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes the image {@code target/Corridor}, and from it the portable archive and the Debian package. */
final class Linux {
    static final String ICON = "desktop-app/src/main/resources/health/corridor/app/icon-256.png";

    private Linux() {}

    static List<Path> pack(Build build) throws IOException {
        Folders.copyScript(build.source("corridor"), build.app().resolve("corridor"));
        build.jpackage(
                List.of("--type", "app-image"),
                List.of("--app-version", build.numbers()),
                List.of("--icon", build.root().resolve(ICON)),
                List.of("--dest", build.target()));
        Path image = build.target().resolve("Corridor");
        // Not in bin: on a stick that ignores letter case, it would be the same file as jpackage's Corridor.
        Files.createSymbolicLink(image.resolve("corridor"), Path.of("lib/app/corridor"));
        Folders.share(image);

        Path archive = build.product(".tar.gz");
        Tools.run(build.target(), "tar", "--owner=0", "--group=0", "-czf", archive.getFileName(), "Corridor");
        if (!Tools.onPath("dpkg-deb")) {
            System.err.println("Only the portable archive was made: install dpkg to make the .deb too.");
            return List.of(archive);
        }
        return List.of(DebianPackage.pack(build, image), archive);
    }
}
