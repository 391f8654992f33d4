package health.corridor.drivers.file;

import health.corridor.drivers.file.text.Decimals;
import health.corridor.drivers.file.text.Faults;
import health.corridor.drivers.file.text.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code location.csv}: positions over time. */
final class LocationFile {
    static final String NAME = "location.csv";
    static final List<String> COLUMNS = List.of(ColumnNames.TIME, "latitude", "longitude", "accuracy_m");

    private final Table table;
    private final int time;
    private final int latitude;
    private final int longitude;
    private final int accuracy;
    private double lastTimeS = Double.NEGATIVE_INFINITY;

    private LocationFile(Table table) {
        this.table = table;
        time = table.header().require(ColumnNames.TIME);
        latitude = table.header().require("latitude");
        longitude = table.header().require("longitude");
        accuracy = table.header().indexOf("accuracy_m");
    }

    static List<Location> read(Path file) {
        try (Table table = Table.open(file, ColumnNames.TIME)) {
            return SmallTable.rows(table, new LocationFile(table)::location).stream()
                    .flatMap(Optional::stream)
                    .toList();
        }
    }

    static List<String> cells(Location location) {
        return List.of(
                Decimals.of(location.timeS()),
                Decimals.of(location.latitude()),
                Decimals.of(location.longitude()),
                Decimals.of(location.accuracyM()));
    }

    /** Receivers mark a row without a position by empty cells, by 0 and 0, or by a negative accuracy. */
    private Optional<Location> location() {
        double timeS = table.requiredNumber(time);
        if (timeS < lastTimeS) {
            throw table.fault(Faults.backwards(lastTimeS, timeS));
        }
        lastTimeS = timeS;
        double north = table.number(latitude);
        double east = table.number(longitude);
        double accuracyM = table.number(accuracy);
        if (Double.isNaN(north + east) || (north == 0 && east == 0) || accuracyM < 0) {
            return Optional.empty();
        }
        if (!Location.isOnEarth(north, east)) {
            throw table.cellFault(Math.abs(north) > 90 ? latitude : longitude, "is not in degrees");
        }
        return Optional.of(new Location(timeS, north, east, accuracyM));
    }
}
