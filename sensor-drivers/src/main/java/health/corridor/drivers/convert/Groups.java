package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.file.text.Faults;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the sensors of a table by its headings, their units and the file's name, never by position. */
final class Groups {
    private static final Pattern SIDE = Pattern.compile("^(left|right)|(left|right)$");
    private static final Pattern CELL = Pattern.compile("(p|pressure|druck)(\\d{1,3})");
    private static final Pattern AXIS_LAST = Pattern.compile("(?<stem>.*?)(?<axis>[wxyz])(axis)?");
    private static final Pattern AXIS_FIRST = Pattern.compile("(?<axis>[wxyz])(axis)?(?<stem>.+)");
    /** Columns that describe a sensor's values, or derive from them. */
    private static final Pattern NOT_SAMPLES =
            Pattern.compile("bias|accuracy|error|offset|correct|mean|std|max$|^[^xyz].*ity$|fft");

    private record Key(@Nullable Placement side, Quantity quantity, String name) {}

    private final Sheet sheet;
    private final Interview interview;
    private final Map<Key, SortedMap<Integer, Heading>> found = new LinkedHashMap<>();

    private Groups(Sheet sheet, Interview interview) {
        this.sheet = sheet;
        this.interview = interview;
    }

    /** The whole groups. One that lacks a column, or has one twice, becomes a question. */
    static List<Group> in(Sheet sheet, Interview interview) {
        Groups groups = new Groups(sheet, interview);
        sheet.headings().forEach(groups::place);
        List<Group> whole = new ArrayList<>();
        groups.found.forEach((key, columns) -> groups.complete(key, columns).ifPresent(whole::add));
        return whole;
    }

    /** What a file's name says it holds. Users' own words come first in it, so the search starts at the end. */
    static Optional<Quantity> namedByFile(String fileName) {
        String[] parts = Bundle.withoutEndings(fileName).split("_");
        for (int p = parts.length - 1; p >= 0; p--) {
            Optional<Quantity> named = Quantity.named(Heading.squeezed(parts[p]));
            if (named.isPresent() && named.get() != Quantity.PRESSURE) {
                boolean linear = p > 0 && Heading.squeezed(parts[p - 1]).matches("linear|lin|user");
                return linear && named.get() == Quantity.ACCELERATION ? Optional.of(Quantity.LINEAR) : named;
            }
        }
        return Optional.empty();
    }

    private void place(Heading heading) {
        Matcher sided = SIDE.matcher(heading.words());
        Placement side =
                !sided.find() ? null : sided.group().equals("left") ? Placement.LEFT_FOOT : Placement.RIGHT_FOOT;
        String words = sided.replaceFirst("");
        Matcher cell = CELL.matcher(words);
        if (cell.matches()) {
            put(new Key(side, Quantity.PRESSURE, cell.group(1)), Integer.parseInt(cell.group(2)), heading);
            return;
        }
        for (Pattern form : List.of(AXIS_LAST, AXIS_FIRST)) {
            Matcher axis = form.matcher(words);
            if (axis.matches() && !NOT_SAMPLES.matcher(words).find()) {
                String stem = axis.group("stem");
                Quantity quantity = quantity(stem, heading, form == AXIS_LAST).orElse(null);
                int column = quantity == null ? -1 : quantity.axes().indexOf(axis.group("axis"));
                if (quantity != null && column >= 0) {
                    put(new Key(side, quantity, stem.isEmpty() ? sheet.stem() : stem), column, heading);
                    return;
                }
            }
        }
    }

    private Optional<Quantity> quantity(String stem, Heading heading, boolean axisLast) {
        Optional<Quantity> byWords = Quantity.named(stem).filter(quantity -> quantity != Quantity.PRESSURE);
        if (heading.mapped() || !axisLast) {
            return byWords;
        }
        Optional<Quantity> byUnit = heading.unit().flatMap(Quantity::measuredIn);
        Optional<Quantity> byFile = namedByFile(sheet.file().name());
        Optional<Quantity> quantity = byWords.or(() -> Quantity.abbreviated(stem))
                .or(() -> stem.isEmpty() || byUnit.isPresent() ? byFile : Optional.empty())
                .filter(named -> byUnit.isEmpty() || byUnit.get().channel() == named.channel())
                .or(() -> byUnit);
        // "Acceleration x" also heads the files "Linear Acceleration" and "Gravity".
        boolean telling = sheet.stem().equals("gravity")
                || (byFile.equals(Optional.of(Quantity.LINEAR)) && Quantity.ACCELERATION.isIn(sheet.stem()));
        return telling && quantity.equals(Optional.of(Quantity.ACCELERATION)) ? byFile : quantity;
    }

    private void put(Key key, int column, Heading heading) {
        SortedMap<Integer, Heading> columns = found.computeIfAbsent(key, same -> new TreeMap<>());
        Heading other = columns.get(column);
        if (other != null && other.mapped() == heading.mapped()) {
            ask("both " + Faults.quote(other.typed()) + " and " + Faults.quote(heading.typed())
                    + " seem to be the same");
        } else if (other == null || heading.mapped()) {
            columns.put(column, heading);
        }
    }

    /** Cells may be numbered from 0. */
    private Optional<Group> complete(Key key, SortedMap<Integer, Heading> columns) {
        Quantity quantity = key.quantity();
        boolean cells = quantity == Quantity.PRESSURE;
        int first = cells ? Math.min(1, columns.firstKey()) : 0;
        int width = cells ? columns.lastKey() + 1 - first : quantity.axes().length();
        if (width > Layout.MAX_PRESSURE_CELLS) {
            throw sheet.head().header().fault("there are more than " + Layout.MAX_PRESSURE_CELLS + " pressure cells");
        }
        for (int c = 0; c < width; c++) {
            if (!columns.containsKey(first + c)) {
                Heading present = columns.values().iterator().next();
                // One stray match, such as "Accuracy" or "Max", is not a sensor with two axes missing.
                boolean meant =
                        columns.size() > 1 || present.mapped() || present.unit().isPresent();
                if (meant && (quantity.isMotion() || present.mapped())) {
                    ask("there is " + Faults.quote(present.typed()) + " but no column for " + quantity.role(c));
                }
                return Optional.empty();
            }
        }
        return Optional.of(new Group(sheet, key.side(), quantity, key.name(), List.copyOf(columns.values())));
    }

    private void ask(String cause) {
        interview.ask(Question.COLUMNS, sheet.head().header().fault(cause));
    }
}
