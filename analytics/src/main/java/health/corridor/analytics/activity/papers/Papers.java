package health.corridor.analytics.activity.papers;

import health.corridor.analytics.activity.method.Method;
import java.util.List;

/** The published methods. */
public final class Papers {
    private Papers() {}

    /** All of them, in the manual's order. */
    public static List<Method> all() {
        return List.of();
    }
}
