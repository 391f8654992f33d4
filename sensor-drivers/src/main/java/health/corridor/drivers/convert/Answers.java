package health.corridor.drivers.convert;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.drivers.file.text.Cells;
import health.corridor.drivers.file.text.Faults;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the user has said about an export. An answer overrides what the files say. Immutable. */
public final class Answers {
    /** The role of a column that is not to be read. */
    public static final String IGNORE = "ignore";

    private static final Answers NONE = new Answers(Map.of(), Map.of());
    private static final Pattern ROLE =
            Pattern.compile("ignore|time(_s)?|(acc|gyr|mag|lin|grav)_[xyz]|quat_[wxyz]|p[1-9]\\d{0,2}");
    private static final double LOWEST_HZ = 5;
    private static final double HIGHEST_HZ = 1000;

    private final Map<Question, String> answers;
    private final Map<String, String> roles;

    private Answers(Map<Question, String> answers, Map<String, String> roles) {
        this.answers = answers;
        this.roles = roles;
    }

    /** Nothing said. */
    public static Answers none() {
        return NONE;
    }

    /**
     * A copy with one answer; a blank one takes the answer back.
     *
     * @throws BadInputException when the text does not answer the question
     */
    public Answers with(Question question, String answer) {
        Map<Question, String> changed = new HashMap<>(answers);
        changed.compute(question, (same, old) -> answer.isBlank() ? null : tidy(question, answer.strip()));
        return new Answers(changed, roles);
    }

    /**
     * A copy that gives one column its role.
     *
     * @param column its name, with or without the unit, or its number from 1
     * @param role {@code time}, a column of a sensor file such as {@code acc_x} or {@code p3}, {@code lin_x} for
     *     acceleration without gravity, {@code grav_x} for gravity alone, or {@link #IGNORE}
     * @throws BadInputException when there is no such role
     */
    public Answers withColumn(String column, String role) {
        if (!ROLE.matcher(Cells.name(role)).matches()) {
            throw refusal(role, "time, acc_x, gyr_x, mag_x, lin_x, grav_x, quat_w (or another axis), p1… or ignore");
        }
        Map<String, String> changed = new HashMap<>(roles);
        changed.put(Cells.plain(column), Cells.name(role));
        return new Answers(answers, changed);
    }

    /** The answer to a question, spelled as in {@link Question#choices()}. */
    public Optional<String> to(Question question) {
        return Optional.ofNullable(answers.get(question));
    }

    /** The roles by column, in lower case. */
    Map<String, String> roles() {
        return roles;
    }

    private static String tidy(Question question, String answer) {
        return switch (question) {
            case FILES -> answer;
            case COLUMNS -> throw new IllegalArgumentException("Columns are answered one by one");
            case RATE -> rate(answer);
            case ZONE -> zone(answer);
            case START -> start(answer);
            default -> choice(question, answer);
        };
    }

    private static String choice(Question question, String answer) {
        String id = Unit.named(answer).map(Unit::id).orElse(Cells.name(answer));
        if (!question.choices().contains(id)) {
            throw refusal(answer, "one of " + String.join(", ", question.choices()));
        }
        return id;
    }

    private static String rate(String answer) {
        String number = answer.replace(',', '.');
        double hz = number.matches("\\d+(\\.\\d+)?") ? Double.parseDouble(number) : 0;
        if (hz < LOWEST_HZ || hz > HIGHEST_HZ) {
            throw refusal(answer, "a rate from 5 to 1000 samples a second");
        }
        return number;
    }

    private static String zone(String answer) {
        try {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                            .filter(answer::equalsIgnoreCase)
                            .findFirst()
                            .orElse(answer))
                    .getId();
        } catch (DateTimeException e) {
            throw refusal(answer, "a time zone such as Europe/Rome or +01:00");
        }
    }

    private static String start(String answer) {
        try {
            return OffsetDateTime.parse(answer.replace(' ', 'T')).toString();
        } catch (DateTimeException e) {
            throw refusal(answer, "a time with its offset, such as 2026-03-14T09:30:00+01:00");
        }
    }

    private static BadInputException refusal(String answer, String expected) {
        return new BadInputException(Faults.quote(answer) + " is not " + expected + ".");
    }
}
