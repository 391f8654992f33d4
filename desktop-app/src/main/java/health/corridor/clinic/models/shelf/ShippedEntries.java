package health.corridor.clinic.models.shelf;

import static health.corridor.text.Messages.text;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.signal.Placement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The shipped models as the registry lists them, with the scores that were measured for the release. */
final class ShippedEntries {
    private static final String SCORES = "/health/corridor/clinic/models/shipped-scores.csv";

    /** Made once, since a version is a checksum of the whole file. */
    static final Map<ModelEntry, ActivityModel> ALL = load();

    private ShippedEntries() {}

    private static Map<ModelEntry, ActivityModel> load() {
        List<NamedCsvRecord> rows = rows();
        Map<ModelEntry, ActivityModel> entries = new LinkedHashMap<>();
        for (ActivityModel model : ActivityModel.allShipped()) {
            List<ModelEntry.Score> scores = rows.stream()
                    .filter(row -> owner(row).filter(model::equals).isPresent())
                    .map(row -> new ModelEntry.Score(
                            text("models.on.set", row.getField("set")),
                            Double.parseDouble(row.getField("macro_f1")),
                            null,
                            null))
                    .toList();
            entries.put(new ModelEntry(ModelFacts.of(model), ModelEntry.Maker.SHIPPED, null, "", null, scores), model);
        }
        return Collections.unmodifiableMap(entries);
    }

    private static Optional<ActivityModel> owner(NamedCsvRecord row) {
        return Placement.ofId(row.getField("placement")).flatMap(Lineup.shipped(row.getField("track"))::reading);
    }

    private static List<NamedCsvRecord> rows() {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder()
                .ofNamedCsvRecord(requireNonNull(ShippedEntries.class.getResourceAsStream(SCORES), SCORES))) {
            return csv.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
