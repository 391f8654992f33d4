package health.corridor.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Starts a class in a process of its own. */
public final class Processes {
    /** Options for a Java that lives a few seconds. */
    public static final List<String> QUICK = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private Processes() {}

    public static Process start(Class<?> main, String... args) throws IOException {
        return start(List.of(), main, args);
    }

    public static Process start(List<String> javaOptions, Class<?> main, String... args) throws IOException {
        return builder(javaOptions, main, args)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    public static ProcessBuilder builder(List<String> javaOptions, Class<?> main, String... args) {
        List<String> command = new ArrayList<>(javaOptions);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Collections.addAll(command, "-cp", System.getProperty("java.class.path"), main.getName());
        Collections.addAll(command, args);
        return new ProcessBuilder(command);
    }
}
