package health.corridor.clinic.access;

import health.corridor.clinic.core.InvalidForm;
import health.corridor.store.DataFolder;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes each guess after the first few wait longer than the last. The counts lie in a file, since the database is
 * locked while they matter.
 *
 * <p>A typed name picks one of a fixed number of counters, whether or not anyone has that name. So the waits tell no
 * names, the file stays small, and it never holds a password that was typed into the wrong field.
 */
final class Retries {
    /** The recovery key's counter. */
    static final int RECOVERY = -1;

    private static final String FILE = "retries";
    private static final Pattern LINE = Pattern.compile("(-?\\d{1,4}) (\\d{1,9}) (-?\\d{1,18}) (-?\\d{1,18})");
    private static final int COUNTERS = 1024;
    private static final int FREE_FAILURES = 4;
    private static final long FIRST_WAIT_MS = 5_000;
    private static final long LONGEST_WAIT_MS = 300_000;

    private final DataFolder folder;
    private final Clock wall;
    private final LongSupplier uptimeMs;

    Retries(DataFolder folder, Clock wall) {
        this(folder, wall, () -> System.nanoTime() / 1_000_000);
    }

    Retries(DataFolder folder, Clock wall, LongSupplier uptimeMs) {
        this.folder = folder;
        this.wall = wall;
        this.uptimeMs = uptimeMs;
    }

    static int counter(String userName) {
        return Math.floorMod(userName.hashCode(), COUNTERS);
    }

    /** Makes the check, unless a wait is running. If it finds nothing, the field is refused with the text of the key. */
    <T> T attempt(int counter, String field, String wrongKey, Supplier<Optional<T>> check) {
        synchronized (folder) {
            Count before = read().getOrDefault(counter, count(0));
            long leftMs = before.waitMs() == 0 ? 0 : before.waitMs() - sinceMs(counter, before);
            if (leftMs > 0) {
                throw new Refusal("retries.wait", inWords(leftMs));
            }
            Optional<T> found = check.get();
            if (found.isPresent()) {
                forgive(counter);
                return found.get();
            }
            Count after = count(before.failures() + 1);
            put(counter, after);
            throw after.waitMs() == 0
                    ? InvalidForm.at(field, wrongKey)
                    : InvalidForm.at(field, "retries.wrong", Messages.text(wrongKey), inWords(after.waitMs()));
        }
    }

    void forgive(int counter) {
        synchronized (folder) {
            Map<Integer, Count> counts = read();
            if (counts.remove(counter) != null) {
                write(counts);
            }
        }
    }

    /**
     * Uptime is shared by processes, and setting the date does not move it. After a reboot it may have gone back, and
     * the wall clock stands in. If that has gone back too the wait starts again, so it never exceeds its own length.
     */
    private long sinceMs(int counter, Count count) {
        long byUptime = uptimeMs.getAsLong() - count.uptimeMs();
        long since = byUptime >= 0 ? byUptime : wall.millis() - count.wallMs();
        if (since < 0) {
            put(counter, count(count.failures()));
        }
        return Math.max(0, since);
    }

    private Count count(int failures) {
        return new Count(failures, wall.millis(), uptimeMs.getAsLong());
    }

    /** A damaged line counts for nothing: it must lock nobody out. */
    private Map<Integer, Count> read() {
        Map<Integer, Count> counts = new TreeMap<>();
        folder.read(FILE)
                .lines()
                .map(LINE::matcher)
                .filter(Matcher::matches)
                .forEach(line -> counts.put(
                        Integer.valueOf(line.group(1)),
                        new Count(
                                Integer.parseInt(line.group(2)),
                                Long.parseLong(line.group(3)),
                                Long.parseLong(line.group(4)))));
        return counts;
    }

    private void put(int counter, Count count) {
        Map<Integer, Count> counts = read();
        counts.put(counter, count);
        write(counts);
    }

    private void write(Map<Integer, Count> counts) {
        StringBuilder text = new StringBuilder();
        counts.forEach((counter, count) ->
                text.append(counter + " " + count.failures() + " " + count.wallMs() + " " + count.uptimeMs() + "\n"));
        if (counts.isEmpty()) {
            folder.delete(FILE);
        } else {
            folder.write(FILE, text.toString());
        }
    }

    private static String inWords(long waitMs) {
        long seconds = (waitMs + 999) / 1000;
        return seconds > 90
                ? Messages.text("retries.minutes", (seconds + 59) / 60)
                : Messages.text(seconds == 1 ? "retries.second" : "retries.seconds", seconds);
    }

    /** How many tries have failed in a row, and when the last did. */
    private record Count(int failures, long wallMs, long uptimeMs) {
        long waitMs() {
            int doublings = failures - FREE_FAILURES - 1;
            return doublings < 0 ? 0 : Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS << Math.min(doublings, 20));
        }
    }
}
