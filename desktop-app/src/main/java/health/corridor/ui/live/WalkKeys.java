package health.corridor.ui.live;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import javafx.event.EventHandler;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * The keys of a running test. They work wherever the focus is, even in the middle of typing a reading, and a key that
 * is held down acts once.
 */
final class WalkKeys implements EventHandler<KeyEvent> {
    private final Map<KeyCode, Runnable> actions;
    private final Set<KeyCode> held = EnumSet.noneOf(KeyCode.class);

    WalkKeys(Map<KeyCode, Runnable> actions) {
        this.actions = actions;
    }

    /** Forgets held keys, whose release goes to another window when ours loses the focus. */
    void releaseAll() {
        held.clear();
    }

    @Override
    public void handle(KeyEvent key) {
        if (key.getEventType() == KeyEvent.KEY_TYPED) {
            if (key.getCharacter().matches("[\\p{L} ]")) {
                key.consume();
            }
            return;
        }
        Runnable action = actions.get(key.getCode());
        if (action == null) {
            return;
        }
        key.consume();
        if (key.getEventType() == KeyEvent.KEY_RELEASED) {
            held.remove(key.getCode());
        } else if (!key.isShortcutDown() && !key.isAltDown() && held.add(key.getCode())) {
            action.run();
        }
    }
}
