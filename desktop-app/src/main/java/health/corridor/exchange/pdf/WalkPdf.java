package health.corridor.exchange.pdf;

import health.corridor.clinic.walktest.result.WalkReport;
import health.corridor.text.Refusal;
import health.corridor.text.Version;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import javax.print.PrintService;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.printing.PDFPrintable;
import org.apache.pdfbox.printing.Scaling;

/** A walk test's report as one page. A report with much to say is set smaller; nothing is ever cut. */
public final class WalkPdf {
    private static final float SHRINK = 0.93f;

    private WalkPdf() {}

    /** The PDF. */
    public static byte[] bytes(WalkReport report) {
        for (float scale = 1; ; scale *= SHRINK) {
            try (PDDocument document = new PDDocument()) {
                if (draw(document, report, scale)) {
                    // No patient in the title, which viewers keep in their lists of recent files.
                    document.getDocumentInformation()
                            .setTitle(report.test().protocol().text("name"));
                    document.getDocumentInformation().setCreator("Corridor " + Version.current());
                    ByteArrayOutputStream out = new ByteArrayOutputStream();
                    document.save(out);
                    return out.toByteArray();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** A file name for the report that is safe on every system. */
    public static String fileName(WalkReport report) {
        String record = report.patient().details().recordNumber().replaceAll("[^A-Za-z0-9]+", "-");
        return "walk-" + record.substring(0, Math.min(record.length(), 40))
                + report.test().start().at().format(DateTimeFormatter.ofPattern("-uuuu-MM-dd-HHmmss", Locale.ROOT))
                + ".pdf";
    }

    /** Writes the PDF to a file. */
    public static void save(WalkReport report, Path file) {
        try {
            Files.write(file, bytes(report));
        } catch (IOException e) {
            throw new Refusal(e, "report.unwritable", file);
        }
    }

    /** Sends the page to a printer, fitted to whatever paper that holds. */
    public static void print(WalkReport report, PrintService printer) {
        try (PDDocument document = Loader.loadPDF(bytes(report))) {
            PrinterJob job = PrinterJob.getPrinterJob();
            job.setPrintService(printer);
            job.setJobName(report.test().protocol().text("name"));
            var format = job.defaultPage();
            var paper = format.getPaper();
            paper.setImageableArea(0, 0, paper.getWidth(), paper.getHeight()); // the page has margins of its own
            format.setPaper(paper);
            job.setPrintable(new PDFPrintable(document, Scaling.SHRINK_TO_FIT), format);
            job.print();
        } catch (IOException | PrinterException e) {
            throw new Refusal(e, "report.printFailed", printer.getName());
        }
    }

    private static boolean draw(PDDocument document, WalkReport report, float scale) throws IOException {
        try (Sheet sheet = new Sheet(document, scale)) {
            return new WalkPage(sheet, report).draw();
        }
    }
}
