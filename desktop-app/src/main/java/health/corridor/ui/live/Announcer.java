package health.corridor.ui.live;

import health.corridor.clinic.walktest.plan.Prompt;
import health.corridor.ui.kit.Sounds;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Decides when to sound: a chime once for each new thing to say, and the alarm again and again while it holds. */
final class Announcer {
    private static final long ALARM_EVERY_NS = TimeUnit.SECONDS.toNanos(3);

    private final Sounds sounds;
    private final LongSupplier nanos;
    private Optional<Prompt> said = Optional.empty();
    private @Nullable Long alarmedNs;

    Announcer(Sounds sounds, LongSupplier nanos) {
        this.sounds = sounds;
        this.nanos = nanos;
    }

    void observe(DashboardViewModel model) {
        Optional<Prompt> prompt = model.prompt();
        long nowNs = nanos.getAsLong();
        if (!model.frame().alarm()) {
            alarmedNs = null;
            if (prompt.isPresent() && !prompt.equals(said)) {
                sounds.chime();
            }
        } else if (alarmedNs == null || nowNs - alarmedNs >= ALARM_EVERY_NS) {
            alarmedNs = nowNs;
            sounds.alarm();
        }
        said = prompt;
    }
}
