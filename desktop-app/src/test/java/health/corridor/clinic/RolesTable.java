package health.corridor.clinic;

import health.corridor.clinic.core.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of docs/roles.md. */
record RolesTable(List<Row> rows) {
    /** Someone who tries the use cases. */
    enum Column {
        CLINICIAN("Clinician", Role.CLINICIAN),
        DOCTOR("Doctor", Role.DOCTOR),
        RESEARCHER("Researcher", Role.RESEARCHER),
        ADMINISTRATOR("Administrator", Role.ADMINISTRATOR),
        EMERGENCY("Administrator in an emergency", Role.ADMINISTRATOR);

        final String heading;
        final Role role;

        Column(String heading, Role role) {
            this.heading = heading;
            this.role = role;
        }
    }

    /** The names of actions and use cases, and who may do them. */
    record Row(List<String> names, Set<Column> allowed) {}

    static RolesTable read() throws IOException {
        List<List<String>> lines = Files.readAllLines(Path.of("../docs/roles.md")).stream()
                .dropWhile(line -> !line.startsWith("|"))
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> Stream.of(line.split("\\|")).map(String::strip).toList())
                .toList();
        return new RolesTable(
                lines.stream().skip(2).map(cells -> row(lines.get(0), cells)).toList());
    }

    /** The rows that list an action, or a use case as in {@code Patients.search}. */
    List<Row> listing(String name) {
        String wholeClass = name.replaceAll("\\..*", ".*");
        return rows.stream()
                .filter(row -> row.names().contains(name) || row.names().contains(wholeClass))
                .toList();
    }

    private static Row row(List<String> headings, List<String> cells) {
        List<String> names = new ArrayList<>();
        for (String word : cells.get(1).replaceAll(".*<!--|-->", "").strip().split(" ")) {
            int dot = word.indexOf('.') + 1;
            Stream.of(word.substring(dot).split(",")).forEach(name -> names.add(word.substring(0, dot) + name));
        }
        return new Row(
                names,
                Stream.of(Column.values())
                        .filter(column -> yes(cells.get(headings.indexOf(column.heading))))
                        .collect(Collectors.toSet()));
    }

    private static boolean yes(String cell) {
        if (!cell.matches("Yes|")) {
            throw new IllegalArgumentException("A cell says Yes or nothing, not " + cell);
        }
        return !cell.isEmpty();
    }
}
