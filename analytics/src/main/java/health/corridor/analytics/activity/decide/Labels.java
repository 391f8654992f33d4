package health.corridor.analytics.activity.decide;

import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The classes of a model, in the order of its outputs: the postures of a still person, then everything else.
 *
 * <p>Feet tell stillness from movement well and one posture from another badly, so the two are decided apart. An
 * <em>activity</em> is a class with the postures pooled into one, which has index {@link #STILL}.
 *
 * @param rare the classes that were learned from too few people for any confidence in them to be checked
 */
public record Labels(List<String> names, List<String> rare) {
    public static final String UNKNOWN = "unknown";
    public static final List<String> POSTURES = List.of("sitting", "standing", "sit_to_stand", "stand_to_sit");

    /** How many ticks back the network's heads look: head 0 labels the newest tick, head 1 the one before it. */
    public static final int HEADS = 5;

    static final int SITTING = 0;
    static final int STANDING = 1;

    static final int STILL = 0;
    static final int NONE = 1;
    static final int WALKING = 2;
    static final int RUNNING = 3;

    /** The classes that rules can give, which every model therefore has. */
    private static final List<String> FIXED = Stream.concat(POSTURES.stream(), Stream.of(UNKNOWN, "walking", "running"))
            .toList();

    /** Refuses names that do not begin with the fixed classes. */
    public Labels {
        names = List.copyOf(names);
        rare = List.copyOf(rare);
        if (names.size() < FIXED.size() || !names.subList(0, FIXED.size()).equals(FIXED)) {
            throw new IllegalArgumentException("The classes must begin with " + FIXED);
        }
    }

    /** The fixed classes and those that were found in the training data. */
    public static Labels including(Collection<String> found, List<String> rare) {
        return new Labels(
                Stream.concat(FIXED.stream(), new TreeSet<>(found).stream())
                        .distinct()
                        .toList(),
                rare);
    }

    int activities() {
        return names.size() - POSTURES.size() + 1;
    }

    /** The class of any activity but {@link #STILL}. */
    static int classOf(int activity) {
        return activity + POSTURES.size() - 1;
    }
}
