package health.corridor.installers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Wraps jpackage's image with dpkg-deb. jpackage's own .deb needs fakeroot, has no command, depends on the building
 * machine's package names, and fails to install where there is no desktop menu.
 */
final class DebianPackage {
    private static final long LIMIT_BYTES = 120_000_000;

    private DebianPackage() {}

    static Path pack(Build build, Path image) throws IOException {
        Path tree = build.work().resolve("deb");
        Path installed = Folders.copy(image, tree.resolve("opt/corridor"));
        Files.write(installed.resolve("lib/app/classes.txt"), ClassList.of(build));
        link(tree, "usr/bin/corridor", installed.resolve("lib/app/corridor"));
        link(tree, "usr/share/doc/corridor/" + Notices.FILE, installed.resolve("lib/app/" + Notices.FILE));
        Folders.copy(build.source("linux/copyright"), tree.resolve("usr/share/doc/corridor/copyright"));
        Folders.copy(build.source("linux/corridor.desktop"), tree.resolve("usr/share/applications/corridor.desktop"));
        Path icons = tree.resolve("usr/share/icons/hicolor");
        Folders.copy(build.source("icons/corridor.svg"), icons.resolve("scalable/apps/corridor.svg"));
        Folders.copy(build.root().resolve(Linux.ICON), icons.resolve("256x256/apps/corridor.png"));
        describe(build, tree);
        Folders.share(tree);

        Path deb = build.target().resolve("corridor_" + version(build) + "_" + Platform.processor() + ".deb");
        Tools.run(build.work(), "dpkg-deb", "--root-owner-group", "-Zxz", "-z2", "--build", tree, deb);
        if (Files.size(deb) >= LIMIT_BYTES) {
            throw new IOException("The .deb has reached 120 MB. If binutils is missing, install it, so that jlink can"
                    + " strip the runtime.");
        }
        return deb;
    }

    /** With a tilde, a snapshot sorts before its release. */
    static String version(Build build) {
        return build.version().replace('-', '~');
    }

    private static void describe(Build build, Path tree) throws IOException {
        List<Path> files = Folders.files(tree);
        long sizeKib = files.stream()
                .mapToLong(file -> file.toFile().length() / 1024 + 1)
                .sum();
        Path control = Files.createDirectory(tree.resolve("DEBIAN"));
        Files.writeString(control.resolve("md5sums"), Checksums.lines("MD5", tree, files));
        Files.writeString(
                control.resolve("control"),
                Files.readString(build.source("linux/control"))
                        .replace("@VERSION@", version(build))
                        .replace("@PROCESSOR@", Platform.processor())
                        .replace("@SIZE@", Long.toString(sizeKib))
                        .replace("@RUNTIME@", Depends.of(build.runtime())));
        for (String script : List.of("postinst", "prerm")) {
            Folders.copyScript(build.source("linux/" + script), control.resolve(script));
        }
    }

    private static void link(Path tree, String name, Path to) throws IOException {
        Path link = tree.resolve(name);
        Files.createSymbolicLink(
                link, Files.createDirectories(link.resolveSibling("")).relativize(to));
    }
}
