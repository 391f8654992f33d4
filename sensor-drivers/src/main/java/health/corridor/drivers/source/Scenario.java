package health.corridor.drivers.source;

import health.corridor.analytics.signal.Interval;
import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.source.model.Response;
import health.corridor.drivers.source.model.Rotation;
import health.corridor.drivers.source.model.WalkPlan;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a simulated patient does, and what goes wrong with the sensors. Times count from the {@link Cue#WALK} cue.
 * Immutable: each {@code with} method returns a copy, and refuses a value outside its stated range with {@link
 * IllegalArgumentException}.
 */
public final class Scenario {
    private final Settings settings;

    /** One sensor's time without a link. */
    record Outage(Placement placement, Interval interval) {}

    /** Changed only while fresh, and then kept behind a final field, so a scenario is safe to share. */
    static final class Settings {
        long seed;
        double speedMPerS = 1.2;
        double courseM = 30;
        double rateHz = 100;
        double packetLoss;
        boolean swappedSides;
        List<Interval> rests = List.of();
        List<Outage> outages = List.of();
        Response spo2 = new Response(97, 94);
        Response heartRate = new Response(72, 112);

        @Nullable
        Rotation mounting;

        Settings copy() {
            Settings copy = new Settings();
            copy.seed = seed;
            copy.speedMPerS = speedMPerS;
            copy.courseM = courseM;
            copy.rateHz = rateHz;
            copy.packetLoss = packetLoss;
            copy.swappedSides = swappedSides;
            copy.rests = rests;
            copy.outages = outages;
            copy.spo2 = spo2;
            copy.heartRate = heartRate;
            copy.mounting = mounting;
            return copy;
        }
    }

    private Scenario(Settings settings) {
        this.settings = settings;
    }

    /** A walk at 1.2 m/s on a 30 m course, with no rest and no fault. The seed fixes all that is random. */
    public static Scenario seeded(long seed) {
        return new Scenario(new Settings()).with(s -> s.seed = seed);
    }

    /** The speed on the straight, 0.2 to 2.2 m/s. Each turn costs a second or two. */
    public Scenario withSpeedMPerS(double speedMPerS) {
        return with(s -> s.speedMPerS = within(0.2, 2.2, speedMPerS, "speed"));
    }

    /** The length of the course, 3 to 1000 m. */
    public Scenario withCourseM(double courseM) {
        return with(s -> s.courseM = within(3, 1000, courseM, "course"));
    }

    /** One more standing rest, of at least a second. */
    public Scenario withRest(double startS, double durationS) {
        return with(s -> s.rests = plus(s.rests, interval(startS, durationS, 1)));
    }

    /** The share of radio packets, each of 50 ms, that is lost at random: 0 to 0.9. */
    public Scenario withPacketLoss(double share) {
        return with(s -> s.packetLoss = within(0, 0.9, share, "packet loss"));
    }

    /** One more time during which the insole that reports as this foot is disconnected. */
    public Scenario withDisconnect(Placement placement, double startS, double durationS) {
        if (!placement.isFoot()) {
            throw new IllegalArgumentException("The simulated patient wears insoles only");
        }
        return with(s -> s.outages = plus(s.outages, new Outage(placement, interval(startS, durationS, 0))));
    }

    /** Each insole reports as the other foot. */
    public Scenario withSwappedSides() {
        return with(s -> s.swappedSides = true);
    }

    /** Saturation at rest and after some minutes of walking: 50 to 100, by default 97 and 94. */
    public Scenario withSpo2(double restingPercent, double lowestPercent) {
        return with(s -> s.spo2 = new Response(
                within(50, 100, restingPercent, "resting SpO2"),
                within(50, restingPercent, lowestPercent, "lowest SpO2")));
    }

    /** Heart rate at rest and after some minutes of walking: 30 to 230, by default 72 and 112. */
    public Scenario withHeartRate(double restingBpm, double peakBpm) {
        return with(s -> s.heartRate = new Response(
                within(30, 230, restingBpm, "resting heart rate"),
                within(restingBpm, 230, peakBpm, "peak heart rate")));
    }

    /** The insoles' sampling rate, 12.5 to 400 Hz; by default 100. */
    public Scenario withRateHz(double rateHz) {
        return with(s -> s.rateHz = within(12.5, 400, rateHz, "rate"));
    }

    /**
     * How both sensors are turned in their shoes, each angle from -360 to 360. All zero is x forward, y left and z up.
     * By default the seed picks a mounting for each.
     */
    public Scenario withMountingDeg(double roll, double pitch, double yaw) {
        return with(s -> s.mounting = Rotation.ofDegrees(
                within(-360, 360, roll, "roll"), within(-360, 360, pitch, "pitch"), within(-360, 360, yaw, "yaw")));
    }

    /** For reading only. */
    Settings settings() {
        return settings;
    }

    /** The footsteps, when the patient is told to stop at this time. */
    WalkPlan plan(double stopS) {
        return WalkPlan.of(settings.seed, settings.speedMPerS, settings.courseM, settings.rests, stopS);
    }

    private Scenario with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new Scenario(copy);
    }

    private static Interval interval(double startS, double durationS, double shortestS) {
        return new Interval(within(0, 1e9, startS, "start"), startS + within(shortestS, 1e9, durationS, "duration"));
    }

    private static <T> List<T> plus(List<T> list, T element) {
        return Stream.concat(list.stream(), Stream.of(element)).toList();
    }

    private static double within(double lowest, double highest, double value, String what) {
        if (!(value >= lowest && value <= highest)) {
            throw new IllegalArgumentException("The " + what + " must be from " + lowest + " to " + highest);
        }
        return value;
    }
}
