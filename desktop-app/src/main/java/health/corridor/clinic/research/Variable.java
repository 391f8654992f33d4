package health.corridor.clinic.research;

import java.util.List;

/**
 * One column of a research table, as the data dictionary describes it.
 *
 * @param values the only words that a category can hold; else empty
 */
public record Variable(String name, Kind kind, List<String> values, String meaning) {
    /** What a column can hold. There is no kind for free text, dates or keys. */
    public enum Kind {
        CODE,
        NUMBER,
        BOOLEAN,
        CATEGORY,
        /** Any number of a category's words, with semicolons between. */
        CATEGORIES
    }
}
