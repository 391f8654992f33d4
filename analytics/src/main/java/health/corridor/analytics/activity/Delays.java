package health.corridor.analytics.activity;

import health.corridor.analytics.signal.LabelSpan;
import java.util.ArrayList;
import java.util.List;

/** How long each labelled change between still and moving takes to show. */
final class Delays {
    /** Labels further apart than this do not say when the change came. */
    private static final double ADJOINING_S = 0.5;

    private enum State {
        STILL,
        MOVING,
        NEITHER;

        static State of(String label) {
            return switch (ActivityScores.pooled(label)) {
                case ActivityScores.STILL, "lying" -> STILL;
                case ActivitySpan.UNKNOWN, "driving" -> NEITHER;
                default -> MOVING;
            };
        }
    }

    private Delays() {}

    /** One delay for each change; infinite when the new state is not shown while it lasts. */
    static List<Double> of(List<LabelSpan> truth, List<ActivitySpan> said) {
        List<Double> delaysS = new ArrayList<>();
        for (int i = 1; i < truth.size(); i++) {
            State before = State.of(truth.get(i - 1).label());
            State after = State.of(truth.get(i).label());
            double changeS = truth.get(i).startS();
            boolean changes = before != after && before != State.NEITHER && after != State.NEITHER;
            if (changes && changeS - truth.get(i - 1).endS() <= ADJOINING_S) {
                delaysS.add(shownAtS(said, after, changeS, endOfStateS(truth, i)) - changeS);
            }
        }
        return delaysS;
    }

    private static double endOfStateS(List<LabelSpan> truth, int from) {
        State state = State.of(truth.get(from).label());
        int last = from;
        while (last + 1 < truth.size() && State.of(truth.get(last + 1).label()) == state) {
            last++;
        }
        return truth.get(last).endS();
    }

    private static double shownAtS(List<ActivitySpan> said, State state, double fromS, double toS) {
        return said.stream()
                .filter(span -> span.endS() > fromS && span.startS() < toS && State.of(span.label()) == state)
                .mapToDouble(span -> Math.max(fromS, span.startS()))
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
