package health.corridor.drivers.convert;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.drivers.file.text.Cells;
import health.corridor.drivers.file.text.Faults;
import health.corridor.drivers.file.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The tables of an export that the user wants, with the columns in the roles that the user gave them. */
final class Contents {
    private static final int MOST_NAMED = 12;

    private final Bundle bundle;
    private final Interview interview;
    private final List<Sheet> sheets = new ArrayList<>();

    Contents(Bundle bundle, Interview interview) {
        this.bundle = bundle;
        this.interview = interview;
        Optional<String> part = interview.answers().to(Question.FILES);
        for (TextFile file : bundle.files()) {
            boolean wanted = Cells.plain(bundle.nameOf(file)).contains(Cells.plain(part.orElse("")));
            if (wanted && (bundle.isOneFile() || Bundle.isTable(file.name()))) {
                read(file).ifPresent(sheets::add);
            }
        }
        if (sheets.isEmpty() && part.isEmpty()) {
            throw Faults.in(bundle.path(), "there is no table of numbers here; export the recording as CSV or text");
        }
        if (sheets.isEmpty()) {
            interview.ask(
                    Question.FILES, Faults.in(bundle.path(), "no table's name holds " + Faults.quote(part.get())));
        }
        for (String column : interview.answers().roles().keySet()) {
            if (sheets.stream().allMatch(sheet -> sheet.called(column).isEmpty())) {
                interview.ask(Question.COLUMNS, Faults.in(bundle.path(), "there is no column " + Faults.quote(column)));
            }
        }
        sheets.replaceAll(sheet -> sheet.mapped(interview.answers().roles()));
    }

    /** A file that cannot be read stops the conversion only if it may be a sensor's. */
    private Optional<Sheet> read(TextFile file) {
        try {
            return Sheet.of(file);
        } catch (BadInputException unreadable) {
            if (bundle.isOneFile() || Groups.namedByFile(file.name()).isPresent()) {
                throw unreadable;
            }
            return Optional.empty();
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    /** Says which files, and which columns of the other files, nothing was taken from. */
    void noteLeftOut(List<Group> chosen, Optional<Sheet> locations) {
        List<Sheet> used = chosen.stream().map(Group::sheet).distinct().toList();
        note(
                "Files left out: ",
                bundle.files().stream()
                        .filter(file ->
                                used.stream().noneMatch(sheet -> sheet.file().equals(file)))
                        .filter(file -> !locations.map(Sheet::file).equals(Optional.of(file)))
                        .map(bundle::nameOf)
                        .filter(name -> !name.matches("(?i)(.*[/\\\\])?(metadata|meta.time)\\.csv"))
                        .toList());
        note(
                "Columns left out: ",
                used.stream()
                        .flatMap(sheet -> sheet.headings().stream()
                                .filter(heading -> !Clock.timeColumn(sheet).equals(Optional.of(heading)))
                                .filter(heading -> chosen.stream()
                                        .noneMatch(group -> group.sheet().equals(sheet)
                                                && group.columns().contains(heading))))
                        .map(Heading::typed)
                        .distinct()
                        .toList());
    }

    private void note(String opening, List<String> names) {
        if (!names.isEmpty()) {
            interview.note(opening + listed(names) + ".");
        }
    }

    static String listed(List<String> names) {
        String first = names.stream().limit(MOST_NAMED).map(Faults::quote).collect(Collectors.joining(", "));
        return names.size() > MOST_NAMED ? first + " and " + (names.size() - MOST_NAMED) + " more" : first;
    }
}
