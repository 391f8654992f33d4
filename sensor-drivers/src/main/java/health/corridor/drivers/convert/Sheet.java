package health.corridor.drivers.convert;

import health.corridor.drivers.file.text.Cells;
import health.corridor.drivers.file.text.Head;
import health.corridor.drivers.file.text.Table;
import health.corridor.drivers.file.text.TextFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One table of an export, known by its top. */
record Sheet(TextFile file, Head head, List<Heading> headings) {
    /** Reads the top; empty when the file holds no rows of numbers. */
    static Optional<Sheet> of(TextFile file) {
        return Head.of(file).map(head -> {
            List<String> names = head.header().names();
            return new Sheet(
                    file,
                    head,
                    IntStream.range(0, names.size())
                            .filter(c -> !names.get(c).isEmpty())
                            .mapToObj(c -> Heading.of(c, names.get(c)))
                            .toList());
        });
    }

    /** This table with the columns in the roles that the user gave them. */
    Sheet mapped(Map<String, String> roles) {
        Map<Heading, Heading> renamed = new HashMap<>();
        roles.forEach((name, role) -> called(name).forEach(heading -> renamed.put(heading, heading.as(role))));
        return new Sheet(
                file,
                head,
                headings.stream()
                        .map(heading -> renamed.getOrDefault(heading, heading))
                        .toList());
    }

    /** The columns that the user means by a name. Their exact heading goes before a number or a looser spelling. */
    List<Heading> called(String name) {
        List<Heading> exact = headings.stream()
                .filter(heading -> Cells.plain(heading.typed()).equals(name))
                .toList();
        return exact.isEmpty()
                ? headings.stream().filter(heading -> heading.isCalled(name)).toList()
                : exact;
    }

    /** The first column whose words match a regular expression. */
    Optional<Heading> column(String words) {
        return headings.stream()
                .filter(heading -> heading.words().matches(words))
                .findFirst();
    }

    boolean has(String words) {
        return column(words).isPresent();
    }

    /** The first group of a pattern, in the first line above the header that holds it. */
    Optional<String> title(Pattern pattern) {
        return head.titles().stream()
                .map(pattern::matcher)
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst();
    }

    /** The file's name without its endings, squeezed. */
    String stem() {
        return Heading.squeezed(Bundle.withoutEndings(file.name()));
    }

    boolean isBeside(Sheet other) {
        return Objects.equals(file.path().getParent(), other.file.path().getParent());
    }

    Table open() {
        return Table.open(file, head);
    }
}
