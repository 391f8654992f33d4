package health.corridor.analytics.activity.standard;

import health.corridor.analytics.activity.decide.Labels;
import health.corridor.analytics.activity.learn.Example;
import health.corridor.analytics.activity.learn.NetworkTrainer;
import health.corridor.analytics.activity.learn.Schedule;
import health.corridor.analytics.activity.method.Bytes;
import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.method.Learner;
import health.corridor.analytics.activity.method.Method;
import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.activity.method.Variety;
import health.corridor.analytics.activity.train.Lessons;
import health.corridor.analytics.activity.train.Lessons.Lesson;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;

/**
 * The default method's part for the legs, from the feet.
 *
 * @param personal whether this is the part with a calibration, which is read from files but never trained afresh
 */
public record FeetMethod(boolean personal) implements Method {
    /** This part's name in a model file. */
    public static final String NAME = "feet";

    /** The same with a calibration. */
    public static final String PERSONAL_NAME = "personal feet";

    private static final String LEGS = "legs";

    @Override
    public String name() {
        return personal ? PERSONAL_NAME : NAME;
    }

    @Override
    public boolean uses(String track, Placement placement, Layout layout) {
        return !personal && LEGS.equals(track) && FeetModel.usable(placement, layout);
    }

    @Override
    public Learner learner(String track, long seed) {
        return new FeetLearner(seed, new ConcurrentHashMap<>());
    }

    @Override
    public Learned read(String track, ByteBuffer in) {
        Bytes.require(LEGS.equals(track));
        return FeetModel.read(in, personal);
    }

    private record FeetLearner(long seed, Map<Take, List<Lesson>> prepared) implements Learner {
        @Override
        public void prepare(Take take) {
            prepared.put(take, lessons(take));
        }

        @Override
        public Learned learn(List<Take> takes, DoubleConsumer progress) {
            List<Lesson> lessons = takes.stream()
                    .flatMap(take -> prepared.computeIfAbsent(take, this::lessons).stream())
                    .toList();
            Set<String> found = lessons.stream().flatMap(Lesson::named).collect(Collectors.toCollection(TreeSet::new));
            found.remove(Labels.UNKNOWN);
            Variety.require(found, "legs labels on feet with a working motion sensor");
            Labels labels = Labels.including(found, Variety.rare(found, takes, LEGS));
            List<Example> examples =
                    lessons.stream().map(lesson -> lesson.numbered(labels)).toList();
            Schedule schedule = new Schedule(
                    96, 64, (int) Math.min(4000, 1 + 20L * examples.size() / Schedule.BATCH), 0.004f, 0.2f, 0);
            return new FeetModel(
                    labels, NetworkTrainer.train(examples, labels.names().size(), schedule, seed, progress));
        }

        private List<Lesson> lessons(Take take) {
            List<Lesson> lessons = new ArrayList<>();
            long ownSeed = 31 * seed + take.fingerprint().hashCode();
            for (Signal foot : take.signals()) {
                if (FeetModel.usable(foot.placement(), foot.layout())) {
                    lessons.addAll(Lessons.of(
                            foot, take.truth(LEGS), ownSeed + foot.placement().ordinal() * 0x9E3779B9L));
                }
            }
            return lessons;
        }
    }
}
