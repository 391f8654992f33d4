package health.corridor.app;

import java.nio.file.Path;

/** Logs as the window does, in a test's own process. */
public final class LogsInTests {
    private LogsInTests() {}

    public static void keepIn(Path folder) {
        Logs.quieten();
        Logs.keepIn(folder);
    }
}
