package health.corridor.analytics.activity.papers.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How one setting of a learner did on rows that it had not learned from. */
public record Trial(List<Answer> answers) {
    /** What was said of a row. */
    public record Answer(Row row, Guess guess) {
        /** Whether the guess is the row's class. */
        public boolean isRight() {
            return row.label() == guess.label();
        }
    }

    /**
     * Tries several settings on every {@link Split} of the rows.
     *
     * @param mostTested how many rows of each split to test on
     * @param learner gives a classifier for each setting, in one call so that they can share work
     */
    public static List<Trial> of(
            List<Row> rows,
            int settings,
            int mostTested,
            BiFunction<List<Row>, Progress, List<? extends Classifier>> learner,
            Progress progress) {
        List<Trial> trials = Stream.generate(() -> new Trial(new ArrayList<>()))
                .limit(settings)
                .toList();
        List<Split> splits = Split.of(rows);
        for (int s = 0; s < splits.size(); s++) {
            Progress step = progress.step(s, splits.size());
            List<? extends Classifier> classifiers = learner.apply(splits.get(s).training(), step.between(0, 0.7));
            List<Row> test = Rows.spread(splits.get(s).test(), mostTested);
            Progress testing = step.between(0.7, 1);
            for (int setting = 0; setting < settings; setting++) {
                testing.step(setting, settings);
                for (Row row : test) {
                    trials.get(setting)
                            .answers
                            .add(new Answer(row, classifiers.get(setting).classify(row.values())));
                }
            }
        }
        return trials;
    }

    /** The first of the trials with the highest macro-F1. */
    public static int best(List<Trial> trials) {
        return Numbers.largest(trials.stream().mapToDouble(Trial::macroF1).toArray());
    }

    /** The mean F1 of the classes that were tested; 0 when none was. */
    public double macroF1() {
        int classes = 1
                + answers.stream()
                        .mapToInt(answer -> Math.max(answer.row.label(), answer.guess.label()))
                        .max()
                        .orElse(0);
        int[] labelled = new int[classes];
        int[] said = new int[classes];
        int[] right = new int[classes];
        for (Answer answer : answers) {
            labelled[answer.row.label()]++;
            said[answer.guess.label()]++;
            right[answer.row.label()] += answer.isRight() ? 1 : 0;
        }
        return IntStream.range(0, classes)
                .filter(label -> labelled[label] > 0)
                .mapToDouble(label -> 2.0 * right[label] / (labelled[label] + said[label]))
                .average()
                .orElse(0);
    }

    /** The chance of being right, as these answers show it. */
    public Confidence confidence() {
        return Confidence.fit(answers.stream()
                .map(answer -> new Confidence.Outcome(answer.guess.score(), answer.isRight()))
                .toList());
    }
}
