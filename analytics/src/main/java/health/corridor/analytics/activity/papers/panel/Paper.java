package health.corridor.analytics.activity.papers.panel;

import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.method.Learner;
import health.corridor.analytics.activity.method.Method;
import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.activity.papers.fit.Progress;
import health.corridor.analytics.activity.papers.window.Part;
import health.corridor.analytics.activity.papers.window.Window;
import health.corridor.analytics.activity.papers.window.Windowing;
import health.corridor.analytics.activity.papers.window.Windows;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;

/** A method that learns from labelled windows. */
public abstract class Paper implements Method {
    private final String name;
    private final Windowing lessons;
    private final Set<Channel> channels;

    /**
     * Describes the method.
     *
     * @param lessons how the training recordings are cut
     * @param channels what it can use of a sensor
     */
    protected Paper(String name, Windowing lessons, Channel... channels) {
        this.name = name;
        this.lessons = lessons;
        this.channels = Set.of(channels);
    }

    /** Learns from the windows of the training recordings. */
    protected abstract Learned learn(Examples examples, long seed, Progress progress);

    @Override
    public final String name() {
        return name;
    }

    @Override
    public boolean uses(String track, Placement placement, Layout layout) {
        return !parts(placement, layout).isEmpty();
    }

    @Override
    public final Learner learner(String track, long seed) {
        return new Learner() {
            /** By the signals, which takes with other labels share. */
            private final Map<List<Signal>, List<Window>> windows = new ConcurrentHashMap<>();

            @Override
            public void prepare(Take take) {
                windowsOf(take);
            }

            @Override
            public Learned learn(List<Take> takes, DoubleConsumer listener) {
                Progress progress = Progress.of(listener);
                Examples examples = Examples.of(track, takes, this::windowsOf, lessons, progress.between(0, 0.1));
                Learned learned = Paper.this.learn(examples, seed, progress.between(0.1, 1));
                listener.accept(1);
                return learned;
            }

            private List<Window> windowsOf(Take take) {
                return windows.computeIfAbsent(take.signals(), Paper.this::cut);
            }
        };
    }

    private List<Window> cut(List<Signal> signals) {
        List<Part> parts = signals.stream()
                .flatMap(signal -> parts(signal.placement(), signal.layout()).stream())
                .toList();
        return Windows.of(lessons, parts, signals);
    }

    private List<Part> parts(Placement placement, Layout layout) {
        return Arrays.stream(Channel.values())
                .filter(channel -> channels.contains(channel) && layout.has(channel))
                .map(channel -> new Part(placement, channel, layout.width(channel)))
                .toList();
    }
}
