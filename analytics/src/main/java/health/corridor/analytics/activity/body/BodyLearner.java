package health.corridor.analytics.activity.body;

import health.corridor.analytics.activity.learn.Example;
import health.corridor.analytics.activity.learn.Network;
import health.corridor.analytics.activity.learn.NetworkTrainer;
import health.corridor.analytics.activity.learn.Schedule;
import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.method.Learner;
import health.corridor.analytics.activity.method.Method;
import health.corridor.analytics.activity.method.Sink;
import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.activity.method.Variety;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** Fits a network for each placement that has shown two labels or more. */
final class BodyLearner implements Learner {
    /** Examples for each labelled tick and label. Twice as many, or a larger network, scored no better. */
    private static final double EXAMPLE_SHARE = 0.2;

    private static final int LEAST_EXAMPLES = 2000;
    private static final int MOST_EXAMPLES = 120_000;
    private static final int PASSES = 3;
    private static final int LEAST_STEPS = 60;

    private final Method method;
    private final String track;
    private final long seed;
    private final Map<Take, Map<Placement, List<Stretch>>> prepared = new ConcurrentHashMap<>();

    BodyLearner(Method method, String track, long seed) {
        this.method = method;
        this.track = track;
        this.seed = seed;
    }

    @Override
    public void prepare(Take take) {
        prepared.put(take, stretches(take));
    }

    @Override
    public Learned learn(List<Take> takes, DoubleConsumer progress) {
        Map<Placement, List<Take>> worn = new EnumMap<>(Placement.class);
        for (Take take : takes) {
            prepared.computeIfAbsent(take, this::stretches)
                    .keySet()
                    .forEach(placement -> worn.computeIfAbsent(placement, none -> new ArrayList<>())
                            .add(take));
        }
        List<SensorModel> sensors = new ArrayList<>();
        int done = 0;
        for (var entry : worn.entrySet()) {
            int before = done++;
            List<Stretch> borrowed = entry.getKey() == Placement.PHONE ? armSwings(takes) : List.of();
            fit(entry.getKey(), entry.getValue(), borrowed, share -> progress.accept((before + share) / worn.size()))
                    .ifPresent(sensors::add);
        }
        if (sensors.isEmpty()) {
            throw new BadInputException(
                    "Training needs two different " + track + " labels on one working accelerometer.");
        }
        return new BodyModel(track, sensors);
    }

    private Optional<SensorModel> fit(
            Placement placement, List<Take> takes, List<Stretch> borrowed, DoubleConsumer progress) {
        List<Stretch> stretches = stretchesOf(placement, takes).toList();
        Set<String> found = new TreeSet<>();
        for (Stretch stretch : stretches) {
            for (int tick = 0; tick < stretch.ticks(); tick++) {
                Optional.ofNullable(stretch.labelAt((tick + 0.5) * Window.STEP)).ifPresent(found::add);
            }
        }
        if (found.stream().filter(label -> !label.equals(Sink.UNKNOWN)).count() < 2) {
            return Optional.empty();
        }
        List<String> labels = List.copyOf(found);
        // Where a phone is carried must not be learned from which study's phones had a gyroscope.
        boolean usesRotation = !track.equals("carry")
                && stretches.stream().anyMatch(stretch -> !stretch.rotates().isEmpty());
        Examples source = new Examples(
                placement, Stream.concat(stretches.stream(), borrowed.stream()).toList(), labels, usesRotation, seed);
        int count = (int) Math.max(
                LEAST_EXAMPLES, Math.min(MOST_EXAMPLES, EXAMPLE_SHARE * source.labelledTicks() * labels.size()));
        List<Example> examples = new ArrayList<>(count);
        while (examples.size() < count) {
            if (examples.size() % 1024 == 0) {
                progress.accept(0.4 * examples.size() / count);
            }
            examples.add(source.next());
        }
        Schedule schedule =
                new Schedule(64, 48, Math.max(LEAST_STEPS, PASSES * count / Schedule.BATCH), 0.006f, 0.2f, 0.15f);
        Network network = NetworkTrainer.train(
                examples, labels.size(), schedule, seed, share -> progress.accept(0.4 + 0.6 * share));
        return Optional.of(new SensorModel(
                placement,
                labels,
                Variety.rare(labels, takes, track),
                usesRotation,
                Familiarity.of(examples, labels.size()),
                network));
    }

    /** A phone in a swinging hand moves as a wrist does. Without these examples it is taken to be on stairs. */
    private List<Stretch> armSwings(List<Take> takes) {
        return stretchesOf(Placement.WRIST, takes)
                .map(stretch -> stretch.only(Set.of("walking", "running")))
                .toList();
    }

    private Stream<Stretch> stretchesOf(Placement placement, List<Take> takes) {
        return takes.stream()
                .flatMap(take -> prepared.getOrDefault(take, Map.of()).getOrDefault(placement, List.of()).stream());
    }

    private Map<Placement, List<Stretch>> stretches(Take take) {
        Map<Placement, List<Stretch>> stretches = new EnumMap<>(Placement.class);
        for (Signal signal : take.signals()) {
            if (method.uses(track, signal.placement(), signal.layout())) {
                stretches.put(signal.placement(), Stretch.of(signal, take.truth(track)));
            }
        }
        return stretches;
    }
}
