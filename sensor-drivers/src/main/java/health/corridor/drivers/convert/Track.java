package health.corridor.drivers.convert;

import health.corridor.drivers.file.Location;
import health.corridor.drivers.file.text.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

/** The positions that an export holds in a table of their own, as Sensor Logger's and phyphox's do. */
record Track(Sheet sheet, Clock clock) {
    static Optional<Track> among(List<Sheet> sheets, Feed sensor, Tool tool) {
        return sheets.stream()
                .filter(sheet -> sheet.stem().equals("location") && sheet.has("latitude") && sheet.has("longitude"))
                .filter(sheet -> sheet.isBeside(sensor.sheet()))
                .findFirst()
                .flatMap(sheet -> Clock.of(sheet, tool, new Interview(Answers.none()))
                        .filter(clock -> clock.isAbsolute() == sensor.clock().isAbsolute())
                        .map(clock -> new Track(sheet, clock)));
    }

    /** Hands over the valid positions from the sensors' start on. Phones begin with an old one from their cache. */
    void play(DoubleUnaryOperator retime, double fromS, Consumer<Location> consumer) {
        int latitude = index("latitude");
        int longitude = index("longitude");
        int accuracy = index("(horizontal)?accuracy");
        TimeReader times = new TimeReader(clock);
        double lastS = fromS;
        try (Table table = sheet.open()) {
            while (table.next()) {
                double timeS = retime.applyAsDouble(times.read(table));
                double north = table.number(latitude);
                double east = table.number(longitude);
                double accuracyM = table.number(accuracy);
                if (timeS >= lastS && Location.isOnEarth(north, east) && !(accuracyM < 0)) {
                    consumer.accept(new Location(timeS, north, east, accuracyM));
                    lastS = timeS;
                }
            }
        }
    }

    private int index(String words) {
        return sheet.column(words).map(Heading::index).orElse(-1);
    }
}
