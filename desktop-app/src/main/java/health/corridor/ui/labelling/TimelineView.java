package health.corridor.ui.labelling;

import health.corridor.clinic.labelling.Envelope;
import health.corridor.clinic.labelling.Pyramid;
import health.corridor.text.Messages;
import health.corridor.ui.chart.Hue;
import health.corridor.ui.chart.Pen;
import health.corridor.ui.kit.Theme;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The overview, ruler, tracks and lanes on one time axis. However often the model changes, it is drawn once a frame. */
final class TimelineView extends Region {
    private static final double INSET = 4;

    private final EditorViewModel model;
    private final Theme theme;
    private final ImageView shapes = new ImageView();
    private final Canvas words = new Canvas();
    private final Captions captions = new Captions();
    private Map<Stretch, Envelope> envelopes = new HashMap<>();
    private @Nullable Raster raster;

    private record Stretch(Pyramid sensor, double fromS, double toS, int pixels) {}

    TimelineView(EditorViewModel model, Theme theme) {
        this.model = model;
        this.theme = theme;
        setId("timeline");
        getStyleClass().add("timeline");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleRoleDescription(Messages.text("labelling.timeline"));
        setAccessibleHelp(Messages.text("labelling.hint"));
        setMinSize(0, 0);
        setPrefSize(0, 0);
        shapes.setSmooth(false);
        for (Node layer : List.of(shapes, words)) {
            layer.setManaged(false);
            layer.relocate(INSET, INSET);
            getChildren().add(layer);
        }
        words.addEventHandler(MouseEvent.MOUSE_PRESSED, press -> requestFocus());
        new Pointer(model, this::rows).follow(words);
        theme.paint(this, this::redraw);
    }

    /** Draws in the next frame. */
    void redraw() {
        requestLayout();
    }

    /** Gives a screen reader these words. */
    void announce(String text) {
        if (!text.equals(getAccessibleText())) {
            setAccessibleText(text);
            notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        }
    }

    private Rows rows() {
        return new Rows(
                Math.max(1, Math.floor(getWidth() - 2 * INSET)),
                Math.max(1, Math.floor(getHeight() - 2 * INSET)),
                model.tracks().size(),
                model.lanes().size());
    }

    @Override
    protected void layoutChildren() {
        Rows rows = rows();
        double scale = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
        if (raster == null || !raster.fits(rows.width(), rows.height(), scale)) {
            raster = new Raster(rows.width(), rows.height(), scale);
        }
        words.setWidth(rows.width());
        words.setHeight(rows.height());
        words.getGraphicsContext2D().clearRect(0, 0, rows.width(), rows.height());
        model.axis().lay(Rows.LEFT, rows.right());
        paint(new Brushes(
                raster, new Pen(words, theme.dark().get()), theme.dark().get(), rows));
        shapes.setFitWidth(rows.width());
        shapes.setFitHeight(rows.height());
        shapes.setImage(raster.finish());
    }

    private void paint(Brushes with) {
        Rows rows = with.rows();
        Map<Stretch, Envelope> earlier = envelopes;
        envelopes = new HashMap<>();
        BiFunction<Pyramid, TimeAxis, Envelope> traced = (sensor, axis) -> {
            double offsetS = model.labelling().offsetS(sensor.placement());
            return envelopes.computeIfAbsent(
                    new Stretch(sensor, axis.fromS() - offsetS, axis.toS() - offsetS, LanePainter.pixels(with)),
                    stretch -> Objects.requireNonNullElseGet(
                            earlier.get(stretch),
                            () -> sensor.envelope(stretch.fromS(), stretch.toS(), stretch.pixels())));
        };
        AxisPainter axis = new AxisPainter(with, model);
        TrackPainter tracks = new TrackPainter(with, model, captions);
        with.raster().box(with.of(Hue.PAPER), 0, 0, rows.width(), rows.height());
        axis.overview(traced);
        tracks.tint();
        axis.ruler();
        tracks.paint();
        List<Lane> lanes = model.lanes();
        for (int row = 0; row < lanes.size(); row++) {
            Pyramid sensor = lanes.get(row).sensor();
            double top = rows.laneTop(row);
            boolean sameSensor = row > 0 && lanes.get(row - 1).sensor().equals(sensor);
            with.raster()
                    .box(
                            with.of(sameSensor ? Hue.RULE : Hue.FAINT),
                            sameSensor ? Rows.LEFT : 0,
                            top,
                            rows.width(),
                            top + 1);
            new LanePainter(with, lanes.get(row), traced.apply(sensor, model.axis()), top, rows.laneTop(row + 1))
                    .paint(model.labelling().offsetS(sensor.placement()));
        }
        tracks.frame();
        axis.cursor();
    }
}
