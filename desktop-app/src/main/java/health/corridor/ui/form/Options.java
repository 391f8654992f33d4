package health.corridor.ui.form;

import health.corridor.text.Messages;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A field whose value is chosen from names that the controller supplies. */
public abstract class Options extends Field {
    Options(String name) {
        super(name);
    }

    /** Offers these values, each with its wording, in the map's order. */
    public abstract void offer(Map<String, String> options);

    /** Offers constants by their names. */
    public final void offer(Stream<? extends Enum<?>> constants) {
        offer(named(constants));
    }

    /** Constants with their wording, in order. */
    public static Map<String, String> named(Stream<? extends Enum<?>> constants) {
        Map<String, String> options = new LinkedHashMap<>();
        constants.forEach(constant -> options.put(constant.name(), Messages.name(constant)));
        return options;
    }
}
