package health.corridor.ui.models;

import static health.corridor.text.Messages.text;

import health.corridor.clinic.models.training.Embedding;
import health.corridor.clinic.models.training.Scorecard;
import health.corridor.exchange.report.Palette;
import health.corridor.text.Formats;
import health.corridor.ui.kit.Charts;
import health.corridor.ui.kit.Theme;
import java.awt.BasicStroke;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The pictures of an evaluation. */
final class ScoreCharts {
    private static final double SMALL_WIDTH = 260;
    private static final double HEIGHT = 230;

    private final Charts charts;

    ScoreCharts(Theme theme) {
        this.charts = new Charts(theme);
    }

    /** How often the answers were right against how sure they were, in a chart and in figures. */
    Region calibration(Scorecard scores) {
        String title = text("models.result.calibration");
        if (scores.calibration().isEmpty()) {
            return charts.empty(title, text("models.result.noAnswers"));
        }
        GridPane bins = Grids.headed("models.column.confidence", "models.column.right", "models.column.seconds");
        scores.calibration()
                .forEach(bin -> bins.addRow(
                        bins.getRowCount(),
                        Grids.cell(Formats.fixed(bin.meanConfidence(), 2)),
                        Grids.cell(Formats.fixed(bin.accuracy(), 2)),
                        Grids.cell(String.valueOf(bin.seconds()))));
        Region chart = charts.card(text("models.result.calibrationChart"), () -> {
            XYPlot plot = Charts.plot(unitAxis(), unitAxis());
            XYSeries found = new XYSeries("found");
            scores.calibration().forEach(bin -> found.add(bin.meanConfidence(), bin.accuracy()));
            XYSeries ideal = new XYSeries("ideal");
            ideal.add(0, 0);
            ideal.add(1, 1);
            charts.layer(plot, new XYSeriesCollection(found), false, true, Palette.BLUE);
            charts.layer(plot, new XYSeriesCollection(ideal), true, false, Palette.MUTED);
            return plot;
        });
        chart.setMinHeight(HEIGHT);
        return Grids.panel(
                title,
                text("models.result.calibrationNote", ModelWords.score(scores.calibrationError())),
                new HBox(10, bins, chart));
    }

    /** A picture for each label, all on the same axes, so that no colour has to tell them apart. */
    Region embedded(Embedding embedding) {
        DoubleSummaryStatistics values = embedding.paths().values().stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .flatMapToDouble(point -> DoubleStream.of(point.now(), point.later()))
                .summaryStatistics();
        FlowPane pictures = new FlowPane(4, 4);
        embedding.paths().forEach((label, paths) -> {
            Region picture = charts.card(label, () -> {
                XYPlot plot = Charts.plot(axis(values), axis(values));
                XYSeriesCollection lines = new XYSeriesCollection();
                for (List<Embedding.Point> path : paths) {
                    XYSeries line = new XYSeries(lines.getSeriesCount(), false);
                    path.forEach(point -> line.add(point.now(), point.later()));
                    lines.addSeries(line);
                }
                charts.layer(plot, lines, true, false, Palette.BLUE).setDefaultStroke(new BasicStroke(0.7f));
                return plot;
            });
            picture.setPrefSize(SMALL_WIDTH, HEIGHT);
            pictures.getChildren().add(picture);
        });
        return Grids.panel(
                text("models.embedding.picture"),
                text("models.embedding.pictureNote", embedding.channel(), embedding.lag()),
                pictures);
    }

    private static NumberAxis unitAxis() {
        NumberAxis axis = new NumberAxis();
        axis.setRange(-0.03, 1.03);
        axis.setTickUnit(
                new NumberTickUnit(0.25, new DecimalFormat("0.##", DecimalFormatSymbols.getInstance(Locale.ROOT))));
        return axis;
    }

    private static NumberAxis axis(DoubleSummaryStatistics values) {
        NumberAxis axis = new NumberAxis();
        if (values.getMax() > values.getMin()) {
            axis.setRange(values.getMin(), values.getMax());
        }
        return axis;
    }
}
