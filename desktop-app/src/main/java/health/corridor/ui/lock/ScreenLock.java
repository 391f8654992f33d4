package health.corridor.ui.lock;

import health.corridor.text.Failures;
import health.corridor.ui.kit.Dialogs;
import health.corridor.ui.kit.Tasks;
import health.corridor.ui.kit.Views;
import health.corridor.ui.kit.Widgets;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import javafx.animation.Timeline;
import javafx.collections.ListChangeListener;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Tooltip;
import javafx.scene.input.InputEvent;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;

/** The lock of one sign-in: it watches the keys and the mouse, and hides the records. All on the JavaFX thread. */
public final class ScreenLock {
    /** Locks at once. */
    public static final KeyCombination KEY = new KeyCodeCombination(KeyCode.L, KeyCombination.SHORTCUT_DOWN);

    /** Not entering or leaving a node, which a screen that changes under a resting pointer also causes. */
    private static final Set<EventType<?>> TOUCHES = Set.of(
            KeyEvent.KEY_PRESSED,
            InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
            MouseEvent.MOUSE_PRESSED,
            MouseEvent.MOUSE_MOVED,
            MouseEvent.MOUSE_DRAGGED,
            ScrollEvent.SCROLL);

    private final Scene scene;
    private final Guarded guarded;
    private final Tasks tasks;
    private final Dialogs dialogs;
    private final boolean demo;
    private final Curtain curtain;
    private final LockViewModel model;
    private final Timeline ticking;
    private final EventHandler<InputEvent> input = this::hear;
    private final ListChangeListener<Window> newWindows = change -> listen();

    /** A lock that is not yet watching. In the demo it gives the password away. */
    public ScreenLock(Scene scene, Guarded guarded, Clock wall, Tasks tasks, Dialogs dialogs, boolean demo) {
        this.scene = scene;
        this.guarded = guarded;
        this.tasks = tasks;
        this.dialogs = dialogs;
        this.demo = demo;
        this.curtain = new Curtain(scene);
        this.model = new LockViewModel(guarded::occasion, wall::millis, System::nanoTime);
        this.ticking = Widgets.every(javafx.util.Duration.seconds(1), model::tick);
        model.state().addListener((property, was, is) -> change(was, is));
    }

    /** Puts a screen in the window, behind the lock. */
    public void guard(Node screen) {
        curtain.hold(screen);
        scene.setRoot(curtain);
    }

    /** The dialogs that the guarded screens must use. */
    public Dialogs dialogs() {
        return new UnlockedDialogs(dialogs, this::locked);
    }

    /** Starts to watch. */
    public void start() {
        listen();
        Window.getWindows().addListener(newWindows);
        ticking.play();
        tasks.run(guarded.clinic().account()::idleTime, this::lockAfter, Failures::sentence);
    }

    /** Stops for good. */
    public void stop() {
        ticking.stop();
        Window.getWindows().removeListener(newWindows);
        Window.getWindows().forEach(window -> window.removeEventFilter(InputEvent.ANY, input));
        curtain.hold(new StackPane());
        curtain.open();
    }

    /** Changes the idle time. */
    public void lockAfter(Duration idle) {
        model.lockAfter(idle);
    }

    /** Locks as far as the screen allows. */
    public void lockNow() {
        model.lockNow();
    }

    /** Looks again, before another page is drawn. */
    public void pageChanged() {
        model.tick();
    }

    /** Whether the whole window is hidden. */
    public boolean locked() {
        return model.state().get() == LockViewModel.State.LOCKED;
    }

    /** Typing into a dialog is no idleness either. A filter that a window already has is not added again. */
    private void listen() {
        Window.getWindows().forEach(window -> window.addEventFilter(InputEvent.ANY, input));
    }

    private void hear(InputEvent event) {
        if (!TOUCHES.contains(event.getEventType())) {
            return;
        }
        boolean wasLocked = locked();
        model.touched();
        if (event instanceof KeyEvent key && key.getEventType() == KeyEvent.KEY_PRESSED && KEY.match(key)) {
            model.lockNow();
        }
        if (locked() && !wasLocked) {
            event.consume();
        }
    }

    /** The records are hidden first, whether or not the audit entry can be written. */
    private void change(LockViewModel.State was, LockViewModel.State is) {
        guarded.veil(is != LockViewModel.State.OPEN);
        if (is == LockViewModel.State.OPEN) {
            curtain.open();
            return;
        }
        for (Window window : List.copyOf(Window.getWindows())) {
            if (window instanceof Tooltip || locked() && window != scene.getWindow()) {
                window.hide();
            }
        }
        if (locked()) {
            LockController page = new LockController(guarded, tasks, dialogs, demo, model::unlocked);
            curtain.draw(Views.load(page));
            page.shown();
        }
        if (was == LockViewModel.State.OPEN) {
            tasks.run(guarded.clinic().account()::lock, () -> {}, Failures::sentence);
        }
    }
}
