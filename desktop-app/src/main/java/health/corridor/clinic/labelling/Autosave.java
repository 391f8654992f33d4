package health.corridor.clinic.labelling;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the store up with an editor. A save always writes the newest labelling, and only one runs at a time, so an older
 * one can never overwrite a newer. A failed save leaves it waiting for the next.
 */
public final class Autosave {
    private final Consumer<Labelling> store;
    private volatile Wish wanted;
    private volatile Wish granted;
    private volatile @Nullable RuntimeException failure;

    /** Whether the edits are in the store. */
    public enum State {
        SAVED,
        SAVING,
        NOT_SAVED
    }

    /** Numbered, since an undo may return to what was stored while something else is being written. */
    private record Wish(long number, Labelling labelling) {}

    /** Starts from what the store holds. */
    public Autosave(Labelling stored, Consumer<Labelling> store) {
        this.store = store;
        wanted = new Wish(0, stored);
        granted = wanted;
    }

    /** Notes what is to be saved, and returns at once. Only the editor's thread calls it. */
    public void want(Labelling labelling) {
        if (!labelling.equals(wanted.labelling())) {
            wanted = new Wish(wanted.number() + 1, labelling);
        }
    }

    /** Saves whatever is waiting, on the calling thread, which may be any. */
    public synchronized void flush() {
        Wish wish = wanted;
        if (wish.number() != granted.number()) {
            try {
                store.accept(wish.labelling());
                granted = wish;
                failure = null;
            } catch (RuntimeException e) {
                failure = e;
            }
        }
    }

    /** Where the newest edit stands. */
    public State state() {
        return wanted.number() == granted.number() ? State.SAVED : failure == null ? State.SAVING : State.NOT_SAVED;
    }

    /** Why the last save failed, if it did. */
    public Optional<RuntimeException> failure() {
        return Optional.ofNullable(failure);
    }
}
