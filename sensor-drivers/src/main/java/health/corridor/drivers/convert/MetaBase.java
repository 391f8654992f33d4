package health.corridor.drivers.convert;

import health.corridor.drivers.file.text.Table;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** MbientLab's MetaBase: a file for each sensor, with milliseconds since 1970 and units in the headings. */
final class MetaBase implements Tool {
    private static final Pattern ADDRESS = Pattern.compile("(?i)_([0-9a-f]{12})_");
    private static final int QUARTER_HOUR_S = 900;

    private final Sheet sheet;

    MetaBase(Sheet sheet) {
        this.sheet = sheet;
    }

    static boolean wrote(Sheet sheet) {
        return sheet.has("epoch?") && (sheet.has("xaxis") || sheet.has("elapsed"));
    }

    @Override
    public String name() {
        return "MetaBase";
    }

    @Override
    public String device(Sheet other) {
        Matcher address = ADDRESS.matcher(other.file().name());
        return address.find() ? address.group(1) : "";
    }

    /** The offset in the heading is wrong in summer on Android, so it is worked out from the first row's two times. */
    @Override
    public Optional<ZoneOffset> offsetAt(double epochS) {
        try (Table table = sheet.open()) {
            return sheet.column("time(stamp)?")
                    .filter(column -> table.next())
                    .flatMap(column -> Stamp.parse(table.text(column.index())))
                    .map(local -> Math.round((local.wallS() - epochS) / QUARTER_HOUR_S) * QUARTER_HOUR_S)
                    .filter(seconds -> Math.abs(seconds) <= ZoneOffset.MAX.getTotalSeconds())
                    .map(seconds -> ZoneOffset.ofTotalSeconds(seconds.intValue()));
        }
    }
}
