package health.corridor.ui.history;

import health.corridor.clinic.walktest.WalkHistory;
import health.corridor.clinic.walktest.plan.Protocol;
import health.corridor.clinic.walktest.result.Visit;
import health.corridor.clinic.walktest.result.WalkTest;
import health.corridor.exchange.report.Palette;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Charts;
import health.corridor.ui.kit.Theme;
import java.text.SimpleDateFormat;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import javafx.scene.layout.Region;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Every result of one protocol as a dot, with a line through the best of each day. */
final class HistoryChart {
    private static final long MARGIN_MS = Duration.ofDays(5).toMillis();

    private HistoryChart() {}

    static Region of(Theme theme, WalkHistory history, Protocol protocol) {
        Charts charts = new Charts(theme);
        List<Visit> visits = Visit.all(history.tests(), protocol);
        String title = Messages.text(protocol.hasGoal() ? "history.chartSpeed" : "history.chartMetres");
        return visits.isEmpty()
                ? charts.empty(title, Messages.text("history.noResults"))
                : charts.card(title, () -> plot(charts, visits, protocol));
    }

    private static XYPlot plot(Charts charts, List<Visit> visits, Protocol protocol) {
        XYSeries best = new XYSeries("best");
        XYSeries all = new XYSeries("all");
        for (Visit visit : visits) {
            best.add(millis(visit.best()), visit.result());
            visit.tests().forEach(test -> all.add(millis(test), test.result().orElseThrow()));
        }
        DateAxis days = new DateAxis();
        double margin = Math.max(MARGIN_MS, 0.05 * (all.getMaxX() - all.getMinX()));
        days.setRange(all.getMinX() - margin, all.getMaxX() + margin);
        days.setDateFormatOverride(new SimpleDateFormat("d MMM yyyy", Locale.ENGLISH));
        // A scale of at least four meaningful changes, so that one too small to matter does not look steep.
        NumberAxis results = new NumberAxis();
        double room = Math.max(2 * protocol.meaningfulChange(), 0.25 * (all.getMaxY() - all.getMinY()));
        results.setRange(Math.max(0, all.getMinY() - room), all.getMaxY() + room);

        XYPlot plot = Charts.plot(days, results);
        XYLineAndShapeRenderer line = charts.layer(plot, new XYSeriesCollection(best), true, true, Palette.BLUE);
        charts.label(line, day -> label(visits.get(day)), Palette.BLUE);
        charts.layer(plot, new XYSeriesCollection(all), false, true, Palette.MUTED);
        return plot;
    }

    private static String label(Visit visit) {
        String result = visit.best().protocol().withUnit(visit.result());
        return visit.best().resultIsReplayed() ? Messages.text("history.replayedResult", result) : result;
    }

    private static double millis(WalkTest test) {
        return test.start().at().toInstant().toEpochMilli();
    }
}
