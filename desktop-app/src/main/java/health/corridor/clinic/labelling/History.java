package health.corridor.clinic.labelling;

import java.util.ArrayDeque;
import java.util.Deque;

/** A value with the edits that led to it, each of which can be undone and redone. */
public final class History<T> {
    /** How many edits can be undone. */
    public static final int DEPTH = 1000;

    private final Deque<T> past = new ArrayDeque<>();
    private final Deque<T> future = new ArrayDeque<>();
    private T now;

    /** A history with nothing to undo. */
    public History(T first) {
        now = first;
    }

    /** The value as it stands. */
    public T now() {
        return now;
    }

    /** Makes an edit, unless it changes nothing. */
    public void push(T next) {
        if (!next.equals(now)) {
            past.push(now);
            if (past.size() > DEPTH) {
                past.removeLast();
            }
            future.clear();
            now = next;
        }
    }

    /** Whether there is an edit to take back. */
    public boolean canUndo() {
        return !past.isEmpty();
    }

    /** Whether there is an edit to make again. */
    public boolean canRedo() {
        return !future.isEmpty();
    }

    /** Takes back the last edit, if there is one. */
    public void undo() {
        step(past, future);
    }

    /** Makes again the edit last undone, if there is one. */
    public void redo() {
        step(future, past);
    }

    private void step(Deque<T> from, Deque<T> to) {
        if (!from.isEmpty()) {
            to.push(now);
            now = from.pop();
        }
    }
}
