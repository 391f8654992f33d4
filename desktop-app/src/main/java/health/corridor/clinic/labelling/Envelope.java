package health.corridor.clinic.labelling;

import java.util.Arrays;

/** The least and greatest value that each of a sensor's lines passes through in each pixel of a view. */
public final class Envelope {
    private final double fromS;
    private final double pixelsPerS;
    private final Line[] lines;
    private final boolean[] breaks;

    /** One column of a sensor. */
    public static final class Line {
        private final float[] lows;
        private final float[] highs;
        private double lastX = Double.NEGATIVE_INFINITY;
        private float lastValue;

        private Line(int pixels) {
            lows = new float[pixels];
            highs = new float[pixels];
            Arrays.fill(lows, Float.POSITIVE_INFINITY);
            Arrays.fill(highs, Float.NEGATIVE_INFINITY);
        }

        /** Whether the line passes through this pixel. */
        public boolean has(int pixel) {
            return lows[pixel] <= highs[pixel];
        }

        /** The least value there; infinite when there is none. */
        public float low(int pixel) {
            return lows[pixel];
        }

        /** The greatest value there. */
        public float high(int pixel) {
            return highs[pixel];
        }

        /** Adds a sample, joined to the one before if that is within reach. */
        void to(double x, float value, double reach) {
            int pixel = pixel(x);
            if (pixel != pixel(lastX) && x - lastX <= reach) {
                double slope = (value - lastValue) / (x - lastX);
                for (int border = pixel(lastX) + 1; border <= pixel; border++) {
                    float crossing = (float) (lastValue + slope * (border - lastX));
                    include(border - 1, crossing);
                    include(border, crossing);
                }
            }
            include(pixel, value);
            lastX = x;
            lastValue = value;
        }

        /** All that lies out of view falls in the pixel just beyond either end. */
        private int pixel(double x) {
            return x < 0 ? -1 : x >= lows.length ? lows.length : (int) x;
        }

        private void include(int pixel, float value) {
            if (pixel >= 0 && pixel < lows.length) {
                if (value < lows[pixel]) {
                    lows[pixel] = value;
                }
                if (value > highs[pixel]) {
                    highs[pixel] = value;
                }
            }
        }
    }

    Envelope(int columns, double fromS, double toS, int pixels) {
        this.fromS = fromS;
        pixelsPerS = pixels / (toS - fromS);
        breaks = new boolean[pixels];
        lines = new Line[columns];
        Arrays.setAll(lines, column -> new Line(pixels));
    }

    /** A column, by its index in the pyramid's layout. */
    public Line line(int column) {
        return lines[column];
    }

    /** Whether a gap ends in this pixel, though it may be too short to leave any pixel empty. */
    public boolean broken(int pixel) {
        return breaks[pixel];
    }

    double x(double timeS) {
        return (timeS - fromS) * pixelsPerS;
    }

    void breakAt(double x) {
        if (x >= 0 && x < breaks.length) {
            breaks[(int) x] = true;
        }
    }

    /** Adds samples that are narrower than a pixel together, to the one or two pixels that they touch. */
    void cover(Pyramid.Part part) {
        double left = x(part.startS());
        double right = x(part.endS());
        if (part.broken()) {
            breakAt(left);
        }
        for (int column = 0; column < lines.length; column++) {
            Line line = lines[column];
            for (int pixel = line.pixel(left); pixel <= line.pixel(right); pixel++) {
                line.include(pixel, part.extremes()[2 * column]);
                line.include(pixel, part.extremes()[2 * column + 1]);
            }
            line.lastX = Double.NEGATIVE_INFINITY;
        }
    }
}
