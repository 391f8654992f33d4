package health.corridor.clinic.walktest.result;

import health.corridor.clinic.walktest.live.WalkFrame;
import health.corridor.clinic.walktest.log.WalkEvent;
import health.corridor.clinic.walktest.log.WalkEvent.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** SpO2 or heart rate through a walk: trusted readings and the closing one, without the resting value. */
public record Curve(List<Point> points, double durationS) {
    /** A device's readings further apart than this are not joined, and the time between counts as unseen. */
    private static final double JOINED_S = 5;

    /** The share of a walk that a device must have seen for us to say that nothing happened. */
    private static final double CONTINUOUS_SHARE = 0.9;

    /** A reading at a time; a spot reading is one that was typed. */
    public record Point(double atS, double value, boolean spot) {}

    /** The SpO2 of a saved test. */
    public static Curve spo2(WalkTest test) {
        return of(test, WalkEvent::spo2Percent, test.closed().end().spo2Percent());
    }

    /** The heart rate of a saved test. */
    public static Curve heartRate(WalkTest test) {
        return of(test, WalkEvent::heartRateBpm, test.closed().end().heartRateBpm());
    }

    private static Curve of(WalkTest test, Function<WalkEvent, @Nullable Double> quantity, @Nullable Double atEnd) {
        double durationS = test.closed().finishedByHand() ? test.protocol().limitS() : test.durationS();
        List<Point> points = new ArrayList<>();
        List<WalkEvent> events = test.log().events();
        for (int i = 0; i < events.size(); i++) {
            WalkEvent event = events.get(i);
            Double value = quantity.apply(event);
            boolean spot = event.kind() == Kind.TYPED_VITALS;
            // A reading typed just after a stop is usually the reason for it, so it counts as the end's.
            if (value != null
                    && event.trustedVitals()
                    && (spot || event.atS() <= durationS)
                    && !test.closed().struckReadings().contains(i)) {
                points.add(new Point(Math.min(event.atS(), durationS), value, spot));
            }
        }
        if (atEnd != null) {
            points.add(new Point(durationS, atEnd, true));
        }
        points.sort(Comparator.comparingDouble(Point::atS));
        return new Curve(List.copyOf(points), durationS);
    }

    /** The first of the lowest readings. */
    public Optional<Point> lowest() {
        return points.stream().min(Comparator.comparingDouble(Point::value));
    }

    /** Whether this SpO2 curve ever fell below the limit for walking. */
    public boolean belowAlarm() {
        return points.stream().anyMatch(point -> point.value() < WalkFrame.ALARM_BELOW_PERCENT);
    }

    /** The highest value. */
    public OptionalDouble peak() {
        return points.stream().mapToDouble(Point::value).max();
    }

    /** The typed readings, which are drawn as dots since nothing is known between them. */
    public List<Point> spots() {
        return points.stream().filter(Point::spot).toList();
    }

    /** The device's readings, in runs without a gap. */
    public List<List<Point>> runs() {
        List<List<Point>> runs = new ArrayList<>();
        double lastS = Double.NEGATIVE_INFINITY;
        for (Point point : points) {
            if (!point.spot()) {
                if (point.atS() - lastS > JOINED_S) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(point);
                lastS = point.atS();
            }
        }
        return runs;
    }

    /** Whether a device watched nearly all of the walk. */
    public boolean continuous() {
        double seenS = runs().stream()
                .mapToDouble(run -> run.get(run.size() - 1).atS() - run.get(0).atS())
                .sum();
        return seenS > 0 && seenS >= CONTINUOUS_SHARE * durationS;
    }
}
