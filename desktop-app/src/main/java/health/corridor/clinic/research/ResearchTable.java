package health.corridor.clinic.research;

import health.corridor.clinic.core.Work;
import health.corridor.text.Messages;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One table of the research export. It is an allow-list: a cell can only be a number, a truth value, a count of days or
 * a word from a list that ships with Corridor, so nothing that anyone typed can reach it.
 *
 * @param <T> what one row is made from
 */
public final class ResearchTable<T> {
    private final String name;
    private final BiFunction<Work, Subject, List<T>> source;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Cell<T>> cells = new ArrayList<>();

    /** What a row says in one column; null when that is missing. */
    @FunctionalInterface
    interface Value<T, V> {
        @Nullable
        V of(T row);
    }

    @FunctionalInterface
    private interface Cell<T> {
        @Nullable
        Object of(Subject subject, T row);
    }

    ResearchTable(String name, BiFunction<Work, Subject, List<T>> source) {
        this.name = name;
        this.source = source;
        add("person", Variable.Kind.CODE, List.of(), (subject, row) -> subject.code());
        add(
                "simulated",
                Variable.Kind.BOOLEAN,
                List.of(),
                (subject, row) -> subject.patient().simulated());
    }

    /** Its name, which is that of its file. */
    public String name() {
        return name;
    }

    /** Its columns. */
    public List<Variable> variables() {
        return List.copyOf(variables);
    }

    ResearchTable<T> number(String column, Value<T, Number> value) {
        return number(column, meaning(column), value);
    }

    ResearchTable<T> number(String column, String meaning, Value<T, Number> value) {
        variables.add(new Variable(column, Variable.Kind.NUMBER, List.of(), meaning));
        cells.add((subject, row) -> value.of(row));
        return this;
    }

    ResearchTable<T> day(String column, Value<T, LocalDate> date) {
        return add(column, Variable.Kind.NUMBER, List.of(), (subject, row) -> subject.day(date.of(row)));
    }

    ResearchTable<T> flag(String column, Value<T, Boolean> value) {
        return add(column, Variable.Kind.BOOLEAN, List.of(), (subject, row) -> value.of(row));
    }

    <E extends Enum<E>> ResearchTable<T> constant(String column, Class<E> type, Value<T, E> value) {
        return add(column, Variable.Kind.CATEGORY, words(List.of(type.getEnumConstants())), (subject, row) -> {
            E constant = value.of(row);
            return constant == null ? null : word(constant);
        });
    }

    /** Whatever is not among the allowed words is dropped. */
    ResearchTable<T> listed(String column, Variable.Kind kind, List<String> allowed, Function<T, List<String>> words) {
        return add(
                column,
                kind,
                allowed,
                (subject, row) ->
                        words.apply(row).stream().filter(allowed::contains).collect(Collectors.joining(";")));
    }

    static List<String> words(List<? extends Enum<?>> constants) {
        return constants.stream().map(ResearchTable::word).toList();
    }

    List<List<@Nullable Object>> rows(Work work, Subject subject) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (T one : source.apply(work, subject)) {
            List<@Nullable Object> row = new ArrayList<>(cells.size());
            cells.forEach(cell -> row.add(cell.of(subject, one)));
            rows.add(row);
        }
        return rows;
    }

    private ResearchTable<T> add(String column, Variable.Kind kind, List<String> values, Cell<T> cell) {
        variables.add(new Variable(column, kind, values, meaning(column)));
        cells.add(cell);
        return this;
    }

    private static String meaning(String column) {
        return Messages.text("variable." + column);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
