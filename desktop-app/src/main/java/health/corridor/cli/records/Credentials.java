package health.corridor.cli.records;

import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A user name and password, from the environment or else the terminal. */
public final class Credentials {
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
        char[] typed = ask("cli.password");
        if (isNew && !Arrays.equals(typed, ask("cli.passwordAgain"))) {
            throw new Refusal("access.passwordsDiffer");
        }
        return typed;
    }

    String recoveryKey() {
        String given = environment.get("CORRIDOR_RECOVERY_KEY");
        return given != null ? given : new String(ask("backup.askRecoveryKey"));
    }

    private static char[] ask(String key) {
        return Objects.requireNonNullElse(terminal().readPassword(Messages.text(key)), new char[0]);
    }

    private static java.io.Console terminal() {
        return Optional.ofNullable(System.console()).orElseThrow(() -> new Refusal("cli.noTerminal"));
    }
}
