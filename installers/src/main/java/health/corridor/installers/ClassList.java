package health.corridor.installers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The classes for the window's archive. An archive is tied to the place of its jars, so the package carries this list
 * and makes the archive when it is installed.
 */
final class ClassList {
    private ClassList() {}

    /** A build has no display, so this is what the terminal demo loads, and all that could draw a window. */
    static List<String> of(Build build) throws IOException {
        Path demo = Files.createDirectory(build.work().resolve("demo"));
        Tools.run(
                demo,
                JavaRuntime.java(build),
                "-XX:DumpLoadedClassList=loaded.txt",
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + demo,
                "-jar",
                build.app().resolve("corridor.jar"),
                "--demo",
                "--data=data");
        List<String> classes = new ArrayList<>(Files.readAllLines(demo.resolve("loaded.txt")));
        for (Path jar : Folders.files(build.app())) {
            if (jar.getFileName().toString().matches("(corridor|javafx-.*|atlantafx-.*)\\.jar")) {
                Jars.entries(jar).stream()
                        .filter(entry -> entry.endsWith(".class") && !entry.contains("-"))
                        .forEach(entry -> classes.add(entry.substring(0, entry.lastIndexOf('.'))));
            }
        }
        return classes;
    }
}
