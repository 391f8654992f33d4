package health.corridor.ui.labelling;

import health.corridor.clinic.labelling.Grip;
import health.corridor.clinic.labelling.Span;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** What the mouse does on the timeline. What a drag does is settled by where it begins. */
final class Pointer {
    private static final double EDGE_PIXELS = 5;
    private static final double TREMOR_PIXELS = 3;
    private static final double NOTCH_PIXELS = 40;

    private final EditorViewModel model;
    private final Supplier<Rows> rows;
    private Consumer<MouseEvent> dragged = event -> {};
    private Runnable clicked = () -> {};
    private double pressedX;
    private boolean moved;

    private record Hold(Span span, Grip grip) {}

    Pointer(EditorViewModel model, Supplier<Rows> rows) {
        this.model = model;
        this.rows = rows;
    }

    void follow(Node surface) {
        surface.setOnMouseMoved(move -> surface.setCursor(shape(move)));
        surface.setOnMousePressed(press -> model.act(() -> press(press)));
        surface.setOnMouseDragged(drag -> {
            moved |= Math.abs(drag.getX() - pressedX) >= TREMOR_PIXELS;
            if (moved) {
                model.act(() -> dragged.accept(drag));
            }
        });
        surface.setOnMouseReleased(release -> model.act(() -> {
            if (!moved) {
                clicked.run();
            }
            model.drop();
        }));
        surface.setOnScroll(turn -> model.act(() -> wheel(turn)));
    }

    private void press(MouseEvent press) {
        TimeAxis axis = model.axis();
        double timeS = axis.timeS(press.getX());
        String track = trackAt(press.getY()).orElse(model.place().track());
        Optional<Hold> hold = hold(press);
        pressedX = press.getX();
        moved = false;
        dragged = event -> {};
        clicked = () -> {};
        if (press.getX() < Rows.LEFT - EDGE_PIXELS) {
            model.goToTrack(track);
        } else if (press.getY() < Rows.OVERVIEW_BOTTOM) {
            holdOverview(press);
        } else if (press.getButton() != MouseButton.PRIMARY) {
            dragged = drag -> axis.pan(timeS - axis.timeS(drag.getX()));
        } else if (press.getY() < Rows.TRACKS_TOP) {
            dragged = drag -> axis.pan(timeS - axis.timeS(drag.getX()));
            clicked = () -> model.editor().point(track, model.pointed(timeS));
        } else if (press.isShiftDown()) {
            double anchorS = model.place().anchorS();
            dragged = drag -> model.editor().mark(track, anchorS, model.pointed(reachedS(drag)));
            dragged.accept(press);
        } else if (hold.isPresent()) {
            holdSpan(track, hold.get(), timeS, press.getClickCount() > 1);
        } else {
            double anchorS = model.pointed(timeS);
            dragged = drag -> model.editor().mark(track, anchorS, model.pointed(reachedS(drag)));
            clicked = () -> model.editor().point(track, anchorS);
        }
    }

    private void holdOverview(MouseEvent press) {
        TimeAxis axis = model.axis();
        TimeAxis whole = AxisPainter.whole(axis, rows.get());
        double timeS = whole.timeS(press.getX());
        if (timeS < axis.fromS() || timeS > axis.toS()) {
            axis.centre(timeS);
        }
        double leadS = timeS - axis.fromS();
        dragged = drag -> axis.pan(whole.timeS(drag.getX()) - leadS - axis.fromS());
    }

    /** The cursor stays until the button is released, so that a drag can snap to it. */
    private void holdSpan(String track, Hold hold, double timeS, boolean twice) {
        Span span = hold.span();
        double leadS = timeS - hold.grip().timeS(span);
        model.editor().select(track, span);
        model.grab();
        dragged = drag -> model.drag(hold.grip(), reachedS(drag) - leadS, drag.isShortcutDown());
        clicked = () -> {
            model.editor().point(track, model.pointed(timeS));
            model.editor().select(track, span);
            if (twice) {
                model.zoomToFocus();
            }
        };
    }

    /** A drag past either end of the view takes the view along. */
    private double reachedS(MouseEvent drag) {
        double x = rows.get().across(drag.getX());
        model.axis().pan((drag.getX() - x) * model.axis().pixelS() / 2);
        return model.axis().timeS(x);
    }

    private Optional<String> trackAt(double y) {
        int row = rows.get().trackAt(y);
        return row < 0 ? Optional.empty() : Optional.of(model.tracks().get(row));
    }

    private Optional<Hold> hold(MouseEvent event) {
        TimeAxis axis = model.axis();
        double timeS = axis.timeS(event.getX());
        double reachS = EDGE_PIXELS * axis.pixelS();
        return trackAt(event.getY())
                .map(model::shown)
                .flatMap(track -> track.at(timeS)
                        .or(() -> track.within(timeS - reachS, timeS + reachS).stream()
                                .findFirst())
                        .map(span -> {
                            double edgeS = Math.min(reachS, span.durationS() / 3);
                            return new Hold(
                                    span,
                                    timeS < span.startS() + edgeS
                                            ? Grip.START
                                            : timeS > span.endS() - edgeS ? Grip.END : Grip.WHOLE);
                        }));
    }

    private Cursor shape(MouseEvent move) {
        if (move.getX() < Rows.LEFT - EDGE_PIXELS) {
            return Cursor.DEFAULT;
        }
        return hold(move)
                .map(hold -> hold.grip() == Grip.WHOLE ? Cursor.MOVE : Cursor.H_RESIZE)
                .orElse(move.getY() < Rows.TRACKS_TOP ? Cursor.OPEN_HAND : Cursor.CROSSHAIR);
    }

    private void wheel(ScrollEvent turn) {
        TimeAxis axis = model.axis();
        if (turn.isShiftDown() || Math.abs(turn.getDeltaX()) > Math.abs(turn.getDeltaY())) {
            axis.pan(-2 * (turn.getDeltaX() + turn.getDeltaY()) * axis.pixelS());
        } else {
            axis.zoom(
                    Math.pow(EditorViewModel.ZOOM, -turn.getDeltaY() / NOTCH_PIXELS),
                    axis.timeS(rows.get().across(turn.getX())));
        }
        turn.consume();
    }
}
