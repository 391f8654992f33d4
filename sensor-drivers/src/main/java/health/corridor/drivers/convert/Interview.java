package health.corridor.drivers.convert;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.drivers.file.text.Faults;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The answers at hand while an export is recognised, and the questions and remarks that come up. */
final class Interview {
    private final Answers answers;
    private final Map<Question, String> open = new EnumMap<>(Question.class);
    private final Set<Question> raised = EnumSet.noneOf(Question.class);
    private final List<String> notes = new ArrayList<>();

    Interview(Answers answers) {
        this.answers = answers;
    }

    Answers answers() {
        return answers;
    }

    /** The answer to something that the files leave unsaid. */
    Optional<String> consult(Question question) {
        raised.add(question);
        return answers.to(question);
    }

    /** Notes a question without whose answer nothing can be converted. */
    void ask(Question question, BadInputException why) {
        raised.add(question);
        open.putIfAbsent(question, String.valueOf(why.getMessage()));
    }

    /** The unit that the user gave, or else the written one. With neither, the question is opened. */
    Optional<Unit> unit(Question question, Optional<Unit> written, Sheet sheet, Heading column) {
        Optional<Unit> fitting = written.filter(unit -> unit.question() == question);
        Optional<Unit> said = (fitting.isPresent() ? answers.to(question) : consult(question)).flatMap(Unit::named);
        if (fitting.isEmpty() && said.isEmpty()) {
            ask(question, sheet.head().header().fault("the unit of " + Faults.quote(column.typed()) + " is not known"));
        } else if (fitting.isPresent() && said.isPresent() && !fitting.equals(said)) {
            note(Faults.quote(column.typed()) + " was read in " + said.get().id()
                    + " as asked, although the export has " + fitting.get().id() + ".");
        }
        return said.or(() -> fitting);
    }

    /** The zone that the user gave, whether or not it was needed. */
    Optional<ZoneId> zone() {
        return answers.to(Question.ZONE).map(ZoneId::of);
    }

    void note(String sentence) {
        if (!notes.contains(sentence)) {
            notes.add(sentence);
        }
    }

    Map<Question, String> open() {
        return open;
    }

    Set<Question> raised() {
        return raised;
    }

    List<String> notes() {
        return notes;
    }
}
