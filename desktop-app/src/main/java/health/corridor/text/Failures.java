package health.corridor.text;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.drivers.ble.LinkException;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns any failure into a sentence for the user. */
public final class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class.getName());
    private static final int MOST_CAUSES = 8;
    private static final int FRAMES_LOGGED = 6;
    private static final Pattern NO_ROOM =
            Pattern.compile("No space left on device|not enough space on the disk|quota exceeded|File too large");

    private Failures() {}

    /** The failure's own sentence if it has one for users; otherwise it is logged, and named by a support code. */
    public static String sentence(Throwable failure) {
        if (failure instanceof CompletionException && failure.getCause() != null) {
            return sentence(failure.getCause());
        }
        if (failure instanceof Refusal || failure instanceof BadInputException || failure instanceof LinkException) {
            return String.valueOf(failure.getMessage());
        }
        return noRoom(failure) ? Messages.text("failure.noRoom") : Messages.text("failure.unexpected", log(failure));
    }

    /** Logs a failure, and returns its support code. */
    public static String log(Throwable failure) {
        String trace = traceWithoutMessages(failure);
        String code = HexFormat.of().withUpperCase().toHexDigits(trace.hashCode(), 6);
        LOG.severe(code + trace);
        return code;
    }

    /** A failure and the first few of its causes. */
    public static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MOST_CAUSES);
    }

    /** Whether the system said that a disk is full. Java has no exception for that. */
    public static boolean noRoom(Throwable failure) {
        return causes(failure)
                .anyMatch(cause -> cause instanceof IOException
                        && NO_ROOM.matcher(String.valueOf(cause.getMessage())).find());
    }

    /** A database error quotes the values of its statement, so no message may reach the log. */
    private static String traceWithoutMessages(Throwable failure) {
        StringBuilder trace = new StringBuilder();
        causes(failure).forEach(cause -> {
            trace.append("\n  ").append(cause.getClass().getName());
            Arrays.stream(cause.getStackTrace())
                    .limit(FRAMES_LOGGED)
                    .forEach(frame -> trace.append("\n    ").append(frame));
        });
        return trace.toString();
    }
}
