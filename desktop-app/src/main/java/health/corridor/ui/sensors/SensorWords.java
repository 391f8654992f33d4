package health.corridor.ui.sensors;

import health.corridor.clinic.walktest.live.SensorFeed;
import health.corridor.clinic.walktest.live.SensorView;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The state of sensors in words. */
public final class SensorWords {
    private SensorWords() {}

    /** A line for each sensor of a feed. */
    public static String states(SensorFeed feed) {
        Stream<String> sensors = feed.views().stream()
                .map(view -> Messages.text(
                        "sensors.state",
                        Messages.name(view.placement()),
                        view.state() == SensorView.State.STREAMING
                                ? Messages.text("sensors.streaming", Formats.whole(view.rateHz()))
                                : Messages.name(view.state())));
        return Stream.concat(
                        sensors,
                        Stream.of(
                                Messages.text(feed.info().hasVitals() ? "sensors.oximeter" : "sensors.noOximeter"),
                                feed.trouble()))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** A sentence on the sensors that have failed; empty when none has. */
    public static String failures(List<SensorView> sensors) {
        String failed = sensors.stream()
                .filter(view -> view.state() != SensorView.State.STREAMING)
                .map(view ->
                        Messages.text("sensors.state", Messages.name(view.placement()), Messages.name(view.state())))
                .collect(Collectors.joining(". "));
        return failed.isEmpty() ? "" : Messages.text("sensors.failed", failed);
    }
}
