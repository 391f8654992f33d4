package health.corridor.clinic.walktest.live;

import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.walktest.plan.Setup;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** All that is known of a test at the moment it starts. */
public record WalkStart(
        UUID id,
        PatientId patient,
        OffsetDateTime at,
        Setup setup,
        @Nullable SensorUse sensors) {}
