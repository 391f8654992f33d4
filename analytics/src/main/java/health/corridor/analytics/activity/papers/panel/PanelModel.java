package health.corridor.analytics.activity.papers.panel;

import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.method.Reader;
import health.corridor.analytics.activity.method.Sink;
import health.corridor.analytics.activity.papers.window.Judge;
import health.corridor.analytics.activity.papers.window.Part;
import health.corridor.analytics.activity.papers.window.Timeline;
import health.corridor.analytics.activity.papers.window.WindowReader;
import health.corridor.analytics.activity.papers.window.Windowing;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A model that is a panel and a way to judge windows with it. */
public abstract class PanelModel<E extends Expert> implements Learned {
    private final Windowing windowing;
    private final Panel<E> panel;

    /** A model that cuts recordings in this way. */
    protected PanelModel(Windowing windowing, Panel<E> panel) {
        this.windowing = windowing;
        this.panel = panel;
    }

    /** A judge for one recording. */
    protected abstract Judge judge(Timeline timeline);

    /** The classifiers. */
    public final Panel<E> panel() {
        return panel;
    }

    @Override
    public final Set<Placement> placements() {
        return Collections.unmodifiableSet(panel.parts().stream()
                .map(Part::placement)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Placement.class))));
    }

    @Override
    public final boolean reads(Placement placement, Layout layout) {
        return panel.seats().stream()
                .anyMatch(seat -> seat.kit().parts().stream().allMatch(part -> part.isIn(placement, layout)));
    }

    @Override
    public List<String> labels() {
        return panel.labels();
    }

    @Override
    public final Reader reader(boolean live, Sink sink) {
        Timeline timeline = new Timeline(windowing, live, sink);
        return new WindowReader(panel.parts(), judge(timeline), timeline);
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        panel.write(out);
    }

    @Override
    public final List<String> notes() {
        return Stream.concat(
                        panel.notes().stream(),
                        panel.seats().stream()
                                .map(seat ->
                                        seat.kit().name() + ": " + seat.expert().describe() + "."))
                .toList();
    }
}
