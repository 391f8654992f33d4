package health.corridor.ui.labelling;

import health.corridor.clinic.labelling.Envelope;
import health.corridor.clinic.labelling.Pyramid;
import health.corridor.clinic.labelling.Span;
import health.corridor.text.Messages;
import health.corridor.ui.chart.Hue;
import health.corridor.ui.chart.Pen;
import java.util.List;
import java.util.function.BiFunction;

/** Draws the overview of the whole recording, the ruler and the cursor. */
final class AxisPainter {
    private static final double TICK_PIXELS = 84;
    private static final double STRIPES_HEIGHT = 12;

    private final Brushes with;
    private final EditorViewModel model;
    private final TimeAxis axis;
    private final Rows rows;

    AxisPainter(Brushes with, EditorViewModel model) {
        this.with = with;
        this.model = model;
        axis = model.axis();
        rows = with.rows();
    }

    /** The whole recording across the width of the timeline. */
    static TimeAxis whole(TimeAxis axis, Rows rows) {
        TimeAxis whole = new TimeAxis(axis.limits());
        whole.lay(Rows.LEFT, rows.right());
        return whole;
    }

    /** Draws the first lane and every track in small, and frames the part that is in view. */
    void overview(BiFunction<Pyramid, TimeAxis, Envelope> envelopes) {
        Raster raster = with.raster();
        TimeAxis whole = whole(axis, rows);
        double stripesTop = Rows.OVERVIEW_BOTTOM - STRIPES_HEIGHT - 2;
        double left = Math.min(rows.right() - 5, whole.x(axis.fromS()));
        double right = Math.max(left + 5, whole.x(axis.toS()));
        raster.box(with.of(Hue.PANEL), Rows.LEFT, 0, rows.right(), Rows.OVERVIEW_BOTTOM);
        raster.box(with.of(Hue.BAR), left, 0, right, Rows.OVERVIEW_BOTTOM);
        model.lanes().stream()
                .findFirst()
                .ifPresent(lane ->
                        new LanePainter(with, lane, envelopes.apply(lane.sensor(), whole), 0, stripesTop + 2).sketch());
        List<String> tracks = model.tracks();
        double height = STRIPES_HEIGHT / tracks.size();
        for (int row = 0; row < tracks.size(); row++) {
            List<String> labels = model.labels(tracks.get(row));
            double top = stripesTop + row * height;
            for (Span span : model.shown(tracks.get(row)).spans()) {
                double bottom = top + (span.proposed() ? 1 : height - 1);
                raster.box(
                        Brushes.ofLabel(labels, span.label()),
                        whole.x(span.startS()),
                        top,
                        whole.x(span.endS()),
                        bottom);
            }
        }
        raster.outline(with.of(Hue.BLUE), 2, left, 0, right, Rows.OVERVIEW_BOTTOM);
        with.pen().text(Messages.text("labelling.overview"), Pen.Type.SMALL, Hue.MUTED, 4, Rows.OVERVIEW_BOTTOM / 2);
    }

    /** Draws round times, with a rule from each down through the lanes. */
    void ruler() {
        double stepS = axis.roundS(TICK_PIXELS);
        int decimals = stepS >= 1 ? 0 : stepS >= 0.1 ? 1 : 2;
        int rule = Raster.mix(with.of(Hue.PAPER), with.of(Hue.RULE), 130);
        double cursorX = axis.x(model.place().cursorS());
        for (long tick = (long) Math.ceil(axis.fromS() / stepS); tick * stepS <= axis.toS(); tick++) {
            double x = axis.x(tick * stepS);
            with.raster().box(with.of(Hue.MUTED), x, Rows.TRACKS_TOP - 5, x + 1, Rows.TRACKS_TOP);
            with.raster().box(rule, x, rows.laneTop(0), x + 1, rows.height());
            if (!cursorInView() || Math.abs(x - cursorX) > 62) {
                with.pen()
                        .centred(
                                Words.time(tick * stepS, decimals), Pen.Type.SMALL, Hue.MUTED, x, Rows.TRACKS_TOP - 14);
            }
        }
    }

    void cursor() {
        if (cursorInView()) {
            double x = axis.x(model.place().cursorS());
            String time = Words.time(model.place().cursorS(), 3);
            double half = 3.4 * time.length() + 4;
            int ink = with.of(Hue.INK);
            with.raster().box(ink, x, Rows.TRACKS_TOP - 6, x + 1, rows.height());
            with.raster().box(ink, x - half, Rows.TRACKS_TOP - 22, x + half, Rows.TRACKS_TOP - 6);
            with.pen().centred(time, Pen.Type.SMALL_BOLD, Hue.PAPER, x, Rows.TRACKS_TOP - 14);
        }
    }

    private boolean cursorInView() {
        double x = axis.x(model.place().cursorS());
        return x > Rows.LEFT - 1 && x < rows.right() + 1;
    }
}
