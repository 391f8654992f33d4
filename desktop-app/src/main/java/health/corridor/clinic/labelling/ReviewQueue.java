package health.corridor.clinic.labelling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The proposals of all tracks, least certain first. One that states no confidence comes before any that does. */
public record ReviewQueue(List<Item> items) {
    private static final Comparator<Item> ORDER = Comparator.<Item>comparingDouble(
                    item -> Objects.requireNonNullElse(item.span().confidence(), -1.0))
            .thenComparingDouble(item -> item.span().startS())
            .thenComparing(Item::track);

    /** A proposal, and its track. */
    public record Item(String track, Span span) {}

    /** The queue of a labelling. */
    public static ReviewQueue of(Labelling labelling) {
        List<Item> items = new ArrayList<>();
        labelling
                .tracks()
                .forEach((name, track) ->
                        track.spans().stream().filter(Span::proposed).forEach(span -> items.add(new Item(name, span))));
        items.sort(ORDER);
        return new ReviewQueue(List.copyOf(items));
    }

    /** An item's place, from 0; for one that has left the queue, the place of the item that followed it. */
    public int place(Item item) {
        int found = Collections.binarySearch(items, item, ORDER);
        return found >= 0 ? found : -found - 1;
    }

    /** The item at a place, going round at either end; empty when the queue is. */
    public Optional<Item> at(int place) {
        return items.isEmpty() ? Optional.empty() : Optional.of(items.get(Math.floorMod(place, items.size())));
    }
}
