package health.corridor.clinic.audit;

import health.corridor.text.Messages;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The words and the kind of each deed, from the texts {@code deed.KIND.DEED}. The log is older and may be newer than any
 * list of deeds, so one without a text is shown by its name.
 */
public final class Deeds {
    private static final Map<String, Kind> KINDS = Messages.bundle().keySet().stream()
            .filter(key -> key.startsWith("deed."))
            .map(key -> key.split("\\."))
            .collect(Collectors.toUnmodifiableMap(parts -> parts[2], parts -> Kind.valueOf(parts[1])));

    private Deeds() {}

    /** Whether the deed has words and a kind of its own. */
    public static boolean known(String deed) {
        return KINDS.containsKey(deed);
    }

    /** What was done, as in "Opened a patient's record". */
    public static String words(String deed) {
        return known(deed)
                ? Messages.text("deed." + KINDS.get(deed) + "." + deed)
                : deed.toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The deed's kind. */
    public static Kind kind(String deed) {
        return KINDS.getOrDefault(deed, Kind.OTHER);
    }
}
