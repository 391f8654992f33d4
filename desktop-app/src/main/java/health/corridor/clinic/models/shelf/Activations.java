package health.corridor.clinic.models.shelf;

import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.core.Keys;
import health.corridor.clinic.core.Work;
import health.corridor.store.Json;
import health.corridor.text.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The SQL and the rules of putting models to use. */
public final class Activations {
    private Activations() {}

    /** Every change, the newest first. */
    public static List<Activation> all(Handle sql) {
        return sql.select("SELECT * FROM model_activation ORDER BY happened_at DESC, seq DESC")
                .map((row, context) -> activation(row))
                .list();
    }

    /** The change that is in force on a track. */
    public static Optional<Activation> current(Handle sql, String track) {
        return sql.select(
                        "SELECT * FROM model_activation WHERE track = ? ORDER BY seq DESC FETCH FIRST 1 ROW ONLY",
                        track)
                .map((row, context) -> activation(row))
                .findOne();
    }

    /** The versions of a track's chosen models. */
    public static List<String> versions(Handle sql, String track) {
        return current(sql, track).map(Activation::versions).orElse(List.of());
    }

    /**
     * Puts a model first on its track. Another chosen model stays behind it while some sensor would still go to that
     * one. The shipped models always come last, so choosing one removes every chosen model that reads any of its sensors.
     */
    public static void activate(Work work, ModelEntry model, Activation.Change change) {
        String track = model.facts().track();
        boolean shipped = model.maker() == ModelEntry.Maker.SHIPPED;
        Set<Placement> taken = new HashSet<>(model.facts().placements());
        List<String> before = versions(work.sql(), track);
        List<String> next = new ArrayList<>(shipped ? List.of() : List.of(model.version()));
        for (String version : before) {
            List<Placement> reads = Shelf.entry(work.sql(), version).facts().placements();
            if (shipped ? Collections.disjoint(taken, reads) : taken.addAll(reads)) {
                next.add(version);
            }
        }
        if (next.equals(before)) {
            throw new Refusal("models.alreadyInUse");
        }
        int last = current(work.sql(), track).map(Activation::seq).orElse(0);
        insert(work, track, last + 1, change, next, last);
    }

    /** Restores what was in use before a change, unless a later one has been made. */
    public static void rollBack(Work work, Activation seen) {
        Activation now = current(work.sql(), seen.track())
                .filter(current -> current.seq() == seen.seq())
                .orElseThrow(() -> new Refusal("record.changed"));
        Integer backTo = now.backTo();
        if (backTo == null) {
            throw new Refusal("models.nothingToUndo");
        }
        Optional<Activation> earlier = work.sql()
                .select("SELECT * FROM model_activation WHERE track = ? AND seq = ?", now.track(), backTo)
                .map((row, context) -> activation(row))
                .findOne();
        insert(
                work,
                now.track(),
                now.seq() + 1,
                Activation.Change.ROLLED_BACK,
                earlier.map(Activation::versions).orElse(List.of()),
                earlier.map(Activation::backTo).orElse(null));
    }

    private static void insert(
            Work work,
            String track,
            int seq,
            Activation.Change change,
            List<String> versions,
            @Nullable Integer backTo) {
        UUID id = Keys.ascending();
        work.touches(id);
        work.sql()
                .execute(
                        "INSERT INTO model_activation VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                        id,
                        track,
                        seq,
                        change,
                        Json.write(versions),
                        backTo,
                        work.now(),
                        work.actor().fullName());
    }

    private static Activation activation(ResultSet row) throws SQLException {
        return new Activation(
                row.getString("track"),
                row.getInt("seq"),
                Activation.Change.valueOf(row.getString("kind")),
                List.of(Json.read(row.getString("versions_json"), String[].class)),
                row.getObject("back_to", Integer.class),
                row.getObject("happened_at", OffsetDateTime.class),
                row.getString("actor"));
    }
}
