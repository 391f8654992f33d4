package health.corridor.clinic.audit;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.AuditEntry;
import health.corridor.clinic.core.Gate;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Notices that the computer's clock was changed. It cannot know which of two times is the true one, so it names both,
 * stops nobody, and records the change once. From that entry on, only later entries count.
 */
public final class ClockWatch {
    /** Time servers, and people, correct a clock by less. */
    private static final Duration SLACK = Duration.ofMinutes(5);

    /** A computer that sleeps stops its stopwatch, so every night would pass for a shorter jump. */
    private static final Duration LONGEST_SLEEP = Duration.ofDays(1);

    private static final Duration LONGEST_CLOSURE = Duration.ofDays(30);

    /** Whoever was told first may not be the one who can set the clock. */
    private static final Duration REPEATED_FOR = Duration.ofDays(1);

    private static final int ENTRIES_READ = 200;

    private final Gate system;
    private final LongSupplier nanos;
    private @Nullable Look last;

    /** A watch for one sign-in. */
    public ClockWatch(Gate anyones) {
        this(anyones, System::nanoTime);
    }

    ClockWatch(Gate anyones, LongSupplier nanos) {
        this.system = anyones.asSystem();
        this.nanos = nanos;
    }

    /** What to tell the user, if anything. The first look goes by the log, and later ones by the time since the last. */
    public synchronized Optional<String> look() {
        Look before = last;
        Look now = new Look(system.timing().now(), nanos.getAsLong());
        last = now;
        return before == null
                ? againstTheLog(now.wall())
                : againstTheStopwatch(now.wall(), before.wall().plusNanos(now.nanos() - before.nanos()));
    }

    /** Of an entry that tells of a change, the time that the clock had reached before it. */
    static Optional<OffsetDateTime> timeBefore(AuditEntry entry) {
        try {
            return isNotice(entry) ? Optional.of(OffsetDateTime.parse(entry.detail())) : Optional.empty();
        } catch (DateTimeParseException edited) {
            return Optional.empty();
        }
    }

    private Optional<String> againstTheStopwatch(OffsetDateTime now, OffsetDateTime expected) {
        if (expected.isAfter(now.plus(SLACK))) {
            return record("clock.wentBack", now, expected);
        }
        return now.isAfter(expected.plus(LONGEST_SLEEP))
                ? record("clock.wentForward", now, expected)
                : Optional.empty();
    }

    private Optional<String> againstTheLog(OffsetDateTime now) {
        List<AuditEntry> entries =
                system.glance(Action.NOTICE_CLOCK, work -> AuditTable.last(work.sql(), ENTRIES_READ));
        int notice = entries.size() - 1;
        while (notice > 0 && !isNotice(entries.get(notice))) {
            notice--;
        }
        List<AuditEntry> since = entries.subList(Math.max(0, notice), entries.size());
        // This sign-in has entries of its own, and anyone can leave a failed one.
        Optional<OffsetDateTime> newest = since.stream()
                .filter(entry -> Deeds.kind(entry.deed()) != Kind.DENIAL)
                .map(AuditEntry::at)
                .filter(at -> !within(at, now, SLACK))
                .max(OffsetDateTime.timeLineOrder());
        Optional<OffsetDateTime> left = since.stream().findFirst().flatMap(ClockWatch::timeBefore);
        boolean putRight =
                left.filter(time -> within(time, now, LONGEST_CLOSURE)).isPresent();

        if (newest.isPresent() && newest.get().isAfter(now)) {
            return record("clock.behind", now, newest.get());
        }
        if (newest.isPresent() && !within(newest.get(), now, LONGEST_CLOSURE) && !putRight) {
            return record("clock.ahead", now, newest.get());
        }
        return left.filter(time -> time.isAfter(now.plus(SLACK)))
                .filter(time -> within(since.get(0).at(), now, REPEATED_FOR))
                .map(time -> sentence("clock.behind", now, time));
    }

    private Optional<String> record(String key, OffsetDateTime now, OffsetDateTime before) {
        system.run(Action.NOTICE_CLOCK, work -> work.notes(before.toString()));
        return Optional.of(sentence(key, now, before));
    }

    private static String sentence(String key, OffsetDateTime now, OffsetDateTime before) {
        return Messages.text(
                key, Formats.dateTime(now), Formats.dateTime(before.withOffsetSameInstant(now.getOffset())));
    }

    private static boolean isNotice(AuditEntry entry) {
        return entry.deed().equals(Action.NOTICE_CLOCK.name());
    }

    private static boolean within(OffsetDateTime one, OffsetDateTime other, Duration apart) {
        return Duration.between(one, other).abs().compareTo(apart) <= 0;
    }

    private record Look(OffsetDateTime wall, long nanos) {}
}
