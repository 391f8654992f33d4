package health.corridor.drivers.convert;

/** Samples in time order, one row at a time, in the recording format's units. */
interface Rows extends AutoCloseable {
    /** Moves to the next row; false at the end. */
    boolean next();

    double timeS();

    /** The row, in the order of its layout, with NaN for what is missing. The array is reused. */
    float[] values();

    /** The line of the file that the row came from. */
    long line();

    @Override
    void close();
}
