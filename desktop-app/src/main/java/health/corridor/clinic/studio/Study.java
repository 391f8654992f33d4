package health.corridor.clinic.studio;

import health.corridor.clinic.core.Form;
import java.util.UUID;

/**
 * A research study.
 *
 * @param credit whom to thank for its data; may be empty
 * @param terms what its data may be used for; may be empty
 */
public record Study(UUID id, int version, String name, String credit, String terms) {
    /** The form that {@link Studies#edit} starts from. */
    public Form form() {
        return Form.EMPTY.with("name", name).with("credit", credit).with("terms", terms);
    }
}
