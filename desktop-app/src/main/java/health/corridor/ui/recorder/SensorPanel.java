package health.corridor.ui.recorder;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.studio.live.Recorder;
import health.corridor.clinic.walktest.live.SensorView;
import health.corridor.drivers.device.DeviceRole;
import health.corridor.drivers.device.DeviceStatus;
import health.corridor.text.DeviceWords;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Theme;
import health.corridor.ui.kit.Widgets;
import health.corridor.ui.sensors.SensorWords;
import health.corridor.ui.sensors.SignalPicture;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The live signals, the health of each sensor, and what the models make of them. */
final class SensorPanel extends VBox {
    private final Label legs = Widgets.label("", "title-3");
    private final Label hands = Widgets.label("", "title-3");
    private final Label states = Widgets.label("");
    private final Label advice = Widgets.label("", "warning-box");
    private final SignalPicture signals;
    private final VBox models;

    SensorPanel(Theme theme) {
        super(8);
        signals = new SignalPicture(theme);
        signals.setMinHeight(0);
        setVgrow(signals, Priority.ALWAYS);
        legs.setMinWidth(220);
        models = new VBox(Widgets.label(Messages.text("recorder.modelsSay"), "field-label"), new HBox(16, legs, hands));
        getStyleClass().add("panel");
        setPrefWidth(500);
        setMinHeight(0);
        HBox.setHgrow(this, Priority.ALWAYS);
        getChildren().addAll(models, signals, states, advice);
    }

    /** Shows a sentence in place of sensors. */
    void say(String sentence) {
        Stream.of(models, signals, advice).forEach(part -> Widgets.show(part, false));
        states.setText(sentence);
    }

    void show(Recorder recorder) {
        Stream.of(models, signals).forEach(part -> Widgets.show(part, true));
        Map<DeviceRole, DeviceStatus> devices = recorder.devices();
        legs.setText(said(recorder, ActivitySpan.LEGS));
        hands.setText(said(recorder, ActivitySpan.HANDS));
        states.setText(recorder.views().stream()
                .map(view -> Messages.text(
                        "sensors.state",
                        Messages.name(view.placement()),
                        health(
                                view,
                                devices.get(DeviceRole.valueOf(view.placement().name())))))
                .collect(Collectors.joining("\n")));
        Widgets.say(advice, (SensorWords.advice(devices) + "\n" + recorder.trouble()).strip());
        signals.show(recorder.views());
    }

    /** The sensors that send nothing, or the same values over and over. */
    static List<Placement> failed(Recorder recorder) {
        return recorder.views().stream()
                .filter(view -> view.state() != SensorView.State.STREAMING)
                .map(SensorView::placement)
                .toList();
    }

    private static String said(Recorder recorder, String track) {
        String label = recorder.liveLabels().get(track);
        return label == null ? Messages.text("recorder.notSensed", LabelWords.of(track)) : LabelWords.of(track, label);
    }

    private static String health(SensorView view, @Nullable DeviceStatus device) {
        if (device != null && device.state() != DeviceStatus.State.STREAMING) {
            return DeviceWords.state(device);
        }
        if (view.state() != SensorView.State.STREAMING) {
            return Messages.name(view.state());
        }
        String rate = Messages.text(
                "sensors.streaming",
                Formats.whole(device == null ? view.rateHz() : device.rateHz().orElse(view.rateHz())));
        return device == null
                ? rate
                : Messages.text(
                        "recorder.health",
                        rate,
                        DeviceWords.loss(device),
                        DeviceWords.battery(device).toLowerCase(Locale.ROOT));
    }
}
