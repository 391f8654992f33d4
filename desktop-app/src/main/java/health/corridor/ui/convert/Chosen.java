package health.corridor.ui.convert;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.drivers.convert.Answers;
import health.corridor.drivers.convert.Question;
import health.corridor.exchange.sets.Source;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A file or folder that the user chose, and what they have typed and picked about it. */
final class Chosen {
    /** The questions that have a field, which is named after them. */
    static final List<Question> ASKED = Arrays.stream(Question.values())
            .filter(question -> question != Question.COLUMNS)
            .toList();

    private final Path path;
    private final Map<String, String> roles = new HashMap<>();
    private Form typed = Form.EMPTY;

    Chosen(Path path) {
        this.path = path;
        ASKED.forEach(question -> typed = typed.with(question.name(), ""));
    }

    String name() {
        return String.valueOf(path.getFileName() == null ? path : path.getFileName());
    }

    Form typed() {
        return typed;
    }

    void type(Form form) {
        typed = form;
    }

    /** The role of each column: as it was recognised until the user changes one, and from then on as it is shown. */
    Map<String, String> roles(Map<String, String> recognised) {
        Map<String, String> shown = new LinkedHashMap<>(recognised);
        shown.replaceAll((column, role) -> roles.getOrDefault(column, role).replace(Answers.IGNORE, ""));
        return shown;
    }

    /** Gives a column a role, or none, and fixes the others in theirs. */
    void map(String column, String role, Map<String, String> recognised) {
        Map<String, String> shown = roles(recognised);
        shown.put(column, role);
        shown.forEach((each, held) -> roles.put(each, held.isEmpty() ? Answers.IGNORE : held));
    }

    /** What is to be read. An answer that makes no sense is refused at its field. */
    Source source() {
        Answers answers = Answers.none();
        for (Question question : ASKED) {
            try {
                answers = answers.with(question, typed.get(question.name()));
            } catch (BadInputException senseless) {
                throw InvalidForm.at(question.name(), "intake.sentence", String.valueOf(senseless.getMessage()));
            }
        }
        for (Map.Entry<String, String> role : roles.entrySet()) {
            answers = answers.withColumn(role.getKey(), role.getValue());
        }
        return new Source(path, answers);
    }

    /** A sentence with this source's folder taken out of the paths in it. */
    String shorten(String sentence) {
        Path parent = path.getParent();
        return parent == null || parent.getParent() == null
                ? sentence
                : sentence.replace(parent + path.getFileSystem().getSeparator(), "");
    }
}
