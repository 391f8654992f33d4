package health.corridor.drivers.file.check;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.drivers.file.text.Faults;
import java.nio.file.Path;
import java.util.Arrays;

/** Refuses times that are not in seconds, or that come at a rate no body-worn sensor has. */
final class ClockCheck {
    private static final int MIN_RATE_HZ = 5;
    private static final int MAX_RATE_HZ = 1000;
    private static final double RATE_TOLERANCE = 1.1;
    /** Past this, a double no longer resolves a step at the highest rate well. Epoch seconds lie far below. */
    private static final double MAX_TIME_S = 1e11;
    /** Steps are averaged over this many rows, since radios stamp a whole packet with one time. */
    private static final int ROWS_PER_STRIDE = 64;
    /** With fewer rows, one gap would pass for the rate. */
    private static final int MIN_ROWS = 5;

    private final Path file;
    private boolean first = true;

    ClockCheck(Path file) {
        this.file = file;
    }

    /** Returns the usual step between the rows. Slow stretches after the first chunk are gaps, not faults. */
    double check(double[] timesS, long[] lines) {
        double stepS = usualStep(timesS);
        if (first && timesS.length >= MIN_ROWS) {
            checkNotTooSlow(stepS, lines[0]);
        }
        if (timesS.length > 2 * ROWS_PER_STRIDE && stepS * MAX_RATE_HZ * RATE_TOLERANCE < 1) {
            throw tooFast(timesS, lines[0]);
        }
        int outside = Math.abs(timesS[0]) > MAX_TIME_S ? 0 : timesS.length - 1;
        if (Math.abs(timesS[outside]) > MAX_TIME_S) {
            throw Faults.at(file, lines[outside], "time_s is too large to be a time in seconds");
        }
        first = false;
        return stepS;
    }

    private void checkNotTooSlow(double stepS, long line) {
        if (stepS * MIN_RATE_HZ <= RATE_TOLERANCE) {
            return;
        }
        String unit = stepS < 500 ? "milliseconds" : stepS < 500_000 ? "microseconds" : "nanoseconds";
        String cause = stepS < 0.9
                ? "which is slower than the limit of " + MIN_RATE_HZ + " samples a second"
                : "so it seems to be in " + unit + "; it must be in seconds, at " + MIN_RATE_HZ + " Hz or more";
        throw Faults.at(file, line, "time_s advances by about " + Faults.roughly(stepS) + " a row, " + cause);
    }

    private BadInputException tooFast(double[] timesS, long line) {
        return Faults.at(
                file,
                line,
                timesS[0] == timesS[timesS.length - 1]
                        ? "time_s does not advance; it may have lost digits in a spreadsheet"
                        : "time_s advances too little for seconds, or the rate is above the limit of " + MAX_RATE_HZ
                                + " Hz");
    }

    /** The median, which gaps do not move. */
    private static double usualStep(double[] timesS) {
        int stride = Math.max(1, Math.min(ROWS_PER_STRIDE, timesS.length / 8));
        double[] steps = new double[(timesS.length - 1) / stride];
        for (int s = 0; s < steps.length; s++) {
            steps[s] = (timesS[(s + 1) * stride] - timesS[s * stride]) / stride;
        }
        Arrays.sort(steps);
        return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
    }
}
