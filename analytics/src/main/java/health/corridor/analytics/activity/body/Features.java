package health.corridor.analytics.activity.body;

/** Describes a window in numbers of about size one. Keeps scratch space, so each thread needs its own. */
final class Features {
    static final int SIZE = size();

    private final Row row = new Row();
    private final Moments moments = new Moments();
    private final Levelled levelled = new Levelled();
    private final Spectrum spectrum = new Spectrum();
    private final Waveform waveform = new Waveform();

    float[] of(Window window) {
        row.add(window.hasRotation ? 1 : 0);
        moments.describe(window, row);
        levelled.update(window);
        spectrum.describe(levelled, row);
        waveform.describe(levelled, row);
        return row.take();
    }

    private static int size() {
        Window window = new Window();
        window.ticks = 1;
        return new Features().of(window).length;
    }
}
