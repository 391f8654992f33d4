package health.corridor.clinic.core;

import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A form that needs correcting, with a sentence to show beside each field at fault. */
public final class InvalidForm extends Refusal {
    private static final long serialVersionUID = 1L;

    private final transient Map<String, String> errors;

    InvalidForm(Map<String, String> errors) {
        super("form.invalid", String.join(" ", errors.values()));
        this.errors = Collections.unmodifiableMap(new LinkedHashMap<>(errors));
    }

    /** One field at fault. */
    public static InvalidForm at(String field, String key, Object... arguments) {
        return new InvalidForm(Map.of(field, Messages.text(key, arguments)));
    }

    /** The sentences by field name. */
    public Map<String, String> errors() {
        return errors;
    }
}
