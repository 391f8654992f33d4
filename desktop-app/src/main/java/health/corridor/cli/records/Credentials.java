package health.corridor.cli.records;

import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** A user name and password, from the environment or else the terminal. */
public final class Credentials {
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    private final Map<String, String> environment;

    /** Credentials from these environment variables. */
    public Credentials(Map<String, String> environment) {
        this.environment = environment;
    }

    String userName() {
        String given = environment.get("CORRIDOR_USER");
        return given != null
                ? given
                : Objects.requireNonNullElse(terminal().readLine(Messages.text("cli.userName")), "");
    }

    /** A new password that is typed blind is asked for twice. */
    char[] password(boolean isNew) {
        String given = environment.get("CORRIDOR_PASSWORD");
        if (given != null) {
            return given.toCharArray();
        }
        return isNew ? askTwice("cli.password") : ask("cli.password");
    }

    /** Hands over the password that is to be set, for this user or another, and wipes it afterwards. */
    void withNewPassword(Consumer<char[]> user) {
        String given = environment.get("CORRIDOR_NEW_PASSWORD");
        if (given == null && System.console() == null) {
            throw new Refusal("cli.noNewPassword");
        }
        char[] password = given != null ? given.toCharArray() : askTwice("cli.newPassword");
        try {
            if (garbled(password)) {
                throw new Refusal("cli.garbledPassword");
            }
            user.accept(password);
        } finally {
            Arrays.fill(password, '\0');
        }
    }

    /** Whether Java could not decode some of it, as with any accent under cron's locale. Nobody could type it again. */
    static boolean garbled(char[] password) {
        return CharBuffer.wrap(password).chars().anyMatch(letter -> letter == REPLACEMENT_CHARACTER);
    }

    private static char[] askTwice(String key) {
        char[] typed = ask(key);
        if (!Arrays.equals(typed, ask("cli.passwordAgain"))) {
            throw new Refusal("access.passwordsDiffer");
        }
        return typed;
    }

    String recoveryKey() {
        String given = environment.get("CORRIDOR_RECOVERY_KEY");
        if (given == null && System.console() == null) {
            throw new Refusal("cli.noRecoveryKey");
        }
        return given != null ? given : new String(ask("backup.askRecoveryKey"));
    }

    private static char[] ask(String key) {
        return Objects.requireNonNullElse(terminal().readPassword(Messages.text(key)), new char[0]);
    }

    private static java.io.Console terminal() {
        return Optional.ofNullable(System.console()).orElseThrow(() -> new Refusal("cli.noTerminal"));
    }
}
