package health.corridor.clinic.studio.live;

import health.corridor.analytics.activity.ActivityClassifier;
import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.walktest.live.ActivityLabels;
import health.corridor.text.Failures;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.stream.Collectors;

/** What the models make of the sensors at this moment. Nothing is kept of it, and a fault here stops no recording. */
final class LiveLabels {
    /** Over a minute of blocks from four sensors. The models see any more as a gap. */
    private static final int CAPACITY = 32_768;

    private final Queue<Signal> waiting = new ArrayBlockingQueue<>(CAPACITY);
    private final ActivityClassifier classifier;
    private volatile Map<String, String> current = Map.of();
    private volatile String trouble = "";

    LiveLabels(List<ActivityModel> models) {
        this.classifier = ActivityClassifier.live(models);
    }

    void accept(Signal block) {
        waiting.offer(block);
    }

    synchronized void advanceTo(double nowS) {
        if (!trouble.isEmpty()) {
            return;
        }
        try {
            for (Signal block = waiting.poll(); block != null; block = waiting.poll()) {
                classifier.accept(block);
            }
            classifier.advanceTo(nowS);
            current = classifier.tracks().stream()
                    .collect(Collectors.toMap(
                            track -> track,
                            track -> classifier
                                    .current(track)
                                    .map(ActivityLabels::of)
                                    .orElse(ActivitySpan.UNKNOWN)));
        } catch (RuntimeException e) {
            current = Map.of();
            trouble = Failures.sentence(e);
        }
    }

    Map<String, String> current() {
        return current;
    }

    String trouble() {
        return trouble;
    }
}
