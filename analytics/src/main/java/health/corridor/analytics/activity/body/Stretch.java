package health.corridor.analytics.activity.body;

import health.corridor.analytics.activity.method.Truth;
import health.corridor.analytics.activity.tick.Ticks;
import health.corridor.analytics.signal.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An unbroken run of one sensor's ticks, resampled once for all the examples that are drawn from it.
 *
 * @param rotates for each tick, whether the gyroscope could be believed
 */
record Stretch(long firstTick, float[][] samples, BitSet rotates, Truth truth) {
    static List<Stretch> of(Signal signal, Truth truth) {
        List<Long> starts = new ArrayList<>();
        List<List<float[][]>> runs = new ArrayList<>();
        List<BitSet> rotations = new ArrayList<>();
        TickStream stream = new TickStream((tick, samples, hasRotation, follows) -> {
            if (!follows) {
                starts.add(tick);
                runs.add(new ArrayList<>());
                rotations.add(new BitSet());
            }
            List<float[][]> run = runs.get(runs.size() - 1);
            rotations.get(runs.size() - 1).set(run.size(), hasRotation);
            float[][] copy = new float[Window.AXES][];
            Arrays.setAll(copy, axis -> samples[axis].clone());
            run.add(copy);
        });
        stream.accept(signal);
        stream.finish();
        return IntStream.range(0, runs.size())
                .mapToObj(i -> new Stretch(starts.get(i), joined(runs.get(i)), rotations.get(i), truth))
                .toList();
    }

    private static float[][] joined(List<float[][]> ticks) {
        float[][] samples = new float[Window.AXES][ticks.size() * Window.STEP];
        for (int tick = 0; tick < ticks.size(); tick++) {
            for (int axis = 0; axis < Window.AXES; axis++) {
                System.arraycopy(ticks.get(tick)[axis], 0, samples[axis], tick * Window.STEP, Window.STEP);
            }
        }
        return samples;
    }

    /** The same samples with only some of their labels. */
    Stretch only(Set<String> labels) {
        return new Stretch(
                firstTick,
                samples,
                rotates,
                new Truth(truth.spans().stream()
                        .filter(span -> labels.contains(span.label()))
                        .toList()));
    }

    int ticks() {
        return samples[0].length / Window.STEP;
    }

    /** The label at a position, counted in samples. */
    @Nullable
    String labelAt(double sample) {
        return truth.at(Ticks.startS(firstTick) + sample * Ticks.LENGTH_S / Window.STEP);
    }
}
