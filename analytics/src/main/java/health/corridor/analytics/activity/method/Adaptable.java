package health.corridor.analytics.activity.method;

import java.util.List;
import java.util.Optional;

/** A model that can be fitted to one person. */
public interface Adaptable {
    /**
     * This model with a calibration in place of any earlier one; empty when the takes hold no label for long enough on
     * a sensor that it reads.
     */
    Optional<Learned> personalised(List<Take> takes);
}
