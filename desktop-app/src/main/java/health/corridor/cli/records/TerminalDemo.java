package health.corridor.cli.records;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Timing;
import health.corridor.clinic.demo.DemoClinic;
import health.corridor.clinic.walktest.live.WalkFrame;
import health.corridor.clinic.walktest.result.WalkReport;
import health.corridor.exchange.pdf.WalkPdf;
import health.corridor.exchange.report.ReportContent;
import health.corridor.exchange.saving.SavedFile;
import health.corridor.text.Formats;
import health.corridor.text.LabelNames;
import health.corridor.text.Messages;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.UUID;

/** The demo for a machine with no display: one walk test in the terminal, and its PDF. */
public final class TerminalDemo {
    private TerminalDemo() {}

    /** Runs the walk in the demo's folder, and writes the PDF into another. */
    public static void run(Path folder, Path reports, PrintWriter out, PrintWriter err) {
        try (FrontDoor door = FrontDoor.openForDemo(folder, Timing.system());
                Session session = DemoClinic.open(door)) {
            UUID test = DemoClinic.walk(session, frame -> err.println(progress(frame)))
                    .test()
                    .id();
            WalkReport report = Clinic.of(session).walkTests().reportToExport(test);
            ReportContent content = ReportContent.of(report);
            out.println(report.patient().details().fullName() + ": " + content.title());
            content.marks().forEach(out::println);
            content.figures()
                    .forEach(figure -> out.println(figure.label() + ": " + figure.value() + ". " + figure.note()));
            content.warnings().forEach(out::println);
            content.walk().forEach(row -> out.println(row.label() + ": " + row.value()));
            Path pdf = reports.resolve(WalkPdf.fileName(report)).toAbsolutePath();
            SavedFile.write(pdf, WalkPdf.bytes(report));
            out.println(Messages.text("demo.report", pdf));
        }
    }

    private static String progress(WalkFrame frame) {
        return Messages.text(
                "demo.minute",
                Formats.clock(frame.elapsedS()),
                LabelNames.of(frame.motion().activity()),
                Formats.whole(frame.motion().distanceM()),
                Formats.whole(frame.lastSpo2Percent().orElse(null)),
                frame.prompt().map(prompt -> Messages.text(prompt.key())).orElse(""));
    }
}
