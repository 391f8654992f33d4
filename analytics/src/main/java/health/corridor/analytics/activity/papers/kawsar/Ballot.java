package health.corridor.analytics.activity.papers.kawsar;

import health.corridor.analytics.activity.papers.fit.Progress;
import health.corridor.analytics.activity.papers.fit.Trial;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The outcome of one vote.
 *
 * @param voters a bit for each sensor that voted
 * @param winner the class with the most votes, or {@link #NONE} after a tie
 * @param votes how many votes it had
 */
record Ballot(int voters, int winner, int votes) {
    /** No vote, or no winner. */
    static final int NONE = -1;

    /** Three kinds of sensor at each of four placements. */
    static final int MOST_VOTERS = 12;

    /** Counts the choices of the sensors whose bits are set. */
    static Ballot count(int[] choices, int subset) {
        int voters = 0;
        int winner = NONE;
        int most = 0;
        for (int a = 0; a < choices.length; a++) {
            if ((subset >> a & 1) == 0 || choices[a] == NONE) {
                continue;
            }
            voters |= 1 << a;
            int votes = 0;
            for (int b = a; b < choices.length; b++) {
                votes += choices[b] == choices[a] ? subset >> b & 1 : 0;
            }
            if (votes >= most) {
                winner = votes > most ? choices[a] : NONE;
                most = votes;
            }
        }
        return new Ballot(voters, winner, most);
    }

    /**
     * For each set of voters and number of votes, how often such a winner was right in the sensors' trials. It is one
     * half where that never occurred.
     */
    static float[][] confidences(List<Trial> trials, Progress progress) {
        int sensors = trials.size();
        Map<Integer, int[]> choicesAndTruth = new HashMap<>();
        for (int sensor = 0; sensor < sensors; sensor++) {
            for (Trial.Answer answer : trials.get(sensor).answers()) {
                int[] choices = choicesAndTruth.computeIfAbsent(answer.row().example(), example -> {
                    int[] none = new int[sensors + 1];
                    Arrays.fill(none, NONE);
                    return none;
                });
                choices[sensor] = answer.guess().label();
                choices[sensors] = answer.row().label();
            }
        }
        float[][] confidences = new float[1 << sensors][sensors + 1];
        for (int subset = 0; subset < confidences.length; subset++) {
            progress.step(subset, confidences.length);
            int[] won = new int[sensors + 1];
            int[] right = new int[sensors + 1];
            for (int[] choices : choicesAndTruth.values()) {
                Ballot ballot = count(choices, subset);
                if (ballot.voters == subset && ballot.winner != NONE) {
                    won[ballot.votes]++;
                    right[ballot.votes] += ballot.winner == choices[sensors] ? 1 : 0;
                }
            }
            for (int votes = 0; votes <= sensors; votes++) {
                confidences[subset][votes] = (right[votes] + 1f) / (won[votes] + 2);
            }
        }
        return confidences;
    }
}
