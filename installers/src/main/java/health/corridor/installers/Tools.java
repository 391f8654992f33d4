package health.corridor.installers;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** Runs other programs, which are heard only when they fail. */
final class Tools {
    private Tools() {}

    /** A tool of the JDK that runs the build. */
    static Path jdk(String name) throws IOException {
        Path tool = program(Path.of(System.getProperty("java.home")), name);
        if (!Files.isExecutable(tool)) {
            throw new IOException("This Java has no " + name + ": install a full JDK, such as openjdk-17-jdk.");
        }
        return tool;
    }

    static Path program(Path javaHome, String name) {
        return javaHome.resolve("bin").resolve(Platform.current() == Platform.WINDOWS ? name + ".exe" : name);
    }

    static boolean onPath(String name) {
        return Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, name).canExecute());
    }

    /** Runs a command in a folder, where it finds no display. */
    static void run(Path folder, Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().remove("DISPLAY");
        Process process = builder.start();
        process.getOutputStream().close();
        String said = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command[0] + " failed: " + said.strip());
        }
    }
}
