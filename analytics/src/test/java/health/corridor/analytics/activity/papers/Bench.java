package health.corridor.analytics.activity.papers;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.method.Method;
import health.corridor.analytics.activity.method.Reader;
import health.corridor.analytics.activity.method.Sink;
import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.activity.method.Truth;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Made signals, and ways to run a method on them. A gait is a wave whose size and pace depend on its label. */
final class Bench {
    static final List<String> GAITS = List.of("sitting", "walking", "running");
    static final Layout MOTION = Layout.of(Channel.ACCELERATION, Channel.ROTATION);

    /** One call of a sink. */
    record Said(double startS, double endS, String label, double confidence) {}

    private Bench() {}

    static Method method(String name) {
        return Papers.all().stream()
                .filter(method -> method.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Each gait in turn, from time 0. */
    static Signal signal(
            Placement placement, Layout layout, double rateHz, double eachS, List<String> gaits, long seed) {
        Random random = new Random(seed);
        double[] timesS = new double[(int) (rateHz * eachS * gaits.size())];
        float[][] columns = new float[layout.columnCount()][timesS.length];
        for (int i = 0; i < timesS.length; i++) {
            timesS[i] = i / rateHz;
            int effort = GAITS.indexOf(gaits.get((int) (timesS[i] / eachS)));
            for (int c = 0; c < columns.length; c++) {
                double wave = Math.sin(2 * Math.PI * (0.4 + 0.45 * effort) * timesS[i] + c);
                columns[c][i] = (float) (c + 3 * effort * effort * (1 + wave) + 0.2 * random.nextGaussian());
            }
        }
        return new Signal(placement, layout, timesS, columns);
    }

    static Truth truth(String track, double eachS, List<String> labels) {
        return new Truth(IntStream.range(0, labels.size())
                .mapToObj(i -> new LabelSpan(i * eachS, (i + 1) * eachS, track, labels.get(i), ""))
                .toList());
    }

    /** A person who does each gait for 16 s. */
    static Take take(int person, Layout layout, Placement... placements) {
        List<Signal> signals = Arrays.stream(placements)
                .map(placement -> signal(placement, layout, 50, 16, GAITS, 10L * person + placement.ordinal()))
                .toList();
        return new Take("p" + person, "f" + person, signals, Map.of("legs", truth("legs", 16, GAITS)));
    }

    static Learned learn(String method, String track, List<Take> takes) {
        return method(method).learner(track, 1).learn(takes, share -> {});
    }

    static List<Said> read(Learned model, boolean live, Consumer<Reader> play) {
        List<Said> said = new ArrayList<>();
        Reader reader = model.reader(
                live, (startS, endS, label, confidence) -> said.add(new Said(startS, endS, label, confidence)));
        play.accept(reader);
        reader.finish();
        return said;
    }

    static List<Said> read(Learned model, boolean live, Signal... signals) {
        return read(model, live, reader -> Recording.of(List.of(signals)).play(reader::accept));
    }

    static List<String> labelsAt(List<Said> said, double... timesS) {
        return Arrays.stream(timesS)
                .mapToObj(timeS -> said.stream()
                        .filter(span -> span.startS <= timeS && timeS < span.endS)
                        .map(Said::label)
                        .findFirst()
                        .orElse(Sink.UNKNOWN))
                .toList();
    }

    static Signal between(Signal signal, double fromS, double toS) {
        return signal.slice(signal.indexAt(fromS), signal.indexAt(toS));
    }

    static byte[] bytes(Learned model) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            model.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Decisions are in order, do not overlap, and have one of the model's labels and a chance. */
    static void assertSound(Learned model, List<Said> said) {
        double endS = Double.NEGATIVE_INFINITY;
        for (Said span : said) {
            boolean labelled = span.label.equals(Sink.UNKNOWN)
                    ? span.confidence == 0
                    : model.labels().contains(span.label);
            boolean sound = labelled
                    && span.startS >= endS
                    && span.endS > span.startS
                    && span.confidence >= 0
                    && span.confidence <= 1;
            assertThat(sound).as("%s after %s", span, endS).isTrue();
            endS = span.endS;
        }
    }
}
