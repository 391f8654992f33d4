package health.corridor.drivers.source;

import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.source.model.Insole;
import health.corridor.drivers.source.model.WalkPlan;
import java.util.List;
import java.util.Map;

/**
 * A simulated patient with two insoles and an oximeter, for demonstrations and for rehearsing faults. It is no evidence
 * of accuracy. The patient stands until {@link Cue#WALK}, walks lengths of the course, and stops on {@link Cue#STAND}.
 * The same scenario, start time and cues give the same samples, however the clock ticks.
 */
public final class Simulator implements SensorSource {
    private static final SourceInfo INFO = new SourceInfo(
            "Simulated patient",
            Origin.SIMULATED,
            Map.of(Placement.LEFT_FOOT, Insole.LAYOUT, Placement.RIGHT_FOOT, Insole.LAYOUT),
            true);

    private final Scenario scenario;
    private final Pacer pacer = new Pacer();
    private final CuedWalk truth;

    private Simulator(Scenario scenario) {
        this.scenario = scenario;
        this.truth = new CuedWalk(scenario);
    }

    /** A live source. */
    public static Simulator of(Scenario scenario) {
        return new Simulator(scenario);
    }

    /**
     * The same patient without a thread or a clock, told to walk at time 0.
     *
     * @param durationS above 0, and at most three hours
     */
    public static Simulation record(Scenario scenario, double durationS) {
        if (!(durationS > 0 && durationS <= WalkPlan.LONGEST_WALK_S)) {
            throw new IllegalArgumentException("A simulation lasts more than 0 s and at most three hours");
        }
        return new Simulation(scenario, durationS);
    }

    /** The true distance so long after the walk cue, given the cues so far. */
    public synchronized double walkedM(double sinceWalkS) {
        return truth.plan().walkedM(sinceWalkS);
    }

    /** When each length is completed, from the walk cue up to this time, given the cues so far. */
    public synchronized List<Double> lengthEndsS(double untilS) {
        return truth.plan().lengthEndsS(untilS);
    }

    @Override
    public SourceInfo info() {
        return INFO;
    }

    @Override
    public void start(SampleClock clock, SampleListener listener) {
        pacer.start(clock, listener, startS -> new SimulatorFeed(scenario, startS));
    }

    @Override
    public synchronized void cue(Cue cue, double atS) {
        pacer.cue(cue, atS);
        truth.follow(cue, atS);
    }

    @Override
    public void close() {
        pacer.close();
    }
}
