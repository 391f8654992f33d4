package health.corridor.exchange.sets;

import health.corridor.drivers.convert.Report;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/** What a conversion read, in the words that the command and the window share. */
public final class ReportWords {
    private static final DateTimeFormatter START =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss 'UTC'xxx", Locale.ENGLISH);

    private ReportWords() {}

    /** One sensor on one line. */
    public static String sensor(Report.Sensor sensor) {
        return Messages.text(
                "convert.sensor", sensor.placement().id(), channel(sensor), figures(sensor), sensor.source());
    }

    /** What it measures, and in which unit the file had it. */
    public static String channel(Report.Sensor sensor) {
        String name = Messages.text("convert.channel." + sensor.channel());
        return sensor.unit().isEmpty() ? name : Messages.text("convert.inUnit", name, unit(sensor.unit()));
    }

    /** Its samples, rate, extent and gaps. */
    public static String figures(Report.Sensor sensor) {
        String figures = Messages.text(
                "convert.figures",
                sensor.samples(),
                Formats.fixed(sensor.rateHz(), 1),
                Formats.fixed(sensor.firstS(), 2),
                Formats.fixed(sensor.lastS(), 2));
        return sensor.gaps() == 0 ? figures : Messages.text("convert.gaps", figures, sensor.gaps());
    }

    /** A unit as it is printed rather than typed. */
    public static String unit(String id) {
        return id.replace("s2", "s²").replace("deg/", "°/").replaceFirst("^us$", "µs");
    }

    /** A sentence on when time was 0. */
    public static String start(Optional<OffsetDateTime> startedAt) {
        return startedAt
                .map(start -> Messages.text("convert.start", START.format(start)))
                .orElse(Messages.text("convert.noStart"));
    }
}
