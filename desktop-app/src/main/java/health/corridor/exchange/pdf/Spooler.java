package health.corridor.exchange.pdf;

import java.awt.print.PageFormat;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.print.PrintService;
import javax.print.StreamPrintService;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.standard.JobSheets;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.printing.PDFPrintable;
import org.apache.pdfbox.printing.Scaling;

/**
 * Hands pages to a printer. On Linux, Java would pass them to {@code lpr} in a temporary file that is not encrypted, so
 * there they go through a pipe instead.
 */
final class Spooler {
    private static final Path LPR = Path.of("/usr/bin/lpr");
    private static final int PATIENCE_S = 60;

    private Spooler() {}

    static void print(PDDocument document, PrintService printer) throws IOException, PrinterException {
        if (System.getProperty("os.name").startsWith("Linux") && !(printer instanceof StreamPrintService)) {
            pipe(document, printer, LPR);
        } else {
            draw(document, paperOf(printer), printer);
        }
    }

    static void pipe(PDDocument document, PrintService printer, Path lpr) throws IOException, PrinterException {
        ByteArrayOutputStream postScript = new ByteArrayOutputStream();
        draw(
                document,
                paperOf(printer),
                PrinterJob.lookupStreamPrintServices("application/postscript")[0].getPrintService(postScript));
        // -h is for no banner page.
        Process queue = new ProcessBuilder(lpr.toString(), "-h", "-P", printer.getName(), "-J", title(document))
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
        CompletableFuture.delayedExecutor(PATIENCE_S, TimeUnit.SECONDS).execute(queue::destroyForcibly);
        try (OutputStream pages = queue.getOutputStream()) {
            postScript.writeTo(pages);
        }
        if (queue.onExit().join().exitValue() != 0) {
            throw new PrinterException("lpr refused the job");
        }
    }

    private static PageFormat paperOf(PrintService printer) throws PrinterException {
        PrinterJob job = PrinterJob.getPrinterJob();
        job.setPrintService(printer);
        PageFormat format = job.defaultPage();
        var paper = format.getPaper();
        paper.setImageableArea(0, 0, paper.getWidth(), paper.getHeight()); // the page has margins of its own
        format.setPaper(paper);
        return format;
    }

    private static void draw(PDDocument document, PageFormat format, PrintService printer) throws PrinterException {
        PrinterJob job = PrinterJob.getPrinterJob();
        job.setPrintService(printer);
        job.setJobName(title(document));
        job.setPrintable(new PDFPrintable(document, Scaling.SHRINK_TO_FIT), format);
        job.print(new HashPrintRequestAttributeSet(JobSheets.NONE));
    }

    private static String title(PDDocument document) {
        return document.getDocumentInformation().getTitle();
    }
}
