package health.corridor.analytics.activity.standard;

import health.corridor.analytics.activity.decide.Decider;
import health.corridor.analytics.activity.decide.Feet;
import health.corridor.analytics.activity.decide.Labels;
import health.corridor.analytics.activity.foot.FootStream;
import health.corridor.analytics.activity.foot.MotionFeatures;
import health.corridor.analytics.activity.learn.Calibration;
import health.corridor.analytics.activity.learn.Network;
import health.corridor.analytics.activity.learn.Personal;
import health.corridor.analytics.activity.learn.Scorer;
import health.corridor.analytics.activity.method.Adaptable;
import health.corridor.analytics.activity.method.Bytes;
import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.method.Reader;
import health.corridor.analytics.activity.method.Sink;
import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.activity.tick.Ticks;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the default method has learned of the legs from the feet. Either foot serves, whichever it was trained on. */
public record FeetModel(Labels classes, Scorer scorer) implements Learned, Adaptable {
    /** Whether a sensor is on a foot, and measures anything that tells of activity. */
    public static boolean usable(Placement placement, Layout layout) {
        return placement.isFoot()
                && (layout.has(Channel.ACCELERATION) || layout.has(Channel.ROTATION) || layout.has(Channel.PRESSURE));
    }

    static FeetModel read(ByteBuffer in, boolean personal) {
        Labels labels = new Labels(Bytes.texts(in), Bytes.texts(in));
        int classes = labels.names().size();
        Scorer scorer = personal ? Personal.read(in, classes) : Network.read(in, classes);
        Bytes.require(scorer.network().fits(MotionFeatures.SIZE, Labels.HEADS));
        return new FeetModel(labels, scorer);
    }

    @Override
    public Optional<Learned> personalised(List<Take> takes) {
        Calibration calibration = new Calibration();
        for (Take take : takes) {
            for (Signal foot : take.signals()) {
                if (usable(foot.placement(), foot.layout())) {
                    FootStream stream = new FootStream(seen -> Optional.ofNullable(seen.motion())
                            .ifPresent(features -> calibration.add(
                                    take.truth("legs"), Ticks.startS(seen.tick()) + Ticks.LENGTH_S / 2, features)));
                    stream.accept(foot);
                    stream.finish();
                }
            }
        }
        if (calibration.labels().isEmpty()) {
            return Optional.empty();
        }
        Network network = scorer.network();
        List<String> names = calibration.classes(network, classes.names());
        List<String> rare = Stream.concat(
                        classes.rare().stream(), names.stream().skip(network.classes()))
                .distinct()
                .toList();
        return Optional.of(new FeetModel(new Labels(names, rare), calibration.addTo(network, names)));
    }

    @Override
    public Set<Placement> placements() {
        return EnumSet.of(Placement.LEFT_FOOT, Placement.RIGHT_FOOT);
    }

    @Override
    public boolean reads(Placement placement, Layout layout) {
        return usable(placement, layout);
    }

    @Override
    public List<String> labels() {
        return classes.names().stream()
                .filter(name -> !name.equals(Sink.UNKNOWN))
                .toList();
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        Bytes.writeTexts(out, classes.names());
        Bytes.writeTexts(out, classes.rare());
        scorer.write(out);
    }

    @Override
    public Reader reader(boolean live, Sink sink) {
        Decider decider = new Decider(classes, live, sink);
        return new FeetReader(new Feet(scorer, classes, decider), decider);
    }

    private record FeetReader(Feet feet, Decider decider) implements Reader {
        @Override
        public void accept(Signal block) {
            feet.accept(block);
        }

        @Override
        public void advanceTo(double timeS) {
            feet.advanceTo(timeS);
        }

        @Override
        public void calibrateStanding(Placement foot, double totalLoad) {
            decider.calibrateStanding(foot, totalLoad);
        }

        @Override
        public void finish() {
            feet.finish();
            decider.finish();
        }
    }
}
