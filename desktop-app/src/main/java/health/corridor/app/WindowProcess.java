package health.corridor.app;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Runs the window in a second Java that uses only the quick compiler. On two cores the optimising one takes a third of
 * the start for code that runs once; the commands do need it, and a jar cannot carry the option. To the outside the two
 * processes are one: they share their output and exit status, and end together however the first is ended.
 */
final class WindowProcess {
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=";
    private static final int WINDOW_UP_S = 5;
    private static final String IS_CHILD = "corridor.windowProcess";

    private WindowProcess() {}

    /** The second process's exit status; empty when this process should open the window itself. */
    static OptionalInt run(String... args) {
        if (Boolean.getBoolean(IS_CHILD)) {
            dieWithParent();
            return OptionalInt.empty();
        }
        List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
        String java = java();
        String classPath = System.getProperty("java.class.path");
        Optional<ClassArchive> archive = ClassArchive.of(classPath);
        List<String> command = new ArrayList<>(List.of(java));
        archive.ifPresent(classes -> command.addAll(classes.options()));
        for (String option : options) {
            if (option.startsWith(QUICK_COMPILER) || option.startsWith("-agentlib")) {
                return OptionalInt.empty(); // someone has chosen a compiler, or is debugging this process
            }
            command.add(option);
        }
        Collections.addAll(
                command,
                QUICK_COMPILER + 1,
                "-D" + IS_CHILD + "=true",
                "-cp",
                archive.map(classes -> classes.jar().toString()).orElse(classPath),
                Main.class.getName());
        Collections.addAll(command, args);
        long beganNs = System.nanoTime();
        try {
            Process child = new ProcessBuilder(command)
                    .inheritIO()
                    .redirectInput(ProcessBuilder.Redirect.PIPE)
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                child.toHandle().destroy(); // asks it to end, and leaves its input open while it saves
                child.onExit().join();
                archive.filter(unused -> ranLongEnough(beganNs)).ifPresent(classes -> classes.makeLater(java));
            }));
            return OptionalInt.of(child.onExit().join().exitValue());
        } catch (IOException noJavaCommand) {
            return OptionalInt.empty(); // a trimmed runtime may have none
        }
    }

    /** The command that starts this Java. */
    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** A start that was refused at once has listed none of the window's classes. */
    private static boolean ranLongEnough(long beganNs) {
        return Duration.ofNanos(System.nanoTime() - beganNs).toSeconds() >= WINDOW_UP_S;
    }

    /** The parent never writes to the child's input, which therefore ends exactly when the parent is killed. */
    private static void dieWithParent() {
        Thread watcher = new Thread(
                () -> {
                    try {
                        System.in.transferTo(OutputStream.nullOutputStream());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    Runtime.getRuntime().halt(1);
                },
                "parent watcher");
        watcher.setDaemon(true);
        watcher.start();
    }
}
