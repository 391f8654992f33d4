package health.corridor.analytics.signal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Where on the body a sensor sits. */
public enum Placement {
    LEFT_FOOT,
    RIGHT_FOOT,
    WRIST,
    PHONE;

    /** The name used in files and commands, such as {@code left_foot}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether this is one of the feet. */
    public boolean isFoot() {
        return this == LEFT_FOOT || this == RIGHT_FOOT;
    }

    /** The placement with this {@link #id()}, in any letter case. */
    public static Optional<Placement> ofId(String id) {
        return Arrays.stream(values()).filter(p -> p.id().equalsIgnoreCase(id)).findFirst();
    }
}
