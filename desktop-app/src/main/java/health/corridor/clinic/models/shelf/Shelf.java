package health.corridor.clinic.models.shelf;

import static java.util.Objects.requireNonNull;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.clinic.core.Keys;
import health.corridor.clinic.core.Work;
import health.corridor.store.Json;
import health.corridor.text.Failures;
import health.corridor.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The SQL of stored models. Other features may read it inside their own use cases. */
public final class Shelf {
    private Shelf() {}

    /** The models in use on a track. One that cannot be read is set aside, and named. */
    public static Lineup inUse(Handle sql, String track) {
        return lineup(sql, track, Activations.versions(sql, track));
    }

    /** The same for versions that were in use earlier. */
    public static Lineup lineup(Handle sql, String track, List<String> versions) {
        List<ActivityModel> chosen = new ArrayList<>();
        List<String> unreadable = new ArrayList<>();
        for (String version : versions) {
            try {
                chosen.add(stored(sql, version));
            } catch (RuntimeException e) {
                Failures.sentence(e); // logged, if it is no plain refusal
                unreadable.add(version);
            }
        }
        return new Lineup(track, versions, chosen, unreadable);
    }

    /** Every track that has a shipped or a stored model, the shipped ones' first. */
    public static List<String> tracks(Handle sql) {
        return Stream.concat(
                        ActivityModel.allShipped().stream()
                                .map(model -> model.card().track()),
                        sql
                                .select("SELECT DISTINCT track FROM activity_model ORDER BY track")
                                .mapTo(String.class)
                                .list()
                                .stream())
                .distinct()
                .toList();
    }

    /** The stored models, the newest first, and then the shipped ones. */
    public static List<ModelEntry> entries(Handle sql) {
        List<ModelEntry> stored = sql.select("SELECT entry_json FROM activity_model ORDER BY id DESC")
                .mapTo(String.class)
                .map(json -> Json.read(json, ModelEntry.class))
                .list();
        return Stream.concat(stored.stream(), ShippedEntries.ALL.keySet().stream())
                .toList();
    }

    /** The entry of a stored or shipped model, if there is one. */
    public static Optional<ModelEntry> find(Handle sql, String version) {
        return column(sql, "entry_json", version, String.class)
                .map(json -> Json.read(json, ModelEntry.class))
                .or(() -> ShippedEntries.ALL.keySet().stream()
                        .filter(entry -> entry.version().equals(version))
                        .findFirst());
    }

    /** The same for one that must be there. */
    public static ModelEntry entry(Handle sql, String version) {
        return find(sql, version).orElseThrow(() -> new Refusal("models.missing"));
    }

    /** Loads a stored or shipped model. */
    public static ActivityModel model(Handle sql, ModelEntry entry) {
        return entry.maker() == ModelEntry.Maker.SHIPPED
                ? requireNonNull(ShippedEntries.ALL.get(entry))
                : stored(sql, entry.version());
    }

    /** The full scores that were stored with a model, as JSON. */
    public static Optional<String> report(Handle sql, String version) {
        return column(sql, "report_json", version, String.class);
    }

    /** Names a stored model in the audit entry. */
    public static void touch(Work work, String version) {
        column(work.sql(), "id", version, UUID.class).ifPresent(work::touches);
    }

    /** Stores a model. The very same model takes the place of its earlier row, which also mends a damaged copy. */
    public static void put(Work work, ModelEntry entry, ActivityModel model, @Nullable String reportJson) {
        Handle sql = work.sql();
        UUID id = column(sql, "id", entry.version(), UUID.class).orElseGet(Keys::ascending);
        sql.execute("DELETE FROM activity_model WHERE id = ?", id);
        sql.execute(
                "INSERT INTO activity_model VALUES (?, ?, ?, ?, ?, ?)",
                id,
                entry.version(),
                entry.facts().track(),
                Json.write(entry),
                reportJson,
                model.toBytes());
        work.touches(id);
    }

    /** Removes a stored model. */
    public static void remove(Work work, String version) {
        touch(work, version);
        work.sql().execute("DELETE FROM activity_model WHERE model_version = ?", version);
    }

    private static ActivityModel stored(Handle sql, String version) {
        return ActivityModel.fromBytes(
                column(sql, "content", version, byte[].class).orElseThrow(() -> new Refusal("models.missing")),
                version);
    }

    private static <T> Optional<T> column(Handle sql, String column, String version, Class<T> type) {
        return sql.select("SELECT " + column + " FROM activity_model WHERE model_version = ?", version)
                .mapTo(type)
                .findOne();
    }
}
