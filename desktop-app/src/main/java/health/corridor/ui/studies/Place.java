package health.corridor.ui.studies;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What was chosen on the Studies screen, which it comes back to. For the JavaFX thread. */
public final class Place {
    @Nullable
    UUID study;

    @Nullable
    UUID participant;

    @Nullable
    UUID recording;
}
