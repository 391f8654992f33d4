package health.corridor.drivers.file.text;

import health.corridor.analytics.signal.BadInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Words every complaint about a file in one way: the file, the line, the cause. */
public final class Faults {
    private static final int LONGEST_QUOTE = 60;

    private Faults() {}

    /** A fault at one line. */
    public static BadInputException at(Path file, long line, String cause) {
        return new BadInputException(file + ", line " + line + ": " + cause + ".");
    }

    /** A fault of a whole file or folder. */
    public static BadInputException in(Path file, String cause) {
        return new BadInputException(file + ": " + cause + ".");
    }

    /** A failure of the file system; {@code verb} is "read" or "written". */
    public static BadInputException cannotBe(String verb, Path file, IOException failure) {
        return new BadInputException(file + ": cannot be " + verb + " (" + reason(failure) + ").", failure);
    }

    /** The cause for a time that lies before the one above it. */
    public static String backwards(double earlierRowS, double thisRowS) {
        return "time runs backwards, from " + exactly(earlierRowS) + " to " + exactly(thisRowS);
    }

    /** Text from a file, made safe and short enough to stand in a sentence. */
    public static String quote(String text) {
        String visible = text.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
        return '"' + (visible.length() > LONGEST_QUOTE ? visible.substring(0, LONGEST_QUOTE) + "..." : visible) + '"';
    }

    /** A number with all its digits and no exponent. */
    public static String exactly(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** A number to three significant digits. */
    public static String roughly(double value) {
        return exactly(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue());
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "it does not exist";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the file system gave no reason" : reason;
    }
}
