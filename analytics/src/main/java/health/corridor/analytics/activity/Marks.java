package health.corridor.analytics.activity;

import health.corridor.analytics.signal.Interval;
import health.corridor.analytics.signal.LabelSpan;
import java.util.ArrayList;
import java.util.List;

/**
 * One recording's answers beside its labels, at the middle of every labelled second.
 *
 * @param poolsPostures whether the legs were judged from the feet, which hardly tell one posture from another
 */
record Marks(String person, boolean poolsPostures, List<Second> seconds, List<Double> delaysS) {
    record Second(String truth, String said, double confidence) {}

    /**
     * Labels may outlast the samples by a moment, so the first and last span reach out to the nearest second. With no
     * answer on the track, every second is a miss.
     */
    static Marks of(String track, LabelledRecording recording, List<ActivitySpan> answers) {
        List<ActivitySpan> spans =
                answers.stream().filter(span -> span.track().equals(track)).toList();
        if (spans.isEmpty()) {
            Interval all = recording.extent();
            spans = List.of(new ActivitySpan(all.startS(), all.endS(), track, ActivitySpan.UNKNOWN, 0));
        }
        double fromS = Math.floor(spans.get(0).startS());
        double toS = Math.ceil(spans.get(spans.size() - 1).endS());
        List<LabelSpan> labels = recording.labels(track);
        List<Second> seconds = new ArrayList<>();
        int at = 0;
        for (LabelSpan label : labels) {
            double timeS = Math.ceil(Math.max(label.startS(), fromS) - 0.5) + 0.5;
            for (; timeS < Math.min(label.endS(), toS); timeS++) {
                while (at + 1 < spans.size() && spans.get(at).endS() <= timeS) {
                    at++;
                }
                seconds.add(new Second(
                        label.label(), spans.get(at).label(), spans.get(at).confidence()));
            }
        }
        boolean legs = track.equals(ActivitySpan.LEGS);
        return new Marks(
                recording.person(), legs && recording.hasFoot(), seconds, legs ? Delays.of(labels, spans) : List.of());
    }
}
