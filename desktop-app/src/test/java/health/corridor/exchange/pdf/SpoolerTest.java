package health.corridor.exchange.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.drivers.testing.Needs;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.print.PrintService;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class SpoolerTest {
    private final PrintService printer =
            PrinterJob.lookupStreamPrintServices("application/postscript")[0].getPrintService(
                    OutputStream.nullOutputStream());

    @TempDir
    Path folder;

    @Test
    void pagesReachTheQueueThroughAPipeAndARefusalIsNoticed() throws IOException, PrinterException {
        Needs.screen(); // Java's printing needs the desktop's font libraries
        try (PDDocument document = new PDDocument()) {
            document.addPage(new PDPage());
            document.getDocumentInformation().setTitle("A report");

            Spooler.pipe(document, printer, queue("takes", 0));

            assertThat(Files.readAllLines(folder.resolve("takes.arguments")))
                    .containsExactly("-h", "-P", printer.getName(), "-J", "A report");
            assertThat(folder.resolve("takes.pages"))
                    .content()
                    .startsWith("%!PS")
                    .containsOnlyOnce("showpage");
            assertThatThrownBy(() -> Spooler.pipe(document, printer, queue("refuses", 1)))
                    .isInstanceOf(PrinterException.class);
        }
    }

    private Path queue(String name, int status) throws IOException {
        Path script = Files.writeString(
                folder.resolve(name),
                "#!/bin/sh\nprintf '%s\\n' \"$@\" >\"$0.arguments\"\ncat >\"$0.pages\"\nexit " + status + "\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return script;
    }
}
