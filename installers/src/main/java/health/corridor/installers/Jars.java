package health.corridor.installers;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The application's jars. */
final class Jars {
    private Jars() {}

    /** Takes those that the manifest names, since the build's {@code lib} keeps the jars of earlier builds too. */
    static void collect(Build build) throws IOException {
        Path built = build.root().resolve("desktop-app/target");
        Path main = Folders.copy(built.resolve("corridor.jar"), build.app().resolve("corridor.jar"));
        try (JarFile jar = new JarFile(main.toFile())) {
            for (String name : jar.getManifest()
                    .getMainAttributes()
                    .getValue(Attributes.Name.CLASS_PATH)
                    .split(" ")) {
                Path library = Folders.copy(built.resolve(name), build.app().resolve(name));
                removeUnlicensedFonts(library);
            }
        }
    }

    static List<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .sorted()
                    .toList();
        }
    }

    /** ToolboxFX carries the typeface Mazzard, marked "all rights reserved". Nothing that Corridor calls loads it. */
    private static void removeUnlicensedFonts(Path jar) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            for (String entry : entries(jar)) {
                if (entry.startsWith("eu/hansolo/toolboxfx/font/Mazzard")) {
                    Files.delete(zip.getPath(entry));
                }
            }
        }
    }
}
