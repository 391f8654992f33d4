package health.corridor.ui.labelling;

import health.corridor.clinic.labelling.Editor;
import health.corridor.clinic.labelling.Grip;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** What the keys do while the timeline has the focus. */
final class Keyboard {
    private static final int MANY = 10;

    private final EditorViewModel model;
    private final Editor editor;
    private final Map<KeyCode, Runnable> elsewhere;
    private KeyCode held = KeyCode.UNDEFINED;
    private boolean repeating;

    /** {@code elsewhere} has the keys that lead to other parts of the page. */
    Keyboard(EditorViewModel model, Map<KeyCode, Runnable> elsewhere) {
        this.model = model;
        this.editor = model.editor();
        this.elsewhere = elsewhere;
    }

    /** The key for the label in this place of its track; empty beyond the tenth. */
    static String digit(int index) {
        return index < 10 ? Integer.toString((index + 1) % 10) : "";
    }

    /** The label whose key this is. */
    static Optional<String> label(List<String> labels, String typed) {
        return labels.stream()
                .filter(label -> !typed.isEmpty() && typed.equals(digit(labels.indexOf(label))))
                .findFirst();
    }

    /** A key counts as held wherever on the page it went down, since buttons hand the focus to the timeline. */
    void follow(Node page, Node timeline) {
        page.addEventFilter(KeyEvent.KEY_PRESSED, key -> hold(key.getCode()));
        page.addEventFilter(KeyEvent.KEY_RELEASED, key -> hold(KeyCode.UNDEFINED));
        timeline.setOnKeyPressed(this::press);
        timeline.setOnKeyTyped(this::type);
    }

    void hold(KeyCode code) {
        repeating = code == held && code != KeyCode.UNDEFINED;
        held = code;
    }

    void press(KeyEvent key) {
        if (model.holding()) {
            if (key.getCode() == KeyCode.ESCAPE) {
                model.act(model::letGo);
            }
            key.consume();
        } else if (ours(key) && (move(key) || edit(key))) {
            key.consume();
        }
    }

    /** Habits from elsewhere, such as Ctrl+A and Ctrl+S, must not move or split a span. */
    private static boolean ours(KeyEvent key) {
        KeyCode code = key.getCode();
        return !key.isAltDown()
                && (!code.isLetterKey() || key.isShortcutDown() == (code == KeyCode.Z || code == KeyCode.Y));
    }

    private boolean move(KeyEvent key) {
        boolean shift = key.isShiftDown();
        Runnable action = switch (key.getCode()) {
            case LEFT -> () -> across(-1, key);
            case RIGHT -> () -> across(1, key);
            case UP -> () -> model.stepTrack(-1);
            case DOWN -> () -> model.stepTrack(1);
            case PAGE_UP -> () -> model.page(-1, shift);
            case PAGE_DOWN -> () -> model.page(1, shift);
            case HOME -> () -> model.goTo(Double.NEGATIVE_INFINITY, shift);
            case END -> () -> model.goTo(Double.POSITIVE_INFINITY, shift);
            case ESCAPE -> () -> editor.select(model.place().track(), null);
            case Q -> () -> nudge(Grip.START, -1, key);
            case W -> () -> nudge(Grip.START, 1, key);
            case E -> () -> nudge(Grip.END, -1, key);
            case R -> () -> nudge(Grip.END, 1, key);
            case A -> () -> nudge(Grip.WHOLE, -1, key);
            case D -> () -> nudge(Grip.WHOLE, 1, key);
            case F -> model::zoomToFocus;
            case V -> model.axis()::showAll;
            case G -> model::toggleSnapping;
            default -> null;
        };
        if (action != null) {
            model.act(action);
        }
        return action != null;
    }

    private boolean edit(KeyEvent key) {
        Runnable action = switch (key.getCode()) {
            case Z -> key.isShiftDown() ? editor::redo : editor::undo;
            case Y -> editor::redo;
            case S -> editor::split;
            case M -> editor::merge;
            case N -> () -> editor.review(key.isShiftDown() ? -1 : 1);
            case ENTER -> once(editor::accept);
            case DELETE, BACK_SPACE -> once(editor::delete);
            default -> null;
        };
        if (action != null) {
            model.edit(action);
        }
        return action != null;
    }

    /** By the character, since digits, plus and minus lie on other keys in each country. */
    void type(KeyEvent key) {
        if (model.holding() || key.isShortcutDown() || key.isAltDown()) {
            return;
        }
        // Not on the press, or its letter would be typed into the field that it leads to.
        Optional.ofNullable(elsewhere.get(held)).ifPresent(model::act);
        switch (key.getCharacter()) {
            case "+", "=" -> model.act(() -> model.zoom(1 / EditorViewModel.ZOOM));
            case "-" -> model.act(() -> model.zoom(EditorViewModel.ZOOM));
            default ->
                label(model.labels(model.place().track()), key.getCharacter())
                        .ifPresent(label -> model.edit(once(() -> editor.label(label))));
        }
    }

    /** A decision leads to the next proposal, so a key that is held down would decide on some that nobody has seen. */
    private Runnable once(Runnable decision) {
        return repeating ? () -> {} : decision;
    }

    private void across(int direction, KeyEvent key) {
        if (key.isShortcutDown()) {
            model.goToEdge(direction, key.isShiftDown());
        } else {
            model.step(direction, key.isShiftDown());
        }
    }

    private void nudge(Grip grip, int direction, KeyEvent key) {
        model.nudge(grip, direction * (key.isShiftDown() ? MANY : 1));
    }
}
