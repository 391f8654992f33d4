package health.corridor.app;

import health.corridor.text.Failures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.logging.ConsoleHandler;
import java.util.logging.ErrorManager;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Where the log goes. Only Corridor's own entries are kept, since a library's may quote a patient's data. */
final class Logs {
    /** Held, because a logger that nobody refers to forgets its settings. */
    private static final Logger OURS = Logger.getLogger("health.corridor");

    private Logs() {}

    /** Drops the libraries' entries, and sends ours to standard error. */
    static void quieten() {
        LogManager.getLogManager().reset();
        Logger.getLogger("").setLevel(Level.OFF);
        OURS.setLevel(Level.INFO);
        OURS.addHandler(new ConsoleHandler());
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> System.err.println(Failures.sentence(failure)));
    }

    /** Also adds ours to {@code corridor.log} in a folder. */
    static void keepIn(Path folder) {
        OURS.addHandler(new Handler() {
            @Override
            public void publish(LogRecord entry) {
                try {
                    Files.writeString(
                            folder.resolve("corridor.log"),
                            entry.getInstant() + " " + entry.getMessage() + "\n",
                            StandardOpenOption.CREATE,
                            StandardOpenOption.APPEND);
                } catch (IOException e) {
                    reportError("The log cannot be written", e, ErrorManager.WRITE_FAILURE);
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
    }
}
