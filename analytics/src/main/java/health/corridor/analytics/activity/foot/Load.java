package health.corridor.analytics.activity.foot;

/**
 * What a foot's pressure cells showed in one tick.
 *
 * @param mean the sum of the cells, in their own unit
 * @param peak the highest load of the last three seconds
 * @param strideMean the mean over a whole stride that ended in this tick, or NaN when none did
 */
public record Load(Pattern pattern, double mean, double peak, double strideMean) {
    /** How the load behaves. */
    public enum Pattern {
        /** A constant next to nothing, from cells that have shown more: a foot off the ground, or cells that died. */
        EMPTY,
        /** A level with nothing but faint noise on it: a resting foot or an idle sensor. */
        LIFELESS,
        /** A living load that is not stepping. */
        STEADY,
        /** On and off, and on the ground for most of each stride. */
        WALKING,
        /** On and off quickly, and in the air for most of each stride. */
        RUNNING
    }

    /** Whether the foot is being loaded and lifted in turn. */
    public boolean stepping() {
        return pattern == Pattern.WALKING || pattern == Pattern.RUNNING;
    }
}
