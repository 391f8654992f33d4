package health.corridor.clinic.core;

import health.corridor.text.Formats;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What someone typed or chose, by field name. Use cases take forms, so that no front end can skip their checks. */
public record Form(Map<String, String> fields) {
    /** A form with nothing in it. */
    public static final Form EMPTY = new Form(Map.of());

    /** Copies the fields. */
    public Form {
        fields = Map.copyOf(fields);
    }

    /** A field's text without surrounding space; empty when it was left blank. */
    public String get(String field) {
        return fields.getOrDefault(field, "").strip();
    }

    /** This form with one field set, written as {@link FormReader} reads it; null leaves it blank. */
    public Form with(String field, @Nullable Object value) {
        return with(new Form(Map.of(field, typed(value))));
    }

    /** This form with all the fields of another laid over it. */
    public Form with(Form other) {
        Map<String, String> merged = new HashMap<>(fields);
        merged.putAll(other.fields);
        return new Form(merged);
    }

    private static String typed(@Nullable Object value) {
        if (value instanceof Double number) {
            return Formats.plain(number);
        }
        if (value instanceof LocalDate date) {
            return Formats.date(date);
        }
        if (value instanceof Collection<?> values) {
            return values.stream().map(Form::typed).collect(Collectors.joining("\n"));
        }
        return Objects.toString(value, "");
    }
}
