package health.corridor.analytics.activity;

import health.corridor.analytics.activity.body.BodyMethod;
import health.corridor.analytics.activity.method.Method;
import health.corridor.analytics.activity.papers.Papers;
import health.corridor.analytics.activity.standard.FeetMethod;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The methods by name. A model has a part from each {@link Method} of its name that found sensors to learn from. */
final class Methods {
    private static final Map<String, List<Method>> ALL = new LinkedHashMap<>();

    static {
        ALL.put(ActivityTrainer.DEFAULT_METHOD, List.of(new FeetMethod(false), new FeetMethod(true), new BodyMethod()));
        Papers.all().forEach(method -> ALL.put(method.name(), List.of(method)));
    }

    private Methods() {}

    static List<String> names() {
        return List.copyOf(ALL.keySet());
    }

    /** None for a name that this release does not know. */
    static List<Method> partsOf(String name) {
        return ALL.getOrDefault(name, List.of());
    }
}
