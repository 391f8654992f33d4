package health.corridor.ui.models;

import static health.corridor.text.Messages.text;

import health.corridor.analytics.activity.ScoreRange;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.models.Catalogue;
import health.corridor.clinic.models.personal.PersonalModel;
import health.corridor.clinic.models.shelf.ModelEntry;
import health.corridor.clinic.models.shelf.ModelFacts;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How models, their cards and their scores are put into words. It needs no window. */
final class ModelWords {
    private static final int SECONDS_AN_HOUR = 3600;

    private ModelWords() {}

    static String score(@Nullable Double value) {
        return Formats.fixed(value, 3);
    }

    static String range(@Nullable ScoreRange range) {
        return range == null ? Formats.MISSING : text("models.range", score(range.low()), score(range.high()));
    }

    static String duration(double seconds) {
        return seconds < SECONDS_AN_HOUR
                ? text("models.minutes", Formats.fixed(seconds / 60, 1))
                : text("models.hours", Formats.fixed(seconds / SECONDS_AN_HOUR, 1));
    }

    static String people(int count) {
        return count == 1 ? text("models.person") : text("models.people", count);
    }

    static String sensors(Collection<Placement> placements) {
        List<String> names = new ArrayList<>();
        boolean feet = placements.stream().filter(Placement::isFoot).count() == 2;
        if (feet) {
            names.add(text("models.feet"));
        }
        placements.stream()
                .filter(sensor -> !feet || !sensor.isFoot())
                .map(Messages::name)
                .forEach(names::add);
        return String.join(", ", names);
    }

    /** For the list: the one score, or the span of several. */
    static String headline(ModelEntry model) {
        DoubleSummaryStatistics all =
                model.scores().stream().mapToDouble(ModelEntry.Score::macroF1).summaryStatistics();
        if (all.getCount() < 2) {
            return all.getCount() == 0 ? Formats.MISSING : score(all.getMax());
        }
        return text("models.range", Formats.fixed(all.getMin(), 2), Formats.fixed(all.getMax(), 2));
    }

    static String standing(Catalogue.Card card) {
        if (card.unreadable()) {
            return text("models.unreadable");
        }
        return card.inUseFor().isEmpty() ? "" : sensors(card.inUseFor());
    }

    static List<String> cautions(Catalogue.Card card) {
        List<String> cautions = new ArrayList<>();
        if (card.unreadable()) {
            cautions.add(text("models.card.unreadable"));
        }
        if (card.withdrawn() > 0) {
            cautions.add(text("models.card.withdrawn", people(card.withdrawn())));
        }
        return cautions;
    }

    /** A card's lines by their headings, the same headings for every model. */
    static Map<String, String> card(Catalogue.Card card) {
        ModelEntry model = card.model();
        ModelFacts facts = model.facts();
        OffsetDateTime added = model.added();
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(text("models.card.scores"), scores(model));
        lines.put(text("models.card.data"), data(model));
        lines.put(text("models.column.inUse"), standing(card));
        lines.put(text("models.card.sensors"), sensors(facts.placements()));
        lines.put(text("models.card.labels"), String.join(", ", facts.labels()));
        lines.put(text("models.column.method"), text("models.card.seeded", facts.method(), facts.seed()));
        lines.put(
                text("models.column.source"),
                added == null
                        ? Messages.name(model.maker())
                        : text(
                                "models.card.added",
                                Messages.name(model.maker()),
                                Formats.dateTime(added),
                                model.addedBy()));
        lines.put(text("models.card.credit"), facts.credit());
        lines.put(text("models.card.terms"), facts.terms().isEmpty() ? text("models.noTerms") : facts.terms());
        lines.put(text("models.card.notes"), String.join("\n", facts.notes()));
        lines.replaceAll((heading, line) -> line.isEmpty() ? Formats.MISSING : line);
        return lines;
    }

    /** What to ask before a model is put to use. */
    static String activation(ModelEntry model, List<String> cautions) {
        List<String> parts = new ArrayList<>(List.of(text(
                "models.activate.ask",
                model.version(),
                model.facts().track(),
                sensors(model.facts().placements()),
                String.join(", ", model.facts().labels()))));
        if (model.scores().isEmpty()) {
            parts.add(text("models.card.unscored"));
        }
        parts.addAll(cautions);
        return String.join("\n\n", parts);
    }

    /** What a personal model gained. */
    static String gain(PersonalModel model) {
        PersonalModel.Gain gain = model.gain();
        if (gain == null) {
            return text("models.gain.none");
        }
        Double before = gain.before();
        Double after = gain.after();
        if (before == null || after == null) {
            return text("models.gain.oneClass");
        }
        return text("models.gain", score(before), score(after), gain.recordings(), duration(gain.seconds()))
                + (worse(model) ? " " + text(model.serves() ? "models.gain.worse" : "models.gain.unused") : "")
                + (gain.familiar() ? " " + text("models.gain.familiar") : "");
    }

    /** Whether a personal model scored lower, by enough to show in the figures. */
    static boolean worse(PersonalModel model) {
        PersonalModel.Gain gain = model.gain();
        Double before = gain == null ? null : gain.before();
        Double after = gain == null ? null : gain.after();
        return before != null
                && after != null
                && after < before
                && !score(after).equals(score(before));
    }

    private static String scores(ModelEntry model) {
        if (model.scores().isEmpty()) {
            return text("models.card.unscored");
        }
        return model.scores().stream()
                .map(score -> score.low() == null
                        ? text("models.card.score", score(score.macroF1()), score.on())
                        : text(
                                "models.card.scoreRange",
                                score(score.macroF1()),
                                score(score.low()),
                                score(score.high()),
                                score.on()))
                .collect(Collectors.joining("\n"));
    }

    private static String data(ModelEntry model) {
        ModelEntry.TrainingData data = model.data();
        return data == null
                ? text("models.card.elsewhere", people(model.facts().people()))
                : text(
                        "models.card.here",
                        String.join(", ", data.studies()),
                        people(data.participants().size()),
                        data.recordings(),
                        duration(data.labelledS()));
    }
}
