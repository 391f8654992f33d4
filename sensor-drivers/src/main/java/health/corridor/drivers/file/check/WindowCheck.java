package health.corridor.drivers.file.check;

import health.corridor.analytics.signal.Signal;

/** A check that gathers its evidence from windows of about two seconds. */
interface WindowCheck {
    /** Takes the samples from one index up to another, which begin at a line of the file. */
    void accept(Signal chunk, int from, int to, long line);

    /** Called at the end of the file. */
    void finish();
}
