package health.corridor.ui.labelling;

import java.nio.IntBuffer;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;

/**
 * Pixels that are set directly. JavaFX's software renderer takes far longer than a frame to stroke dense signals or fill
 * thousands of shapes, and both are upright runs of pixels anyway. Sizes are in the scene's units, except where a name
 * says pixels: the two differ on a scaled screen.
 */
final class Raster {
    private static final int STRIPE_PERIOD = 8;
    private static final int STRIPE_WIDTH = 3;

    private final int width;
    private final int height;
    private final double scale;
    private final int[] pixels;
    private final PixelBuffer<IntBuffer> shown;
    private final WritableImage image;

    Raster(double sceneWidth, double sceneHeight, double scale) {
        this.scale = scale;
        width = Math.max(1, pixel(sceneWidth));
        height = Math.max(1, pixel(sceneHeight));
        pixels = new int[width * height];
        shown = new PixelBuffer<>(
                width, height, IntBuffer.allocate(pixels.length), PixelFormat.getIntArgbPreInstance());
        image = new WritableImage(shown);
    }

    static int argb(Color colour) {
        return 0xff000000
                | (int) Math.round(colour.getRed() * 255) << 16
                | (int) Math.round(colour.getGreen() * 255) << 8
                | (int) Math.round(colour.getBlue() * 255);
    }

    /** One colour over another, with an opacity out of 256. */
    static int mix(int under, int over, int opacity) {
        int rest = 256 - opacity;
        return 0xff000000
                | ((over & 0xff00ff) * opacity + (under & 0xff00ff) * rest) >>> 8 & 0xff00ff
                | ((over & 0xff00) * opacity + (under & 0xff00) * rest) >>> 8 & 0xff00;
    }

    boolean fits(double sceneWidth, double sceneHeight, double screenScale) {
        return screenScale == scale && width == pixel(sceneWidth) && height == pixel(sceneHeight);
    }

    int pixel(double position) {
        return (int) Math.round(position * scale);
    }

    double position(int pixel) {
        return pixel / scale;
    }

    /** Fills a rectangle, of at least one pixel. */
    void box(int colour, double left, double top, double right, double bottom) {
        wash(colour, 256, left, top, right, bottom);
    }

    /** The same, letting what lies beneath show through. */
    void wash(int colour, int opacity, double left, double top, double right, double bottom) {
        int fromX = Math.max(0, pixel(left));
        int toX = Math.min(width, Math.max(pixel(left) + 1, pixel(right)));
        int toY = Math.min(height, Math.max(pixel(top) + 1, pixel(bottom)));
        for (int y = Math.max(0, pixel(top)); y < toY; y++) {
            for (int at = y * width + fromX; at < y * width + toX; at++) {
                pixels[at] = opacity == 256 ? colour : mix(pixels[at], colour, opacity);
            }
        }
    }

    /** Lays slanting stripes over a rectangle. */
    void stripes(int colour, double left, double top, double right, double bottom) {
        int period = pixel(STRIPE_PERIOD);
        int thickness = pixel(STRIPE_WIDTH);
        int fromX = Math.max(0, pixel(left));
        int toX = Math.min(width, Math.max(pixel(left) + 1, pixel(right)));
        int toY = Math.min(height, pixel(bottom));
        for (int y = Math.max(0, pixel(top)); y < toY; y++) {
            for (int x = fromX; x < toX; x++) {
                if ((x + y) % period < thickness) {
                    pixels[y * width + x] = colour;
                }
            }
        }
    }

    void outline(int colour, double thickness, double left, double top, double right, double bottom) {
        box(colour, left, top, right, top + thickness);
        box(colour, left, bottom - thickness, right, bottom);
        box(colour, left, top, left + thickness, bottom);
        box(colour, right - thickness, top, right, bottom);
    }

    /** Draws one pixel's share of a line that passes between two heights, with soft ends. */
    void stroke(int colour, int opacity, int xPixel, double top, double bottom) {
        if (xPixel < 0 || xPixel >= width) {
            return;
        }
        double from = (top - 0.55) * scale;
        double to = (bottom + 0.55) * scale;
        from = from < 0 ? 0 : from;
        to = to > height - 1 ? height - 1 : to;
        int first = (int) from;
        int last = (int) to;
        for (int y = first, at = first * width + xPixel; y <= last; y++, at += width) {
            int share = y == first
                    ? (int) (opacity * (first + 1 - from))
                    : y == last ? (int) (opacity * (to - last)) : opacity;
            pixels[at] = mix(pixels[at], colour, share);
        }
    }

    /** The finished picture. It is a copy, since the render thread may read it while the next is being drawn. */
    WritableImage finish() {
        shown.updateBuffer(buffer -> {
            buffer.getBuffer().put(0, pixels);
            return null;
        });
        return image;
    }
}
