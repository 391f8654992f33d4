package health.corridor.analytics.activity;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import java.util.List;
import java.util.function.DoubleFunction;

/** Made-up phone and wrist signals, and a small model of them. They test behaviour, never accuracy. */
final class Worn {
    static final ActivityTrainer LEGS = ActivityTrainer.of("legs", "default");
    static final ActivityModel MODEL = LEGS.train(List.of(person("a", 1), person("b", 1.1), person("c", 0.9)));

    private Worn() {}

    /** A tilted sensor that swings at some frequency. */
    static DoubleFunction<double[]> swinging(double hertz, double size) {
        DoubleFunction<double[]> noise = Made.noise(0, 0.03, 0.2);
        return timeS -> {
            double phase = 2 * Math.PI * hertz * timeS;
            double[] row = noise.apply(timeS);
            row[0] += 6 + size * Math.sin(phase);
            row[2] += 7.76 + size / 2 * Math.cos(phase);
            row[4] += 20 * size * Math.cos(phase);
            return row;
        };
    }

    static DoubleFunction<double[]> sitting() {
        return swinging(0.3, 0.05);
    }

    static DoubleFunction<double[]> walking() {
        return swinging(1.8, 3);
    }

    static Signal signal(Placement at, double fromS, double toS, DoubleFunction<double[]> row) {
        return Made.signal(at, Made.MOTION, fromS, toS, 50, row);
    }

    static LabelSpan label(double startS, double endS, String name) {
        return new LabelSpan(startS, endS, "legs", name, "script");
    }

    static LabelledRecording recording(String person, List<Signal> signals, LabelSpan... labels) {
        return LabelledRecording.of(person, person + "/1", Recording.of(signals), List.of(labels));
    }

    /** Sits for 20 s and walks for 20 s, with a phone and a wrist sensor. */
    static LabelledRecording person(String code, double pace) {
        DoubleFunction<double[]> day = Made.until(20, sitting(), swinging(1.8 * pace, 3));
        return recording(
                code,
                List.of(signal(Placement.WRIST, 0, 40, day), signal(Placement.PHONE, 0, 40, day)),
                label(0, 20, "sitting"),
                label(20, 40, "walking"));
    }

    static List<ActivitySpan> classify(List<ActivityModel> models, boolean live, Signal... signals) {
        ActivityClassifier classifier = ActivityClassifier.of(models, live);
        Recording.of(List.of(signals)).play(classifier::accept);
        return classifier.finish();
    }
}
