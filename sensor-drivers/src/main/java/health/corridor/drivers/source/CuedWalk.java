package health.corridor.drivers.source;

import health.corridor.drivers.source.model.WalkPlan;

/** A scenario's walk as the cues so far have shaped it. */
final class CuedWalk {
    private final Scenario scenario;
    private final WalkPlan unstopped;
    private WalkPlan plan;
    private double cueS = Double.NaN;
    private boolean underWay;

    CuedWalk(Scenario scenario) {
        this.scenario = scenario;
        unstopped = scenario.plan(WalkPlan.LONGEST_WALK_S);
        plan = unstopped;
    }

    /** Returns whether the cue began or ended a walk. */
    boolean follow(Cue cue, double atS) {
        if (cue == Cue.WALK) {
            plan = unstopped;
            cueS = atS;
            underWay = true;
            return true;
        }
        if (cue == Cue.STAND && underWay) {
            plan = scenario.plan(atS - cueS);
            underWay = false;
            return true;
        }
        return false;
    }

    WalkPlan plan() {
        return plan;
    }

    /** The clock time of the last walk cue; NaN before the first, so that nothing timed from it happens. */
    double cueS() {
        return cueS;
    }

    boolean underWay() {
        return underWay;
    }
}
