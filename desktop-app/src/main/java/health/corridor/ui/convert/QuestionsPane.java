package health.corridor.ui.convert;

import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.core.Form;
import health.corridor.drivers.convert.Export;
import health.corridor.drivers.convert.Question;
import health.corridor.exchange.sets.ReportWords;
import health.corridor.text.Messages;
import health.corridor.ui.form.Choice;
import health.corridor.ui.form.Entry;
import health.corridor.ui.form.Field;
import health.corridor.ui.form.Fields;
import health.corridor.ui.form.Tick;
import health.corridor.ui.kit.Widgets;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The fields for what one export leaves open. A field that has come up stays, so that none vanishes under the hand. */
final class QuestionsPane extends VBox {
    private final Fields fields;
    private final Tick all = new Tick("allSettings", Messages.text("intake.allSettings"));
    private final RolesPane roles = new RolesPane(this::map);
    private final Runnable changed;
    private final Set<Question> raised = EnumSet.noneOf(Question.class);
    private @Nullable Chosen chosen;
    private @Nullable Export export;

    /** Calls back when the user changes an answer. */
    QuestionsPane(Runnable changed, Consumer<Throwable> failed) {
        super(8);
        this.changed = changed;
        Chosen.ASKED.forEach(question -> getChildren().add(field(question)));
        fields = new Fields(this, failed);
        fields.onChange(this::answered);
        getChildren().addAll(all, roles);
        all.value().addListener(ticked -> reveal());
        reveal();
    }

    private static Field field(Question question) {
        String label = Messages.text("intake.ask." + question);
        if (question.choices().isEmpty()) {
            return new Entry(question.name(), label, Messages.text("intake.example." + question), 1, false);
        }
        Map<String, String> options = new LinkedHashMap<>();
        options.put("", Messages.text("intake.unsaid"));
        question.choices().forEach(choice -> options.put(choice, wording(question, choice)));
        Choice list = new Choice(question.name(), label);
        list.offer(options);
        return list;
    }

    private static String wording(Question question, String choice) {
        return switch (question) {
            case PLACEMENT -> Messages.name(Placement.ofId(choice).orElseThrow());
            case PLATFORM -> Messages.text("intake.platform." + choice);
            default -> ReportWords.unit(choice);
        };
    }

    /** Turns to another source, or to none. */
    void turnTo(@Nullable Chosen next) {
        chosen = null;
        export = null;
        raised.clear();
        fields.fill(next == null ? Form.EMPTY : next.typed());
        chosen = next;
        reveal();
    }

    /** Shows what the source's export asks, with the reason beside each field that must be filled. */
    void show(Optional<Export> recognised) {
        export = recognised.orElse(null);
        recognised.ifPresent(found -> raised.addAll(found.questions()));
        Map<Question, String> open = recognised.map(Export::unanswered).orElse(Map.of());
        for (Question question : Chosen.ASKED) {
            fields.get(question.name()).showError(open.containsKey(question) ? Messages.text("intake.needed") : "");
        }
        reveal();
    }

    /** Runs an action that may refuse an answer, and shows the refusal beside its field. */
    void attempt(Runnable action) {
        fields.attempt(form -> action.run());
    }

    private void answered() {
        if (chosen != null) {
            chosen.type(fields.read());
            changed.run();
        }
    }

    private void map(String column, String role) {
        if (chosen != null && export != null) {
            chosen.map(column, role, export.columns());
            changed.run();
        }
    }

    private void reveal() {
        boolean everything = export != null && Boolean.parseBoolean(all.value().get());
        for (Question question : Chosen.ASKED) {
            Field field = fields.get(question.name());
            if (chosen != null && !field.value().get().isEmpty()) {
                raised.add(question);
            }
            Widgets.show(field, everything || raised.contains(question));
        }
        Widgets.show(all, export != null);
        Widgets.show(roles, false);
        if (chosen != null && export != null && (!export.isKnownTool() || raised.contains(Question.COLUMNS))) {
            roles.show(chosen.roles(export.columns()));
            Widgets.show(roles, true);
        }
    }
}
