package health.corridor.testing;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Things that a developer's machine may lack, but CI must not. */
public final class Needs {
    private Needs() {}

    /** Skips the test with a message when the need is not met, or fails it when {@code CI=true}. */
    public static void that(boolean met, String need) {
        if (met) {
            return;
        }
        if ("true".equals(System.getenv("CI"))) {
            Assertions.fail(need);
        }
        System.err.println("Skipped: " + need);
        Assumptions.abort(need);
    }
}
