package health.corridor.analytics.activity.papers.antos;

import health.corridor.analytics.activity.method.Bytes;
import health.corridor.analytics.activity.papers.fit.Confidence;
import health.corridor.analytics.activity.papers.fit.Numbers;
import health.corridor.analytics.activity.papers.fit.Progress;
import health.corridor.analytics.activity.papers.fit.Row;
import health.corridor.analytics.activity.papers.fit.Rows;
import health.corridor.analytics.activity.papers.fit.Split;
import health.corridor.analytics.activity.papers.fit.Svm;
import health.corridor.analytics.activity.papers.fit.SvmBudget;
import health.corridor.analytics.activity.papers.fit.SvmSetting;
import health.corridor.analytics.activity.papers.panel.Example;
import health.corridor.analytics.activity.papers.panel.Expert;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The SVM that gives each state's probability for one clip.
 *
 * @param slope turns a margin between two states into the log of their odds
 * @param live turns the chain's odds into the chance of being right, when it has seen earlier clips alone
 * @param smoothed the same, when it has also seen later ones
 */
record Observer(Svm svm, float slope, Confidence live, Confidence smoothed) implements Expert {
    /** No state is ever ruled out, not even one that this kit never saw. */
    private static final double FLOOR = 1e-4;

    private static final float[] SLOPES = {1, 1.5f, 2, 3, 4, 6};

    /** A clip, as a machine that had not learned from it saw it. */
    private record Sighting(Row row, int[] states, double[][] margins) {}

    /** The probability of each of so many states. */
    double[] evidence(float[] row, int states) {
        return couple(svm.labels(), svm.margins(row), slope, states);
    }

    /** Joins the odds of all pairs into one probability for each state (Price, Knerr, Personnaz and Dreyfus 1994). */
    static double[] couple(int[] known, double[][] margins, double slope, int states) {
        double[] chances = new double[states];
        Arrays.fill(chances, FLOOR);
        for (int a = 0; a < known.length; a++) {
            double odds = 0;
            for (double margin : margins[a]) {
                odds += FastMath.exp(-slope * margin);
            }
            chances[known[a]] += 1 / odds;
        }
        return Numbers.normalised(chances);
    }

    /** Fits the machine. The slope and the confidence come from clips that smaller machines had not learned from. */
    static Observer teach(States states, List<Row> rows, SvmBudget budget, Progress progress) {
        UnaryOperator<List<Row>> thin = training -> Rows.capped(training, budget.searchRows());
        SvmSetting setting = SvmSetting.search(rows, thin, budget.testRows(), progress.between(0, 0.4))
                .setting();
        List<Sighting> sightings = new ArrayList<>();
        List<Split> splits = Split.of(rows);
        Progress testing = progress.between(0.4, 0.7);
        for (int s = 0; s < splits.size(); s++) {
            Svm inner = setting.fit(
                    Rows.capped(splits.get(s).training(), budget.rows() / 2), testing.step(s, splits.size()));
            for (Row row : runs(splits.get(s).test(), 4 * budget.testRows())) {
                sightings.add(new Sighting(row, inner.labels(), inner.margins(row.values())));
            }
        }
        double[] likelihoods = new double[SLOPES.length];
        Arrays.setAll(
                likelihoods,
                i -> sightings.stream()
                        .mapToDouble(seen -> FastMath.log(evidence(seen, SLOPES[i], states)[seen.row.label()]))
                        .sum());
        float slope = SLOPES[Numbers.largest(likelihoods)];
        return new Observer(
                setting.fit(Rows.capped(rows, budget.rows()), progress.between(0.7, 1)),
                slope,
                confidence(states, sightings, slope, true),
                confidence(states, sightings, slope, false));
    }

    /** About so many rows at most, in runs of two minutes so that the chain has neighbours to work on. */
    private static List<Row> runs(List<Row> rows, int most) {
        int run = 60;
        List<List<Row>> runs = IntStream.iterate(0, at -> at < rows.size(), at -> at + run)
                .mapToObj(at -> rows.subList(at, Math.min(rows.size(), at + run)))
                .toList();
        return Rows.spread(runs, most / run).stream().flatMap(List::stream).toList();
    }

    private static double[] evidence(Sighting seen, float slope, States states) {
        return couple(seen.states, seen.margins, slope, states.chain().answers().size());
    }

    private static Confidence confidence(States states, List<Sighting> sightings, float slope, boolean live) {
        List<String> answers = states.chain().answers();
        List<Example> clips = states.examples().all();
        List<Confidence.Outcome> outcomes = new ArrayList<>();
        Decoder<Row> decoder = new Decoder<>(
                states.chain(),
                live,
                (row, guess) -> outcomes.add(new Confidence.Outcome(
                        guess.score(), answers.get(guess.label()).equals(answers.get(row.label())))));
        for (int i = 0; i < sightings.size(); i++) {
            Row row = sightings.get(i).row;
            if (i > 0
                    && !clips.get(row.example())
                            .follows(clips.get(sightings.get(i - 1).row.example()))) {
                decoder.restart();
            }
            decoder.add(row, evidence(sightings.get(i), slope, states));
        }
        decoder.restart();
        return Confidence.fit(outcomes);
    }

    @Override
    public String describe() {
        return svm.labels().length + " states; " + svm.describe();
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        svm.write(out);
        Bytes.writeFloats(out, new float[] {slope});
        live.write(out);
        smoothed.write(out);
    }

    static Observer read(ByteBuffer in, int width, int states) {
        return new Observer(
                Svm.read(in, width, states), Numbers.floats(in, 1)[0], Confidence.read(in), Confidence.read(in));
    }
}
