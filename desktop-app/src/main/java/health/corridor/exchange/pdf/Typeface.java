package health.corridor.exchange.pdf;

import static java.util.Objects.requireNonNull;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/**
 * One weight of the embedded font, which covers Latin, Greek and Cyrillic. Text in other scripts is shaped by the
 * system's fonts and drawn as outlines.
 */
final class Typeface {
    private final PDType0Font font;
    private final CmapLookup glyphs;
    private final boolean bold;

    Typeface(PDDocument document, boolean bold) throws IOException {
        try (InputStream in = requireNonNull(Typeface.class.getResourceAsStream(
                "/health/corridor/fonts/NotoSans-" + (bold ? "Bold" : "Regular") + ".ttf"))) {
            TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in));
            file.setEnableGsub(false); // ligatures would spoil searching and copying
            this.font = PDType0Font.load(document, file, true);
            this.glyphs = file.getUnicodeCmapLookup();
            this.bold = bold;
        }
    }

    PDType0Font font() {
        return font;
    }

    boolean covers(String text) {
        return text.codePoints().allMatch(letter -> glyphs.getGlyphId(letter) != 0);
    }

    /** The text with a question mark for each letter that the embedded font lacks. */
    String covered(String text) {
        return text.codePoints()
                .mapToObj(letter -> glyphs.getGlyphId(letter) == 0 ? "?" : Character.toString(letter))
                .collect(Collectors.joining());
    }

    /** The outline of text that only the system's fonts can draw, with y pointing down. */
    Optional<Shape> outline(String text, double size) {
        return layout(text, size).map(layout -> layout.getOutline(null));
    }

    double width(String text, double size) {
        try {
            double embedded = font.getStringWidth(covered(text)) * size / 1000;
            return layout(text, size)
                    .map(layout -> (double) layout.getAdvance())
                    .orElse(embedded);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<TextLayout> layout(String text, double size) {
        if (covers(text)) {
            return Optional.empty();
        }
        try {
            Font system = new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 1).deriveFont((float) size);
            return system.canDisplayUpTo(text) < 0
                    ? Optional.of(new TextLayout(text, system, new FontRenderContext(null, true, true)))
                    : Optional.empty();
        } catch (RuntimeException | LinkageError | InternalError | AWTError noSystemFonts) {
            return Optional.empty();
        }
    }
}
