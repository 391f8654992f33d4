package health.corridor.drivers.source;

import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.analytics.signal.Vitals;
import health.corridor.drivers.source.model.WalkPlan;
import java.util.ArrayList;
import java.util.List;

/** A finished simulation and its truth. Time 0 is the walk cue. Immutable. */
public final class Simulation {
    private final Recording recording;
    private final List<Vitals> vitals;
    private final WalkPlan plan;
    private final double durationS;

    Simulation(Scenario scenario, double durationS) {
        List<Signal> blocks = new ArrayList<>();
        List<Vitals> readings = new ArrayList<>();
        SimulatorFeed feed = new SimulatorFeed(scenario, 0);
        feed.cue(Cue.WALK, 0);
        feed.advanceTo(durationS, new SampleListener() {
            @Override
            public void onSignal(Signal block) {
                blocks.add(block);
            }

            @Override
            public void onVitals(Vitals reading) {
                readings.add(reading);
            }
        });
        this.recording = Recording.of(blocks);
        this.vitals = List.copyOf(readings);
        this.plan = feed.plan();
        this.durationS = durationS;
    }

    /** The samples of both insoles. */
    public Recording recording() {
        return recording;
    }

    /** The oximeter's readings, one a second. */
    public List<Vitals> vitals() {
        return vitals;
    }

    /** The true distance at a time; it stops growing at the end of the simulation. */
    public double walkedM(double timeS) {
        return plan.walkedM(Math.min(timeS, durationS));
    }

    /** When each length of the course was completed. */
    public List<Double> lengthEndsS() {
        return plan.lengthEndsS(durationS);
    }
}
