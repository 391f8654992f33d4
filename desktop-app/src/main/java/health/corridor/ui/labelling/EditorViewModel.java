package health.corridor.ui.labelling;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Interval;
import health.corridor.clinic.labelling.Edit;
import health.corridor.clinic.labelling.Editor;
import health.corridor.clinic.labelling.Grip;
import health.corridor.clinic.labelling.Labelling;
import health.corridor.clinic.labelling.Place;
import health.corridor.clinic.labelling.Pyramid;
import health.corridor.clinic.labelling.Snap;
import health.corridor.clinic.labelling.Span;
import health.corridor.clinic.labelling.StoredLabelling;
import health.corridor.clinic.labelling.Track;
import health.corridor.text.Failures;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the timeline shows, and what keys and the mouse mean at the present zoom. It needs no window. */
final class EditorViewModel {
    /** By how much one key, button or notch of the wheel zooms. */
    static final double ZOOM = 1.5;

    private static final double SNAP_PIXELS = 7;

    private final Editor editor;
    private final List<Pyramid> sensors;
    private final TimeAxis axis;
    private final List<Runnable> listeners = new ArrayList<>();
    private final Map<String, List<String>> labels = new LinkedHashMap<>();
    private List<Lane> lanes;
    private boolean snapping = true;
    private boolean holding;
    private @Nullable Edit dragged;
    private String notice = "";

    /**
     * Shows a whole recording.
     *
     * @param offered the labels to choose from, by track; at least one track
     */
    EditorViewModel(List<Pyramid> sensors, Labelling labelling, Map<String, List<String>> offered) {
        this.sensors = sensors;
        lanes = Lane.shownAtFirst(Lane.of(sensors));
        axis = new TimeAxis(extent(labelling));
        String first = offered.keySet().stream()
                .min(Comparator.comparing(
                        track -> labelling.track(track).spans().isEmpty()))
                .orElseThrow();
        editor = new Editor(labelling, Place.at(first, axis.fromS(), null));
        offer(offered);
    }

    /** Adds to the tracks and their labels. Whatever the recording's spans use is offered too, and last, unknown. */
    void offer(Map<String, List<String>> offered) {
        offered.forEach((track, names) -> add(track, names.stream()));
        labelling()
                .tracks()
                .forEach((name, track) -> add(name, track.spans().stream().map(Span::label)));
    }

    private void add(String track, Stream<String> names) {
        Stream<String> named =
                Stream.concat(labels(track).stream(), names).filter(name -> !name.equals(ActivitySpan.UNKNOWN));
        labels.put(
                track,
                Stream.concat(named.distinct(), Stream.of(ActivitySpan.UNKNOWN)).toList());
    }

    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Does something that the user asked for, and has the screen show its result or why it was refused. */
    void act(Runnable action) {
        Labelling before = labelling();
        notice = "";
        try {
            action.run();
        } catch (Refusal refusal) {
            notice = Failures.sentence(refusal);
        }
        if (!before.equals(labelling())) {
            axis.limit(extent(labelling()));
            offer(Map.of());
        }
        listeners.forEach(Runnable::run);
    }

    /** The same for an edit that may end up elsewhere: the view then follows it. */
    void edit(Runnable action) {
        act(() -> {
            Place before = place();
            action.run();
            if (editor.reviewing() && !place().equals(before) && place().cursorS() != before.cursorS()) {
                zoomToFocus();
            } else if (focus().filter(focus -> focus.endS() > axis.fromS() && focus.startS() < axis.toS())
                    .isEmpty()) {
                axis.reveal(focus().map(Interval::startS).orElse(place().cursorS()));
            }
        });
    }

    Editor editor() {
        return editor;
    }

    TimeAxis axis() {
        return axis;
    }

    Labelling labelling() {
        return editor.labelling();
    }

    List<Pyramid> sensors() {
        return sensors;
    }

    List<String> tracks() {
        return List.copyOf(labels.keySet());
    }

    List<String> labels(String track) {
        return labels.getOrDefault(track, List.of());
    }

    List<Lane> lanes() {
        return lanes;
    }

    void show(Lane lane, boolean shown) {
        lanes = Lane.of(sensors).stream()
                .filter(each -> each.equals(lane) ? shown : lanes.contains(each))
                .toList();
    }

    boolean snapping() {
        return snapping;
    }

    void toggleSnapping() {
        snapping = !snapping;
    }

    /** What the last action had to say. */
    String notice() {
        return notice;
    }

    void say(String sentence) {
        notice = sentence;
    }

    /** The editor's place, or where a drag has taken it so far. */
    Place place() {
        Place place = editor.place();
        return dragged == null ? place : Place.at(place.track(), place.cursorS(), dragged.span());
    }

    /** A track as it is, or as a drag would leave it. */
    Track shown(String track) {
        return dragged != null && track.equals(place().track())
                ? dragged.track()
                : labelling().track(track);
    }

    /** The selected span or the marked stretch. */
    Optional<Interval> focus() {
        Span span = place().selected();
        return span == null ? place().mark() : Optional.of(new Interval(span.startS(), span.endS()));
    }

    void zoom(double factor) {
        axis.zoom(factor, place().cursorS());
    }

    void zoomToFocus() {
        Interval focus = focus().orElseThrow(() -> new Refusal("labelling.markFirst"));
        axis.frame(focus.startS(), focus.endS());
    }

    /** Changes the track, and keeps whatever is marked. */
    void goToTrack(String track) {
        if (place().mark().isPresent()) {
            editor.mark(track, place().anchorS(), place().cursorS());
        } else {
            editor.point(track, place().cursorS());
        }
    }

    void stepTrack(int rows) {
        List<String> tracks = tracks();
        goToTrack(tracks.get(Math.floorMod(tracks.indexOf(place().track()) + rows, tracks.size())));
    }

    /** Moves the cursor, and the view with it. With {@code marking}, the way that it has come is marked. */
    void goTo(double timeS, boolean marking) {
        double toS = axis.inside(timeS);
        if (marking) {
            editor.mark(place().track(), place().anchorS(), toS);
        } else {
            editor.point(place().track(), toS);
        }
        axis.reveal(toS);
    }

    /** A cursor that was left out of view starts from the middle of the view. */
    void step(int steps, boolean marking) {
        double cursorS = place().cursorS();
        boolean inView = Math.abs(cursorS - axis.fromS() - axis.widthS() / 2) <= axis.widthS() / 2 + axis.pixelS();
        goTo(stepped(inView || marking ? cursorS : axis.fromS() + axis.widthS() / 2, steps), marking);
    }

    void page(int direction, boolean marking) {
        double byS = direction * axis.widthS() / 2;
        axis.pan(byS);
        goTo(pointed(Math.max(axis.fromS(), Math.min(axis.toS(), place().cursorS() + byS))), marking);
    }

    void goToEdge(int direction, boolean marking) {
        double cursorS = place().cursorS();
        goTo(direction > 0 ? editor.track().edgeAfter(cursorS) : editor.track().edgeBefore(cursorS), marking);
    }

    /** Moves part of the selected span by so many steps. */
    void nudge(Grip grip, int steps) {
        Span span = editor.selected();
        editor.apply(Edit.move(editor.track(), span, grip, stepped(grip.timeS(span), steps), false, axis.limits()));
        if (grip != Grip.WHOLE) {
            axis.reveal(grip.timeS(editor.selected()));
        }
    }

    /** Proposes what the models said, and says what came of it. */
    void propose(StoredLabelling.Classified classified) {
        if (!classified.offsetsS().equals(labelling().offsetsS())) {
            throw new Refusal("labelling.offsetsChanged");
        }
        if (classified.spans().isEmpty()) {
            throw new Refusal("labelling.noModel");
        }
        dragged = null; // it was worked out on the track without them
        int added = editor.propose(classified.spans());
        say(Messages.text(added == 0 ? "labelling.noneProposed" : "labelling.proposed", added));
    }

    /** Where a pointer at this time lands. */
    double pointed(double timeS) {
        return axis.inside(snapping ? snap().point(timeS) : Span.rounded(timeS));
    }

    /** Takes hold of the selected span. Until it is dropped, the labelling does not change. */
    void grab() {
        holding = true;
    }

    boolean holding() {
        return holding;
    }

    void drag(Grip grip, double timeS, boolean parted) {
        if (holding) {
            Span span = editor.selected();
            double toS = snapping ? snap().dragged(span, grip, timeS) : Span.rounded(timeS);
            dragged = Edit.move(editor.track(), span, grip, toS, parted, axis.limits());
        }
    }

    /** Ends a drag, as one edit. */
    void drop() {
        Edit edit = dragged;
        letGo();
        if (edit != null) {
            editor.apply(edit);
        }
    }

    /** Ends a drag with no edit. */
    void letGo() {
        holding = false;
        dragged = null;
    }

    private double stepped(double fromS, int steps) {
        return snapping ? snap().stepped(fromS, steps) : Span.rounded(fromS + steps * axis.roundS(1));
    }

    private Snap snap() {
        double cursorS = place().mark().isPresent() ? place().anchorS() : place().cursorS();
        return new Snap(labelling(), cursorS, axis.gridS(), SNAP_PIXELS * axis.pixelS());
    }

    /** From the first sample or label to the last. */
    private Interval extent(Labelling labelling) {
        DoubleSummaryStatistics timesS = new DoubleSummaryStatistics();
        for (Pyramid sensor : sensors) {
            timesS.accept(sensor.extent().startS() + labelling.offsetS(sensor.placement()));
            timesS.accept(sensor.extent().endS() + labelling.offsetS(sensor.placement()));
        }
        for (Track track : labelling.tracks().values()) {
            timesS.accept(track.spans().get(0).startS());
            timesS.accept(track.spans().get(track.spans().size() - 1).endS());
        }
        return timesS.getCount() == 0 ? new Interval(0, 1) : new Interval(timesS.getMin(), timesS.getMax());
    }
}
