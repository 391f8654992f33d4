package health.corridor.clinic.labelling;

import health.corridor.analytics.signal.Interval;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the next edit applies to: a track, the cursor, and either a selected span or a marked stretch.
 *
 * @param anchorS where the marked stretch began, which the cursor ends; the cursor itself when nothing is marked
 */
public record Place(
        String track,
        double cursorS,
        double anchorS,
        @Nullable Span selected) {
    /** The cursor on a track, with nothing marked. */
    public static Place at(String track, double cursorS, @Nullable Span selected) {
        return new Place(track, cursorS, cursorS, selected);
    }

    /** The marked stretch, if it is long enough to label. */
    public Optional<Interval> mark() {
        double fromS = Math.min(anchorS, cursorS);
        double toS = Math.max(anchorS, cursorS);
        return Span.fits(fromS, toS) ? Optional.of(new Interval(fromS, toS)) : Optional.empty();
    }
}
