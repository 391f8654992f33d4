package health.corridor.clinic.models;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.signal.Placement;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.models.shelf.Activation;
import health.corridor.clinic.models.shelf.Activations;
import health.corridor.clinic.models.shelf.Lineup;
import health.corridor.clinic.models.shelf.ModelEntry;
import health.corridor.clinic.models.shelf.ModelFacts;
import health.corridor.clinic.models.shelf.Shelf;
import health.corridor.clinic.models.training.ModelReport;
import health.corridor.clinic.models.training.Result;
import health.corridor.store.Json;
import health.corridor.text.Refusal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** The use cases of the registry of models. */
public final class Registry {
    private final Gate gate;

    Registry(Gate gate) {
        this.gate = gate;
    }

    /** Every model, stored or shipped, and the history of their use. */
    public Catalogue catalogue() {
        return gate.perform(Action.VIEW_MODELS, work -> {
            Map<String, Set<Placement>> duties = new HashMap<>();
            Set<String> unreadable = new HashSet<>();
            for (String track : Shelf.tracks(work.sql())) {
                Lineup lineup = Shelf.inUse(work.sql(), track);
                lineup.duties().forEach((model, sensors) -> duties.put(model.version(), sensors));
                unreadable.addAll(lineup.unreadable());
            }
            Set<UUID> withdrawn = withdrawn(work);
            return new Catalogue(
                    Shelf.entries(work.sql()).stream()
                            .map(entry -> new Catalogue.Card(
                                    entry,
                                    duties.getOrDefault(entry.version(), Set.of()),
                                    unreadable.contains(entry.version()),
                                    (int) entry.participants().stream()
                                            .filter(withdrawn::contains)
                                            .count()))
                            .toList(),
                    Activations.all(work.sql()));
        });
    }

    /** The full scores of a model that was trained here. */
    public Result result(String version) {
        return gate.perform(Action.VIEW_MODELS, work -> {
            Shelf.touch(work, version);
            ModelEntry entry = Shelf.entry(work.sql(), version);
            ModelReport report = Shelf.report(work.sql(), version)
                    .map(json -> Json.read(json, ModelReport.class))
                    .orElseThrow(() -> new Refusal("models.noReport"));
            boolean consented = Collections.disjoint(entry.participants(), withdrawn(work));
            return new Result(entry.facts().method(), entry, consented ? report : report.withoutSamples());
        });
    }

    /** Puts a model to use for the sensors that it reads, from the next walk test or proposal on. */
    public void activate(String version) {
        gate.run(Action.ACTIVATE_MODEL, work -> {
            ModelEntry entry = Shelf.entry(work.sql(), version);
            Shelf.model(work.sql(), entry); // refuses one that cannot be read
            Activations.activate(work, entry, Activation.Change.ACTIVATED);
        });
    }

    /** Undoes a track's latest change. Doing so again goes further back, as far as the shipped models. */
    public void rollBack(Activation latest) {
        gate.run(Action.ACTIVATE_MODEL, work -> Activations.rollBack(work, latest));
    }

    /** Adds a model from a file, without activating it. One that is here already keeps its card, and gets a sound copy. */
    public ModelEntry importFile(Path file) {
        return gate.perform(Action.IMPORT_MODEL, work -> {
            ActivityModel model = ActivityModel.read(file);
            ModelEntry entry = Shelf.find(work.sql(), model.version())
                    .orElseGet(() -> new ModelEntry(
                            ModelFacts.of(model),
                            ModelEntry.Maker.IMPORTED,
                            work.now(),
                            work.actor().fullName(),
                            null,
                            List.of()));
            if (entry.maker() != ModelEntry.Maker.SHIPPED) {
                Shelf.put(
                        work,
                        entry,
                        model,
                        Shelf.report(work.sql(), entry.version()).orElse(null));
            }
            return entry;
        });
    }

    /** A model's file. It names the people it was trained on, so it is refused once one of them has withdrawn. */
    public byte[] export(String version) {
        return gate.perform(Action.EXPORT_MODEL, work -> {
            Shelf.touch(work, version);
            ModelEntry entry = Shelf.entry(work.sql(), version);
            if (!Collections.disjoint(entry.participants(), withdrawn(work))) {
                throw new Refusal("models.exportWithdrawn");
            }
            return Shelf.model(work.sql(), entry).toBytes();
        });
    }

    /** Removes a model that has never been in use. Any other stays, since stored tests are replayed with it. */
    public void remove(String version) {
        gate.run(Action.REMOVE_MODEL, work -> {
            if (!new Catalogue(List.of(), Activations.all(work.sql())).removable(Shelf.entry(work.sql(), version))) {
                throw new Refusal("models.notRemovable");
            }
            Shelf.remove(work, version);
        });
    }

    private static Set<UUID> withdrawn(Work work) {
        return work.sql()
                .select("SELECT id FROM participant WHERE NOT consented")
                .mapTo(UUID.class)
                .set();
    }
}
