package health.corridor.ui.labelling;

import health.corridor.analytics.signal.Interval;
import health.corridor.clinic.labelling.Span;
import health.corridor.ui.chart.Hue;
import health.corridor.ui.chart.Pen;
import java.util.List;

/** Draws the tracks. A person's label is filled; a proposal is striped, and says what it is. */
final class TrackPainter {
    private static final double INSET = 2;
    private static final double LEAST_CAPTION = 22;

    private final Brushes with;
    private final EditorViewModel model;
    private final TimeAxis axis;
    private final Rows rows;
    private final Captions captions;

    TrackPainter(Brushes with, EditorViewModel model, Captions captions) {
        this.with = with;
        this.model = model;
        this.captions = captions;
        axis = model.axis();
        rows = with.rows();
    }

    void paint() {
        List<String> tracks = model.tracks();
        for (int row = 0; row < tracks.size(); row++) {
            String name = tracks.get(row);
            boolean current = name.equals(model.place().track());
            double top = rows.trackTop(row);
            double bottom = rows.trackTop(row + 1);
            with.raster().box(with.of(Hue.PANEL), Rows.LEFT, top + 1, rows.right(), bottom - 1);
            if (current) {
                with.raster().box(with.of(Hue.BAR), 0, top + 1, Rows.LEFT - 2, bottom - 1);
                with.raster().box(with.of(Hue.BLUE), 0, top + 1, 3, bottom - 1);
            }
            Pen.Type type = current ? Pen.Type.BOLD : Pen.Type.PLAIN;
            with.pen()
                    .text(
                            with.pen().fitted(Words.name(name), type, Rows.LEFT - 14),
                            type,
                            Hue.INK,
                            8,
                            (top + bottom) / 2);
            spans(name, top + INSET, bottom - INSET);
        }
    }

    private void spans(String track, double top, double bottom) {
        Raster raster = with.raster();
        List<String> labels = model.labels(track);
        int paper = with.of(Hue.PAPER);
        int painted = 0;
        for (Span span : model.shown(track).within(axis.fromS(), axis.toS())) {
            double left = Math.min(rows.right() - 1, rows.across(axis.x(span.startS())));
            double right = rows.across(axis.x(span.endS()));
            if (raster.pixel(right) < painted) {
                continue; // another span has this pixel
            }
            painted = raster.pixel(right) + 1;
            int colour = Brushes.ofLabel(labels, span.label());
            if (span.proposed()) {
                raster.box(paper, left, top, right, bottom);
                raster.stripes(
                        Raster.mix(paper, colour, right - left < LEAST_CAPTION ? 170 : 80), left, top, right, bottom);
            } else {
                raster.box(Raster.mix(paper, colour, 115), left, top, right, bottom);
            }
            if (right - left >= 4) {
                raster.box(colour, left, top, right, top + 1);
                raster.box(colour, left, bottom - 1, right, bottom);
                edges(span, colour, 1, top, bottom);
            }
            if (right - left >= LEAST_CAPTION && bottom - top >= 10) {
                String caption = captions.of(span, right - left - 9, with.pen());
                with.pen().text(caption, Captions.TYPE, Hue.INK, left + 6, (top + bottom) / 2);
            }
        }
    }

    /** Tints the lanes under the selected span or the marked stretch. It goes beneath the signals. */
    void tint() {
        model.focus()
                .filter(this::inView)
                .ifPresent(focus -> with.raster()
                        .box(
                                Raster.mix(with.of(Hue.PAPER), with.of(Hue.BAR), 110),
                                rows.across(axis.x(focus.startS())),
                                rows.laneTop(0),
                                rows.across(axis.x(focus.endS())),
                                rows.height()));
    }

    /** Frames the selected span or the marked stretch, and carries its edges down through the lanes. */
    void frame() {
        model.focus().filter(this::inView).ifPresent(focus -> {
            int row = model.tracks().indexOf(model.place().track());
            double top = rows.trackTop(row) + 1;
            double bottom = rows.trackTop(row + 1) - 1;
            double left = rows.across(axis.x(focus.startS()));
            double right = rows.across(axis.x(focus.endS()));
            boolean marked = model.place().selected() == null;
            int colour = with.of(marked ? Hue.BLUE : Hue.INK);
            if (marked) {
                with.raster().wash(colour, 70, left, top, right, bottom);
            }
            with.raster().box(colour, left, top, right, top + 2);
            with.raster().box(colour, left, bottom - 2, right, bottom);
            Span outline = Span.byPerson(focus.startS(), focus.endS(), "");
            edges(outline, colour, Math.min(3, Math.max(1, (right - left) / 2)), top, bottom);
            edges(outline, with.of(Hue.MUTED), 1, rows.laneTop(0), rows.height());
        });
    }

    private boolean inView(Interval stretch) {
        return stretch.endS() > axis.fromS() && stretch.startS() < axis.toS();
    }

    /** An edge that is out of view is not drawn, so that the span is seen to go on. */
    private void edges(Span span, int colour, double thickness, double top, double bottom) {
        double left = axis.x(span.startS());
        double right = axis.x(span.endS());
        if (left > Rows.LEFT - 0.5) {
            with.raster().box(colour, left, top, left + thickness, bottom);
        }
        if (right < rows.right() + 0.5) {
            with.raster().box(colour, right - thickness, top, right, bottom);
        }
    }
}
