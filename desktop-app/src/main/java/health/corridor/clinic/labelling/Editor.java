package health.corridor.clinic.labelling;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Interval;
import health.corridor.analytics.signal.Placement;
import health.corridor.text.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A labelling under edit, with its history and the place that edits apply to. An edit that cannot be made throws a
 * {@link Refusal} that says what to do, and changes nothing. One thread drives it.
 */
public final class Editor {
    private final History<Step> history;
    private Place place;
    private ReviewQueue queue;
    private boolean reviewing;

    /** An edit keeps its place, so that undoing it can show where it was. */
    private record Step(Labelling labelling, Place before, Place after) {}

    /** An editor with nothing to undo. */
    public Editor(Labelling labelling, Place place) {
        this.history = new History<>(new Step(labelling, place, place));
        this.place = place;
        this.queue = ReviewQueue.of(labelling);
    }

    /** The labels and offsets as they stand. */
    public Labelling labelling() {
        return history.now().labelling();
    }

    /** What the next edit applies to. */
    public Place place() {
        return place;
    }

    /** The track that edits apply to. */
    public Track track() {
        return labelling().track(place.track());
    }

    /** The proposals that wait for a decision. */
    public ReviewQueue queue() {
        return queue;
    }

    /** The selected span, if it is a proposal. */
    public Optional<ReviewQueue.Item> proposal() {
        return Optional.ofNullable(place.selected())
                .filter(Span::proposed)
                .map(span -> new ReviewQueue.Item(place.track(), span));
    }

    /** Puts the cursor somewhere, and selects the span that is there. */
    public void point(String track, double timeS) {
        go(Place.at(track, timeS, labelling().track(track).at(timeS).orElse(null)));
    }

    /** Marks a stretch, with the cursor at its second time. */
    public void mark(String track, double anchorS, double cursorS) {
        go(new Place(track, cursorS, anchorS, null));
    }

    /** Selects a span, or with null nothing, and leaves the cursor where it is. */
    public void select(String track, @Nullable Span span) {
        go(Place.at(track, place.cursorS(), span));
    }

    /** Gives a person's label to the marked stretch, or else to the selected span. */
    public void label(String label) {
        Interval target = target();
        Span span = Span.byPerson(target.startS(), target.endS(), label);
        decide(track().with(span), span);
    }

    /** Makes the selected proposal a person's label. */
    public void accept() {
        label(proposal()
                .orElseThrow(() -> new Refusal("labelling.noProposal"))
                .span()
                .label());
    }

    /** Unlabels the marked stretch, or else the selected span, which for a proposal rejects it. */
    public void delete() {
        Interval target = target();
        decide(track().cleared(target.startS(), target.endS()), null);
    }

    /** Cuts the span under the cursor in two. */
    public void split() {
        Span span = track().at(place.cursorS()).orElseThrow(() -> new Refusal("labelling.splitWhere"));
        apply(Edit.split(track(), span, place.cursorS()));
    }

    /** Joins the selected span and the next. */
    public void merge() {
        apply(Edit.merge(track(), selected()));
    }

    /** The selected span. */
    public Span selected() {
        return Optional.ofNullable(place.selected()).orElseThrow(() -> new Refusal("labelling.selectFirst"));
    }

    /** Makes an edit of the current track, and selects its span. */
    public void apply(Edit edit) {
        commit(labelling().with(place.track(), edit.track()), Place.at(place.track(), place.cursorS(), edit.span()));
    }

    /** Sets what is added to a sensor's times. The labels stay where they are. */
    public void offset(Placement sensor, double offsetS) {
        commit(labelling().withOffset(sensor, offsetS), place);
    }

    /** Proposes a classifier's spans for the time that is unlabelled now, and returns how many that made. */
    public int propose(List<ActivitySpan> classified) {
        int waiting = queue.items().size();
        commit(Proposals.addedTo(labelling(), classified), place);
        return queue.items().size() - waiting;
    }

    /** Rejects every proposal, as one edit. */
    public void rejectAll() {
        Map<String, Track> tracks = new TreeMap<>(labelling().tracks());
        tracks.replaceAll((name, track) -> track.withoutProposals());
        replace(new Labelling(tracks, labelling().offsetsS()));
    }

    /** Puts another labelling in this one's stead, as an edit that can be undone. */
    public void replace(Labelling labelling) {
        commit(labelling, Place.at(place.track(), place.cursorS(), null));
    }

    /** Goes to the least certain proposal; during a review, so many places on. Each decision then leads to the next. */
    public void review(int places) {
        int next = proposal()
                .filter(item -> reviewing)
                .map(item -> queue.place(item) + places)
                .orElse(0);
        place = placeOf(queue.at(next).orElseThrow(() -> new Refusal("labelling.nothingToReview")));
        reviewing = true;
    }

    /** Whether a decision leads on to the next proposal. */
    public boolean reviewing() {
        return reviewing && proposal().isPresent();
    }

    /** Whether there is an edit to take back. */
    public boolean canUndo() {
        return history.canUndo();
    }

    /** Whether there is an edit to make again. */
    public boolean canRedo() {
        return history.canRedo();
    }

    /** Takes back the last edit, and returns to its place. */
    public void undo() {
        if (canUndo()) {
            place = history.now().before();
            history.undo();
            queue = ReviewQueue.of(labelling());
        }
    }

    /** Makes again the edit last undone. */
    public void redo() {
        if (canRedo()) {
            history.redo();
            place = history.now().after();
            queue = ReviewQueue.of(labelling());
        }
    }

    private void go(Place next) {
        reviewing &= next.track().equals(place.track()) && Objects.equals(next.selected(), place.selected());
        place = next;
    }

    private Interval target() {
        return place.mark()
                .or(() -> Optional.ofNullable(place.selected()).map(span -> new Interval(span.startS(), span.endS())))
                .orElseThrow(() -> new Refusal("labelling.markFirst"));
    }

    private void decide(Track track, @Nullable Span selected) {
        Optional<ReviewQueue.Item> decided = proposal().filter(item -> reviewing);
        commit(labelling().with(place.track(), track), Place.at(place.track(), place.cursorS(), selected));
        decided.flatMap(item -> queue.at(queue.place(item))).ifPresent(next -> place = placeOf(next));
    }

    private static Place placeOf(ReviewQueue.Item item) {
        return Place.at(item.track(), item.span().startS(), item.span());
    }

    private void commit(Labelling next, Place after) {
        if (!next.equals(labelling())) {
            history.push(new Step(next, place, after));
            queue = ReviewQueue.of(next);
        }
        place = after;
    }
}
