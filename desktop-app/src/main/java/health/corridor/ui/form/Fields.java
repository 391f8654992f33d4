package health.corridor.ui.form;

import static java.util.Objects.requireNonNull;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.Progress;
import health.corridor.text.Refusal;
import health.corridor.ui.kit.LongJob;
import health.corridor.ui.kit.Tasks;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;

/** All the fields under a node, as one form. */
public final class Fields {
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Consumer<Throwable> otherFailure;
    private boolean submitting;

    /** Finds the fields. Failures that belong to none of them go to the handler. */
    public Fields(Node root, Consumer<Throwable> otherFailure) {
        this.otherFailure = otherFailure;
        collect(root);
    }

    /** One field. */
    public Field get(String name) {
        return requireNonNull(fields.get(name), name);
    }

    /** A field that is chosen from options. */
    public Options options(String name) {
        return (Options) get(name);
    }

    /** What the fields hold. */
    public Form read() {
        return new Form(fields.values().stream()
                .collect(Collectors.toMap(Field::name, field -> field.value().get())));
    }

    /** Sets the fields that the form has. */
    public void fill(Form form) {
        fields.values().stream()
                .filter(field -> form.fields().containsKey(field.name()))
                .forEach(field -> field.value().set(form.get(field.name())));
    }

    /** Calls back whenever a field changes. */
    public void onChange(Runnable listener) {
        fields.values().forEach(field -> field.value().addListener((property, was, is) -> listener.run()));
    }

    /** Hands the form to a check that is quick enough for the JavaFX thread, and shows what it refuses. */
    public void attempt(Consumer<Form> action) {
        fields.values().forEach(field -> field.showError(""));
        try {
            action.accept(read());
        } catch (Refusal refusal) {
            show(refusal);
        }
    }

    /** Hands the form to a use case in the background. A second press while it runs does nothing. */
    public <T> void submit(Tasks tasks, Function<Form, T> useCase, Consumer<T> done) {
        if (submitting) {
            return;
        }
        submitting = true;
        attempt(form -> tasks.run(
                () -> useCase.apply(form),
                result -> {
                    submitting = false;
                    done.accept(result);
                },
                failure -> {
                    submitting = false;
                    show(failure);
                }));
    }

    /** The same for long work. Cancelling it is no failure. */
    public <T> void submit(LongJob job, BiFunction<Form, Progress, T> useCase, Consumer<T> done) {
        attempt(form -> job.run(progress -> useCase.apply(form, progress), done, failure -> {
            if (!(failure instanceof CancellationException)) {
                show(failure);
            }
        }));
    }

    /** Shows a failure beside the fields at fault, or else hands it on. */
    public void show(Throwable failure) {
        if (failure instanceof InvalidForm invalid
                && invalid.errors().keySet().stream().allMatch(this::inView)) {
            invalid.errors().forEach((name, sentence) -> get(name).showError(sentence));
            fields.values().stream()
                    .filter(field -> invalid.errors().containsKey(field.name()))
                    .findFirst()
                    .ifPresent(Fields::reveal);
        } else {
            otherFailure.accept(failure);
        }
    }

    private boolean inView(String name) {
        return fields.containsKey(name)
                && Stream.<Node>iterate(get(name), Objects::nonNull, Node::getParent)
                        .allMatch(Node::isVisible);
    }

    private static void reveal(Field field) {
        field.focus();
        for (Node above = field; above != null; above = above.getParent()) {
            if (above instanceof ScrollPane scroll) {
                Node content = scroll.getContent();
                double y = content.sceneToLocal(field.localToScene(0, 0)).getY();
                scroll.setVvalue(y < scroll.getHeight() / 2 ? 0 : 1);
            }
        }
    }

    private void collect(Node node) {
        if (node instanceof Field field) {
            fields.put(field.name(), field);
        } else if (node instanceof ScrollPane scroll) {
            collect(scroll.getContent());
        } else if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(this::collect);
        }
    }
}
