package health.corridor.ui.labelling;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.ui.chart.Hue;
import health.corridor.ui.chart.Pen;
import java.util.List;

/** What one frame is drawn with: a raster for shapes, and a pen for the words that lie over it. */
record Brushes(Raster raster, Pen pen, boolean dark, Rows rows) {
    /** Twelve that are well apart. A label is also written on its span, so its colour is only a help. */
    private static final int[] LABELS = {
        0x4477aa, 0xee7733, 0x22a06b, 0xaa3399, 0x33bbee, 0xddb000, 0xdd4455, 0x7a5cf0, 0x88aa22, 0x996644, 0xff88bb,
        0x008899
    };

    private static final int NO_CLAIM = 0x8b949e;

    /** The colour of a label, by its place among its track's. */
    static int ofLabel(List<String> labels, String label) {
        int index = labels.indexOf(label);
        return 0xff000000
                | (index < 0 || label.equals(ActivitySpan.UNKNOWN) ? NO_CLAIM : LABELS[index % LABELS.length]);
    }

    int of(Hue hue) {
        return Raster.argb(hue.colour(dark));
    }
}
