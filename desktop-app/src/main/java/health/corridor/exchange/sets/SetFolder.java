package health.corridor.exchange.sets;

import health.corridor.drivers.file.RecordingSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A set on disk, listed but not read.
 *
 * @param people the folders of each person's recordings, by the name of the person's folder
 */
public record SetFolder(Path path, Map<String, List<Path>> people) {
    /** The longest start of a code that leaves room for any folder's name. */
    static final int LONGEST_PREFIX = 8;

    private static final int LONGEST_NAME = 24;

    /** Lists a folder that is laid out as {@code SET/PERSON/RECORDING}. */
    public static SetFolder list(Path path) {
        Map<String, List<Path>> people = new LinkedHashMap<>();
        for (RecordingSet.Entry entry : RecordingSet.list(path)) {
            people.computeIfAbsent(entry.person(), person -> new ArrayList<>()).add(entry.folder());
        }
        return new SetFolder(path, people);
    }

    /** How many recordings there are. */
    public int recordings() {
        return people.values().stream().mapToInt(List::size).sum();
    }

    /**
     * A participant's code for each person. A name that cannot be a code, or that would pass for another person's, is
     * replaced by a number that is the same at every import.
     */
    public Map<String, String> codes(String prefix) {
        Map<String, Integer> uses = new HashMap<>();
        people.keySet().forEach(person -> uses.merge(key(person), 1, Integer::sum));
        Map<String, String> codes = new LinkedHashMap<>();
        for (String person : people.keySet()) {
            String plain = hyphenated(person);
            boolean fits = plain.matches("\\p{Alnum}[\\w-]*")
                    && plain.length() <= LONGEST_NAME
                    && uses.getOrDefault(key(person), 0) == 1;
            codes.put(person, prefix + (fits ? plain : "X" + HexFormat.of().toHexDigits(person.hashCode())));
        }
        return codes;
    }

    private static String hyphenated(String person) {
        return person.replaceAll("[ .]+", "-");
    }

    private static String key(String person) {
        return hyphenated(person).toLowerCase(Locale.ROOT);
    }
}
