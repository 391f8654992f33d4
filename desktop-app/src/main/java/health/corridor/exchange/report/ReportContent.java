package health.corridor.exchange.report;

import health.corridor.clinic.walktest.result.WalkReport;
import health.corridor.clinic.walktest.result.WalkTest;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.util.List;

/**
 * Everything that a report says, ready to be laid out.
 *
 * @param marks what the reader must know before any number: simulated or replayed data
 * @param vitals a table whose first row and column are headings
 */
public record ReportContent(
        String title,
        List<String> marks,
        List<Figure> figures,
        List<String> warnings,
        List<Row> walk,
        List<Row> context,
        List<List<String>> vitals,
        String footer) {

    /** A headline number with a line that explains it. */
    public record Figure(String label, String value, String note) {}

    /** A labelled line. */
    public record Row(String label, String value) {
        static Row of(String key, String value) {
            return new Row(Messages.text(key), value);
        }
    }

    /** The content of a report. */
    public static ReportContent of(WalkReport report) {
        WalkTest test = report.test();
        return new ReportContent(
                Messages.text(
                        "report.title",
                        test.protocol().text("name"),
                        Formats.dateTime(test.start().at())),
                Cautions.marks(report.patient(), test.start().sensors()),
                Headlines.of(report),
                Cautions.warnings(report),
                WalkRows.of(report),
                ContextRows.of(report),
                ContextRows.vitals(test),
                ContextRows.footer(test));
    }
}
