package health.corridor.drivers.convert;

import health.corridor.drivers.file.text.Faults;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to read an export.
 *
 * @param originS the earliest first row, in the seconds of the export's own clock
 * @param startedAt when that was
 */
record Plan(
        Tool tool,
        List<Feed> feeds,
        Optional<Track> track,
        double originS,
        @Nullable OffsetDateTime startedAt) {
    static Plan of(Tool tool, List<Feed> feeds, Optional<Track> track, Interview interview) {
        Clock earliest = feeds.stream()
                .map(Feed::clock)
                .min(Comparator.comparingDouble(Clock::firstS))
                .orElseThrow();
        for (Feed feed : feeds) {
            if (feed.clock().isAbsolute() != earliest.isAbsolute()) {
                throw Faults.in(feed.file().path(), "its times are not on the same clock as the other files'");
            }
            interview.note("Times come from " + feed.clock().description() + ".");
        }
        double originS = tool.realTime().applyAsDouble(earliest.firstS());
        OffsetDateTime start = interview
                .answers()
                .to(Question.START)
                .map(OffsetDateTime::parse)
                .or(() -> start(earliest, originS, tool, interview))
                .orElse(null);
        if (start == null) {
            interview.consult(Question.START);
        }
        return new Plan(tool, feeds, track, originS, start);
    }

    private static Optional<OffsetDateTime> start(Clock clock, double originS, Tool tool, Interview interview) {
        Stamp first = clock.first();
        if (first != null) {
            return first.moment(interview);
        }
        if (!clock.isAbsolute()) {
            return tool.zero().map(zero -> zero.plusNanos(Math.round(originS * 1e6) * 1000));
        }
        Optional<ZoneId> zone = interview.zone().or(() -> tool.offsetAt(originS));
        if (zone.isEmpty()) {
            interview.consult(Question.ZONE);
            interview.note("The export names no time zone, so the start is given in UTC.");
        }
        Instant moment = Clock.instant(originS);
        return Optional.of(moment.atZone(zone.orElse(ZoneOffset.UTC)).toOffsetDateTime());
    }

    /** Turns the export's seconds into a recording's, to the microsecond, when its first row lies at a given time. */
    DoubleUnaryOperator startingAt(double startS) {
        DoubleUnaryOperator real = tool.realTime();
        return seconds -> Math.rint((real.applyAsDouble(seconds) - originS + startS) * 1e6) / 1e6 + 0.0;
    }
}
