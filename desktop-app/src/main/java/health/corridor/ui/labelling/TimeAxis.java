package health.corridor.ui.labelling;

import health.corridor.analytics.signal.Interval;

/** The stretch of time in view, and where it lies across the screen. All lanes and tracks share it. */
final class TimeAxis {
    private static final double NARROWEST_S = 0.25;
    private static final double[] ROUND_S = {
        0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600,
        7200, 21600, 43200
    };
    private static final double DAY_S = 86_400;
    private static final double GRID_PIXELS = 4;

    private Interval limits;
    private double fromS;
    private double widthS;
    private double left;
    private double pixels = 1000;

    TimeAxis(Interval limits) {
        this.limits = limits;
        showAll();
    }

    Interval limits() {
        return limits;
    }

    void limit(Interval next) {
        boolean whole = widthS >= limits.durationS();
        limits = next;
        show(fromS, whole ? next.durationS() : widthS);
    }

    void lay(double leftX, double rightX) {
        left = leftX;
        pixels = Math.max(1, rightX - leftX);
    }

    double fromS() {
        return fromS;
    }

    double toS() {
        return fromS + widthS;
    }

    double widthS() {
        return widthS;
    }

    double pixelS() {
        return widthS / pixels;
    }

    double x(double timeS) {
        return left + (timeS - fromS) / pixelS();
    }

    double timeS(double x) {
        return fromS + (x - left) * pixelS();
    }

    /** The nearest time within the recording. */
    double inside(double timeS) {
        return Math.max(limits.startS(), Math.min(limits.endS(), timeS));
    }

    /** The spacing of the grid, which is finer the closer the view. */
    double gridS() {
        return roundS(GRID_PIXELS);
    }

    /** The shortest round time that is at least so many pixels wide. */
    double roundS(double leastPixels) {
        double leastS = leastPixels * pixelS();
        for (double roundS : ROUND_S) {
            if (roundS >= leastS) {
                return roundS;
            }
        }
        return Math.ceil(leastS / DAY_S) * DAY_S;
    }

    void showAll() {
        show(limits.startS(), limits.durationS());
    }

    void pan(double byS) {
        show(fromS + byS, widthS);
    }

    void centre(double timeS) {
        show(timeS - widthS / 2, widthS);
    }

    /** Widens or narrows the view, keeping a time where it is; or the middle, if that time is out of view. */
    void zoom(double factor, double aboutS) {
        double fixedS = aboutS >= fromS && aboutS <= toS() ? aboutS : fromS + widthS / 2;
        double nextS = allowed(widthS * factor);
        show(fixedS - (fixedS - fromS) * nextS / widthS, nextS);
    }

    /** Shows a stretch with a few seconds, or a part of its length, on either side. */
    void frame(double startS, double endS) {
        double marginS = Math.max(3, (endS - startS) / 4);
        show(startS - marginS, endS - startS + 2 * marginS);
    }

    /** Pans, if it must, until a time is in view. */
    void reveal(double timeS) {
        if (timeS < fromS) {
            show(timeS - widthS / 10, widthS);
        } else if (timeS > toS()) {
            show(timeS - widthS * 0.9, widthS);
        }
    }

    private double allowed(double wantedS) {
        return Math.max(NARROWEST_S, Math.min(limits.durationS(), wantedS));
    }

    private void show(double startS, double lengthS) {
        widthS = allowed(lengthS);
        fromS = Math.max(limits.startS(), Math.min(limits.endS() - widthS, startS));
    }
}
