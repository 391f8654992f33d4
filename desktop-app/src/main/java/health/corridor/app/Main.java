package health.corridor.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import health.corridor.cli.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.OptionalInt;

/** The entry point. It must not extend {@code Application}, or Java refuses to start it from a plain jar. */
public final class Main {
    private Main() {}

    /** Runs a command, or opens the window. */
    public static void main(String[] args) {
        if (CorridorCommand.opensWindow(args) && Display.named(System.getenv())) {
            OptionalInt status = WindowProcess.run(args);
            if (status.isPresent()) {
                System.exit(status.getAsInt());
            }
        }
        // Charts, PDFs and printing use AWT's fonts and never its windows, which would fight with JavaFX's.
        System.setProperty("java.awt.headless", "true");
        Logs.quieten();
        // System.out would hide a full disk from a command that checks for one.
        PrintWriter out = new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        int exit = Console.run(new CorridorCommand(System.getenv()).commandLineFor(args), out, err, args);
        Notice.await();
        System.exit(exit);
    }
}
