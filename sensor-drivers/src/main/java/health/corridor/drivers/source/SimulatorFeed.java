package health.corridor.drivers.source;

import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.source.model.Feet;
import health.corridor.drivers.source.model.Insole;
import health.corridor.drivers.source.model.Oximeter;
import health.corridor.drivers.source.model.Side;
import health.corridor.drivers.source.model.WalkPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Joins the simulated patient's feet, insoles and oximeter, and passes the cues on to them. */
final class SimulatorFeed implements Feed {
    private final CuedWalk walk;
    private final Feet feet = new Feet();
    private final List<InsoleRadio> radios = new ArrayList<>();
    private final Oximeter oximeter;
    private final double startS;
    private double reachedS;
    private long readings;

    SimulatorFeed(Scenario scenario, double startS) {
        Scenario.Settings settings = scenario.settings();
        this.startS = startS;
        reachedS = startS;
        walk = new CuedWalk(scenario);
        SplittableRandom seeds = new SplittableRandom(settings.seed);
        for (Side side : Side.values()) {
            Insole insole = new Insole(feet, side, settings.rateHz, settings.mounting, seeds.split());
            Placement placement =
                    (side == Side.LEFT) != settings.swappedSides ? Placement.LEFT_FOOT : Placement.RIGHT_FOOT;
            radios.add(new InsoleRadio(insole, placement, settings, startS, seeds.split()));
        }
        oximeter = new Oximeter(settings.heartRate, settings.spo2, seeds.split());
    }

    WalkPlan plan() {
        return walk.plan();
    }

    @Override
    public void advanceTo(double timeS, SampleListener listener) {
        radios.forEach(radio -> radio.advanceTo(timeS, walk.cueS(), listener));
        for (; startS + readings < timeS; readings++) {
            double atS = startS + readings;
            listener.onVitals(oximeter.nextSecond(atS, walk.plan().isWalking(atS - walk.cueS())));
        }
        reachedS = timeS;
    }

    @Override
    public void cue(Cue cue, double atS) {
        if (walk.follow(cue, atS)) {
            feet.follow(walk.plan(), walk.cueS(), reachedS);
        } else if (cue == Cue.STAMP_LEFT && !walk.underWay()) {
            feet.stampLeft(reachedS);
        }
    }
}
