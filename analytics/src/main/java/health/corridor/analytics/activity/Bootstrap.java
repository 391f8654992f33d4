package health.corridor.analytics.activity;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** How far a macro-F1 would move with other people: the percentile bootstrap (Efron 1979), drawing whole people. */
final class Bootstrap {
    private static final int DRAWS = 1000;

    private Bootstrap() {}

    /** @param people for each person and class: the seconds right, labelled, and said */
    static ScoreRange interval(List<int[][]> people) {
        Random random = new Random(1);
        double[] scores = new double[DRAWS];
        for (int draw = 0; draw < DRAWS; draw++) {
            long[][] sums = new long[people.get(0).length][3];
            for (int i = 0; i < people.size(); i++) {
                int[][] person = people.get(random.nextInt(people.size()));
                for (int c = 0; c < sums.length; c++) {
                    for (int k = 0; k < 3; k++) {
                        sums[c][k] += person[c][k];
                    }
                }
            }
            scores[draw] = macroF1(sums);
        }
        Arrays.sort(scores);
        return new ScoreRange(scores[DRAWS / 40], scores[DRAWS - 1 - DRAWS / 40]);
    }

    private static double macroF1(long[][] classes) {
        double sum = 0;
        int count = 0;
        for (long[] counts : classes) {
            if (counts[1] > 0) {
                sum += 2.0 * counts[0] / (counts[1] + counts[2]);
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }
}
