package health.corridor.analytics.activity;

import health.corridor.analytics.activity.method.Adaptable;
import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.activity.standard.FeetMethod;
import health.corridor.analytics.signal.BadInputException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Makes one person's model from a general one and their calibration. */
final class Personalising {
    private Personalising() {}

    static ActivityModel of(ActivityModel base, List<LabelledRecording> calibration) {
        ModelCard card = base.card();
        if (!card.method().equals(ActivityTrainer.DEFAULT_METHOD)) {
            throw new BadInputException(
                    "Only a model of the default method can be calibrated, and this one's is " + card.method() + ".");
        }
        List<String> people =
                calibration.stream().map(LabelledRecording::person).distinct().toList();
        if (people.size() > 1) {
            throw new BadInputException(
                    "A calibration is one person's, and these recordings are of " + Warnings.named(people) + ".");
        }
        List<Take> takes = calibration.stream()
                .sorted(Comparator.comparing(LabelledRecording::fingerprint))
                .map(recording -> recording.take(card.track()))
                .toList();
        List<Part> parts =
                base.parts().stream().map(part -> personal(part, takes)).toList();
        if (parts.equals(base.parts())) {
            throw new BadInputException("The calibration has no " + card.track()
                    + " label of 15 s or more on a working sensor that the model reads.");
        }
        return new ActivityModel(
                new ModelCard(
                        card.track(),
                        card.method(),
                        card.seed(),
                        card.credit(),
                        card.terms(),
                        Stream.concat(card.people().stream(), people.stream())
                                .distinct()
                                .sorted()
                                .toList(),
                        Stream.concat(
                                        card.fingerprints().stream(),
                                        takes.stream().map(Take::fingerprint))
                                .toList(),
                        List.of("Calibrated to " + people.get(0) + " from " + base.version()
                                + ", and meant for nobody else.")),
                parts);
    }

    private static Part personal(Part part, List<Take> takes) {
        String name = part.name().equals(FeetMethod.NAME) ? FeetMethod.PERSONAL_NAME : part.name();
        return part.learned() instanceof Adaptable model
                ? model.personalised(takes)
                        .map(learned -> new Part(name, learned))
                        .orElse(part)
                : part;
    }
}
