package health.corridor.clinic.studio.live;

import health.corridor.clinic.studio.Script;
import health.corridor.clinic.studio.StudySpan;

/** Takes a script through its steps from time 0. Labels get the script's own times, however late it is advanced. */
final class ScriptRun {
    private final Script script;
    private final LabelLog labels;
    private Guidance.Phase phase = Guidance.Phase.MARGIN;
    private int index;
    private double stepLeftS;
    private double phaseEndS;

    ScriptRun(Script script, LabelLog labels) {
        this.script = script;
        this.labels = labels;
        approach(0, 0);
    }

    Guidance at(double nowS) {
        while (nowS >= phaseEndS) {
            if (phase == Guidance.Phase.MARGIN) {
                Script.Step step = script.steps().get(index);
                labels.begin(step.track(), step.label(), StudySpan.SCRIPT, phaseEndS);
                phase = Guidance.Phase.STEP;
                phaseEndS += stepLeftS;
            } else {
                endLabel(phaseEndS);
                approach(index + 1, phaseEndS);
            }
        }
        return new Guidance(script, phase, index, Double.isFinite(phaseEndS) ? phaseEndS - nowS : stepLeftS);
    }

    /** A pause is unlabelled. After it comes a margin, and then what was left of the step. */
    void pauseOrResume(double nowS) {
        Guidance now = at(nowS);
        if (phase == Guidance.Phase.PAUSED) {
            margin(nowS);
        } else if (phase != Guidance.Phase.DONE) {
            endLabel(nowS);
            stepLeftS = phase == Guidance.Phase.STEP ? now.leftS() : stepLeftS;
            hold(Guidance.Phase.PAUSED);
        }
    }

    /** Gives up the step in hand; what has been labelled of it stays. A paused script stays paused. */
    void skip(double nowS) {
        Guidance.Phase was = at(nowS).phase();
        endLabel(nowS);
        approach(index + 1, nowS);
        if (was == Guidance.Phase.PAUSED && phase != Guidance.Phase.DONE) {
            hold(was);
        }
    }

    private void endLabel(double atS) {
        if (phase == Guidance.Phase.STEP) {
            labels.end(script.steps().get(index).track(), atS);
        }
    }

    private void approach(int step, double atS) {
        index = Math.min(step, script.steps().size());
        if (index == script.steps().size()) {
            stepLeftS = 0;
            hold(Guidance.Phase.DONE);
        } else {
            stepLeftS = script.steps().get(index).seconds();
            margin(atS);
        }
    }

    private void margin(double fromS) {
        phase = Guidance.Phase.MARGIN;
        phaseEndS = fromS + script.marginS();
    }

    private void hold(Guidance.Phase next) {
        phase = next;
        phaseEndS = Double.POSITIVE_INFINITY;
    }
}
