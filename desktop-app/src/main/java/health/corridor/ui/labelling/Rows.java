package health.corridor.ui.labelling;

/**
 * Where the parts of the timeline lie. From the top: the overview, the ruler, the tracks, and the lanes, which share the
 * rest. Names stand to the left of them all, and scales to the right.
 */
record Rows(double width, double height, int tracks, int lanes) {
    static final double LEFT = 128;
    static final double OVERVIEW_BOTTOM = 34;
    static final double TRACKS_TOP = OVERVIEW_BOTTOM + 26;

    private static final double RIGHT_MARGIN = 62;
    private static final double TRACK_HEIGHT = 28;

    double right() {
        return Math.max(LEFT + 1, Math.floor(width - RIGHT_MARGIN));
    }

    double trackHeight() {
        return Math.max(1, Math.floor(Math.min(TRACK_HEIGHT, height * 0.45 / tracks)));
    }

    double trackTop(int index) {
        return TRACKS_TOP + index * trackHeight();
    }

    double laneTop(int index) {
        double first = trackTop(tracks) + 4;
        return Math.floor(first + index * (height - first) / Math.max(1, lanes));
    }

    /** The track at a height, or -1. */
    int trackAt(double y) {
        return y >= TRACKS_TOP && y < trackTop(tracks) ? (int) ((y - TRACKS_TOP) / trackHeight()) : -1;
    }

    /** The nearest place across that is on the time axis. */
    double across(double x) {
        return Math.max(LEFT, Math.min(right(), x));
    }
}
