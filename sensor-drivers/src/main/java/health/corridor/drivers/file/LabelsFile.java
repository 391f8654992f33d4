package health.corridor.drivers.file;

import health.corridor.analytics.signal.LabelSpan;
import health.corridor.drivers.file.text.Decimals;
import health.corridor.drivers.file.text.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** {@code labels.csv}: what was being done, and when. */
final class LabelsFile {
    static final String NAME = "labels.csv";
    static final List<String> COLUMNS = List.of("start_s", "end_s", "track", "label", "origin");

    private static final Set<String> ORIGINS = Set.of("", "person", "script", "model");

    private final Table table;
    private final int start;
    private final int end;
    private final int track;
    private final int label;
    private final int origin;

    private LabelsFile(Table table) {
        this.table = table;
        start = table.header().require("start_s");
        end = table.header().require("end_s");
        track = table.header().require("track");
        label = table.header().require("label");
        origin = table.header().indexOf("origin");
    }

    static List<LabelSpan> read(Path file) {
        try (Table table = Table.open(file, "start_s")) {
            return SmallTable.rows(table, new LabelsFile(table)::span);
        }
    }

    static List<String> cells(LabelSpan span) {
        if (span.track().isBlank() || span.label().isBlank() || !ORIGINS.contains(span.origin())) {
            throw new IllegalArgumentException(
                    "A span needs a track, a label, and one of the format's origins or none");
        }
        return List.of(Decimals.of(span.startS()), Decimals.of(span.endS()), span.track(), span.label(), span.origin());
    }

    private LabelSpan span() {
        double startS = table.requiredNumber(start);
        double endS = table.requiredNumber(end);
        if (endS < startS) {
            throw table.cellFault(end, "is before start_s");
        }
        if (!ORIGINS.contains(table.text(origin))) {
            throw table.cellFault(origin, "is not person, script or model");
        }
        return new LabelSpan(startS, endS, name(track), name(label), table.text(origin));
    }

    private String name(int column) {
        String name = table.text(column);
        if (name.isEmpty()) {
            throw table.fault(table.header().names().get(column) + " has no value");
        }
        return name;
    }
}
