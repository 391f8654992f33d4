package health.corridor.exchange.pdf;

import health.corridor.text.Refusal;
import health.corridor.text.Version;
import java.awt.print.PrinterException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.print.PrintService;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;

/** What all of Corridor's PDFs share once their pages are drawn. */
public final class Pdf {
    private Pdf() {}

    /** The title must name no patient: viewers keep it in their lists of recent files, and printers in their queues. */
    static byte[] bytes(PDDocument document, String title) throws IOException {
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("Corridor " + Version.current());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        document.save(out);
        return out.toByteArray();
    }

    /** Sends the pages to a printer, fitted to whatever paper that holds. */
    public static void print(byte[] pdf, PrintService printer) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            Spooler.print(document, printer);
        } catch (IOException | PrinterException e) {
            throw new Refusal(e, "paper.printFailed", printer.getName());
        }
    }
}
