package health.corridor.analytics.gait.foot;

/** Running statistics of about a second of one channel's raw samples. */
final class Epoch {
    private final double[] means;
    private final double[] last;
    /** How many squared changes between neighbours fell in each power of two. */
    private final int[] changeCounts = new int[Double.MAX_EXPONENT / 4];

    private int size;
    private double squaredDeviations;
    private double squaredChanges;

    Epoch(int width) {
        means = new double[width];
        last = new double[width];
    }

    void add(double[] values) {
        size++;
        double squaredChange = 0;
        for (int axis = 0; axis < values.length; axis++) {
            double deviation = values[axis] - means[axis];
            means[axis] += deviation / size;
            squaredDeviations += deviation * (values[axis] - means[axis]);
            squaredChange += (values[axis] - last[axis]) * (values[axis] - last[axis]);
            last[axis] = values[axis];
        }
        if (size > 1) {
            squaredChanges += squaredChange;
            changeCounts[binOf(squaredChange)]++;
        }
    }

    int size() {
        return size;
    }

    /** The root of the summed variances of the axes. */
    double spread() {
        return Math.sqrt(squaredDeviations / size);
    }

    double meanNorm() {
        double sum = 0;
        for (double mean : means) {
            sum += mean * mean;
        }
        return Math.sqrt(sum);
    }

    double meanSum() {
        double sum = 0;
        for (double mean : means) {
            sum += mean;
        }
        return sum;
    }

    /**
     * Whether each sample is unrelated to the last, all the time. Von Neumann's ratio is 2 for white noise and near 0
     * for motion. Walking sampled at 12.5 Hz has a high ratio too, but is calm at every stance.
     */
    boolean isWhite() {
        int calm = 0;
        int calmBins = binOf(squaredChanges / size / 16);
        for (int bin = 0; bin < calmBins; bin++) {
            calm += changeCounts[bin];
        }
        double calmShareOfNoise = means.length < 3 ? 0.4 : 0.1;
        return squaredChanges > 1.1 * squaredDeviations && calm < calmShareOfNoise * size;
    }

    private int binOf(double square) {
        return Math.max(0, Math.min(changeCounts.length - 1, Math.getExponent(square) + changeCounts.length / 2));
    }
}
