package health.corridor.text;

import java.util.Locale;

/** Tracks and activity labels as people read them. */
public final class LabelNames {
    private LabelNames() {}

    /** The usual wording of a label or track; a user's own {@code nordic_walking} is "Nordic walking". */
    public static String of(String name) {
        String key = "activity." + name;
        if (Messages.bundle().containsKey(key)) {
            return Messages.text(key);
        }
        int second = name.isEmpty() ? 0 : name.offsetByCodePoints(0, 1);
        return (name.substring(0, second).toUpperCase(Locale.ROOT) + name.substring(second)).replace('_', ' ');
    }
}
