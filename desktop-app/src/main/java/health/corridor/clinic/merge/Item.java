package health.corridor.clinic.merge;

import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.time.OffsetDateTime;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row that a merge or its undoing may move.
 *
 * @param stamp changes whenever the row is amended
 * @param words what tells it from others of its kind, such as a drug's name; may be empty
 */
public record Item(
        Holding holding, UUID id, int stamp, @Nullable OffsetDateTime at, String words) {
    private static final int LONGEST_WORDS = 60;

    /** Its kind, time and words in a line. */
    public String inWords() {
        String line = words.replaceAll("\\s+", " ");
        String brief = line.codePointCount(0, line.length()) > LONGEST_WORDS
                ? line.substring(0, line.offsetByCodePoints(0, LONGEST_WORDS)) + "…"
                : line;
        return Stream.of(Messages.text("merge.one." + holding), at == null ? "" : Formats.dateTime(at), brief)
                .filter(part -> !part.isEmpty())
                .map(Formats::isolated)
                .collect(Collectors.joining("  ·  "));
    }

    /** Whether someone entered it. Alerts follow from the other rows, and retired records from merges. */
    boolean entered() {
        return holding != Holding.ALERT && holding != Holding.RETIRED_PATIENT;
    }
}
