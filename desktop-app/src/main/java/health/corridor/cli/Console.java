package health.corridor.cli;

import health.corridor.text.Failures;
import java.io.PrintWriter;
import picocli.CommandLine;

/** Runs a command under the rules that all commands share: streams, exit status and plain errors. */
public final class Console {
    private static final int BAD_INPUT = 1;

    private Console() {}

    /**
     * Runs a picocli command, which writes through {@code spec.commandLine().getOut()} and {@code getErr()}.
     *
     * @return 0, 1 for bad input, or 2 for wrong usage
     */
    public static int run(Object command, PrintWriter out, PrintWriter err, String... args) {
        int status = (command instanceof CommandLine built ? built : new CommandLine(command))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false) // a recording's name may start with @
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    err.println(Failures.sentence(failure));
                    return BAD_INPUT;
                })
                .execute(args);
        out.flush();
        err.flush();
        return status;
    }
}
