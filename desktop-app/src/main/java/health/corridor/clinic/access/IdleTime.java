package health.corridor.clinic.access;

import health.corridor.text.Refusal;
import org.jdbi.v3.core.Handle;

/** The clinic's setting of how long a window may stand idle before it locks. */
public record IdleTime(int version, int minutes) {
    /** The setting until an administrator changes it. */
    public static final IdleTime USUAL = new IdleTime(0, 10);

    static final int MOST_MINUTES = 120;

    static IdleTime read(Handle sql) {
        return sql.select("SELECT * FROM idle_time")
                .map((row, context) -> new IdleTime(row.getInt("version"), row.getInt("minutes")))
                .findOne()
                .orElse(USUAL);
    }

    /** Saves the next version, unless someone else has. */
    IdleTime changeTo(Handle sql, int newMinutes) {
        int rows = version == 0
                ? sql.execute(
                        "INSERT INTO idle_time SELECT id, 1, ? FROM clinic WHERE NOT EXISTS (SELECT 1 FROM idle_time)",
                        newMinutes)
                : sql.execute(
                        "UPDATE idle_time SET version = version + 1, minutes = ? WHERE version = ?",
                        newMinutes,
                        version);
        if (rows == 0) {
            throw new Refusal("record.changed");
        }
        return new IdleTime(version + 1, newMinutes);
    }
}
