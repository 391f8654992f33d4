package health.corridor.ui.labelling;

import static java.util.Objects.requireNonNull;

import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.labelling.Span;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.ui.form.Entry;
import health.corridor.ui.kit.Widgets;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javafx.event.ActionEvent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A field for each sensor's time offset. Enter or leaving the field applies it; Up and Down step it. */
final class OffsetPanel extends VBox {
    /** The records take no more. */
    static final int LARGEST_H = 48;

    private static final double STEP_S = 0.01;
    private static final Pattern SECONDS = Pattern.compile("[-+]?(\\d{1,6}([.,]\\d{0,3})?|[.,]\\d{1,3})");

    private final EditorViewModel model;
    private final Map<Placement, Entry> fields = new EnumMap<>(Placement.class);
    private final Map<Placement, Double> shownS = new EnumMap<>(Placement.class);

    /** {@code done} gives the keys back to the timeline. */
    OffsetPanel(EditorViewModel model, Runnable done) {
        super(4);
        this.model = model;
        getChildren().add(Widgets.label(Messages.text("labelling.offsets"), "text-bold"));
        model.sensors().forEach(sensor -> add(sensor.placement(), done));
        model.onChange(this::refresh);
    }

    /** Seconds to the millisecond, with a decimal point or comma, as far as the records allow; blank is none. */
    static OptionalDouble parse(String typed) {
        String text = typed.strip().replace('−', '-');
        double offsetS = text.isEmpty()
                ? 0
                : SECONDS.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        return Math.abs(offsetS) <= TimeUnit.HOURS.toSeconds(LARGEST_H)
                ? OptionalDouble.of(offsetS)
                : OptionalDouble.empty();
    }

    void focus() {
        fields.values().stream().findFirst().ifPresent(Entry::focus);
    }

    /** Applies whatever has been typed and not yet entered. */
    void applyTyped() {
        fields.keySet().forEach(this::apply);
    }

    private void add(Placement sensor, Runnable done) {
        Entry field = new Entry("offset-" + sensor.id(), "", "", 1, false);
        field.describe(Messages.text("labelling.offsetOf", Messages.name(sensor)));
        fields.put(sensor, field);
        field.addEventHandler(ActionEvent.ACTION, event -> {
            if (apply(sensor)) {
                done.run();
            }
        });
        field.focusWithinProperty().addListener((property, was, is) -> {
            if (!is) {
                apply(sensor);
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN) {
                step(sensor, (key.getCode() == KeyCode.UP ? STEP_S : -STEP_S) * (key.isShiftDown() ? 10 : 1));
                key.consume();
            } else if (key.getCode() == KeyCode.ESCAPE) {
                field.value().set(text(sensor));
            }
        });
        Label name = Widgets.label(Messages.name(sensor), "offset-name");
        HBox.setHgrow(field, Priority.ALWAYS);
        getChildren().add(new HBox(name, field));
    }

    private void step(Placement sensor, double byS) {
        if (apply(sensor)) {
            field(sensor)
                    .value()
                    .set(Formats.plain(Span.rounded(model.labelling().offsetS(sensor) + byS)));
            apply(sensor);
        }
    }

    private boolean apply(Placement sensor) {
        Entry field = field(sensor);
        if (field.value().get().equals(text(sensor))) {
            return true;
        }
        OptionalDouble offsetS = parse(field.value().get());
        offsetS.ifPresentOrElse(
                seconds -> model.act(() -> model.editor().offset(sensor, seconds)),
                () -> field.showError(Messages.text("labelling.badOffset", LARGEST_H)));
        return offsetS.isPresent();
    }

    private void refresh() {
        fields.forEach((sensor, field) -> {
            Double offsetS = model.labelling().offsetS(sensor);
            if (!offsetS.equals(shownS.put(sensor, offsetS))) {
                field.value().set(text(sensor));
            }
        });
    }

    private Entry field(Placement sensor) {
        return requireNonNull(fields.get(sensor));
    }

    private String text(Placement sensor) {
        return Formats.plain(model.labelling().offsetS(sensor));
    }
}
