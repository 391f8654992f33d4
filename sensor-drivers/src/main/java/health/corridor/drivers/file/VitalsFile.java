package health.corridor.drivers.file;

import health.corridor.analytics.signal.Vitals;
import health.corridor.drivers.file.text.Decimals;
import health.corridor.drivers.file.text.Faults;
import health.corridor.drivers.file.text.Header;
import health.corridor.drivers.file.text.Table;
import java.nio.file.Path;
import java.util.List;

/** {@code vitals.csv}: heart rate and oxygen saturation. */
final class VitalsFile {
    static final String NAME = "vitals.csv";
    static final List<String> COLUMNS = List.of(ColumnNames.TIME, "heart_rate_bpm", "spo2_percent", "doubtful");

    private static final double LOWEST = 10;
    private static final double HIGHEST_BPM = 350;
    private static final double HIGHEST_PERCENT = 100;

    private final Table table;
    private final int time;
    private final int heartRate;
    private final int spo2;
    private final int doubtful;
    private double lastTimeS = Double.NEGATIVE_INFINITY;

    private VitalsFile(Table table) {
        this.table = table;
        Header header = table.header();
        // A column may be left out, but beside an unknown one it is more likely misnamed.
        boolean strangers = header.names().stream().anyMatch(name -> !name.isEmpty() && !COLUMNS.contains(name));
        int[] columns = COLUMNS.stream()
                .mapToInt(strangers ? header::require : header::indexOf)
                .toArray();
        time = columns[0];
        heartRate = columns[1];
        spo2 = columns[2];
        doubtful = columns[3];
    }

    static List<Vitals> read(Path file) {
        try (Table table = Table.open(file, ColumnNames.TIME)) {
            return SmallTable.rows(table, new VitalsFile(table)::reading);
        }
    }

    static List<String> cells(Vitals reading) {
        if (!isReadable(reading.heartRateBpm(), HIGHEST_BPM, reading.doubtful())
                || !isReadable(reading.spo2Percent(), HIGHEST_PERCENT, reading.doubtful())) {
            throw new IllegalArgumentException("A heart rate or saturation outside its range must be marked doubtful");
        }
        return List.of(
                Decimals.of(reading.timeS()),
                Decimals.of(reading.heartRateBpm()),
                Decimals.of(reading.spo2Percent()),
                String.valueOf(reading.doubtful()));
    }

    private Vitals reading() {
        double timeS = table.requiredNumber(time);
        if (timeS < lastTimeS) {
            throw table.fault(Faults.backwards(lastTimeS, timeS));
        }
        lastTimeS = timeS;
        boolean doubted = doubted();
        return new Vitals(
                timeS,
                measurement(heartRate, HIGHEST_BPM, doubted, "is not a heart rate in beats a minute"),
                measurement(spo2, HIGHEST_PERCENT, doubted, "is not a saturation in percent"),
                doubted);
    }

    /** Oximeters write 0 for no reading, and codes such as 127 or 511 in a row that they mark as doubtful. */
    private double measurement(int column, double highest, boolean doubted, String cause) {
        double value = table.number(column);
        if (!isReadable(value, highest, doubted)) {
            throw table.cellFault(column, cause);
        }
        return value >= LOWEST && value <= highest ? value : Double.NaN;
    }

    private static boolean isReadable(double value, double highest, boolean doubted) {
        return Double.isNaN(value)
                || value == 0
                || (doubted && Double.isFinite(value))
                || (value >= LOWEST && value <= highest);
    }

    private boolean doubted() {
        return switch (table.text(doubtful)) {
            case "true", "1", "1.0", "yes", "y" -> true;
            case "false", "0", "0.0", "no", "n", "" -> false;
            default -> throw table.cellFault(doubtful, "is not true or false");
        };
    }
}
