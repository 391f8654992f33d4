package health.corridor.analytics.gait;

/** What the end of a window means. */
enum Extent {
    /** Now: more samples are on their way. */
    LIVE,
    /** The end of a test. */
    TEST,
    /** Only the last sample; the walk may have ended long before. */
    RECORDING
}
