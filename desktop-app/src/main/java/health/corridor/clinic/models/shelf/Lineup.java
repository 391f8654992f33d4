package health.corridor.clinic.models.shelf;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.signal.Placement;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The models of one track, in the order in which they are asked: those that were chosen, and then the shipped ones.
 *
 * @param versions of all the chosen models, readable or not
 * @param unreadable the versions that are set aside, because they could not be read or run
 */
public record Lineup(String track, List<String> versions, List<ActivityModel> chosen, List<String> unreadable) {

    /** The shipped models alone. */
    public static Lineup shipped(String track) {
        return new Lineup(track, List.of(), List.of(), List.of());
    }

    /** The chosen models and the shipped ones. Empty for a track that has neither. */
    public List<ActivityModel> all() {
        return Stream.concat(
                        chosen.stream(),
                        ActivityModel.allShipped().stream()
                                .filter(model -> model.card().track().equals(track)))
                .toList();
    }

    /** The model that a sensor goes to. */
    public Optional<ActivityModel> reading(Placement placement) {
        return all().stream()
                .filter(model -> model.placements().contains(placement))
                .findFirst();
    }

    /** Each model that some sensor goes to, with those sensors, in the sensors' order. */
    public Map<ActivityModel, Set<Placement>> duties() {
        Map<ActivityModel, Set<Placement>> duties = new LinkedHashMap<>();
        for (Placement placement : Placement.values()) {
            reading(placement)
                    .ifPresent(model -> duties.computeIfAbsent(model, unused -> EnumSet.noneOf(Placement.class))
                            .add(placement));
        }
        return duties;
    }

    /** This lineup with every chosen model set aside. */
    public Lineup fallenBack() {
        return new Lineup(track, versions, List.of(), versions);
    }
}
