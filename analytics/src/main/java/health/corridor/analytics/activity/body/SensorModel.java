package health.corridor.analytics.activity.body;

import health.corridor.analytics.activity.learn.Calibration;
import health.corridor.analytics.activity.learn.Network;
import health.corridor.analytics.activity.learn.Personal;
import health.corridor.analytics.activity.learn.Scorer;
import health.corridor.analytics.activity.method.Bytes;
import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.activity.method.Variety;
import health.corridor.analytics.activity.tick.Ticks;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What has been learned of one track from one placement.
 *
 * @param labels in the order of the scorer's classes
 * @param rare the labels that too few people showed for any confidence in them to be checked
 */
record SensorModel(
        Placement placement,
        List<String> labels,
        List<String> rare,
        boolean usesRotation,
        Familiarity familiarity,
        Scorer scorer) {
    static SensorModel read(ByteBuffer in) {
        Placement placement = Placement.ofId(Bytes.text(in)).orElseThrow(IllegalArgumentException::new);
        List<String> labels = Bytes.texts(in);
        Bytes.require(labels.size() > 1
                && labels.size() <= Variety.MOST_LABELS + 1
                && Set.copyOf(labels).size() == labels.size());
        SensorModel model = new SensorModel(
                placement,
                labels,
                Bytes.texts(in),
                in.get() != 0,
                Familiarity.read(in),
                in.get() != 0 ? Personal.read(in, labels.size()) : Network.read(in, labels.size()));
        Bytes.require(model.scorer.network().fits(Features.SIZE, Smoothing.HEADS));
        return model;
    }

    void write(DataOutputStream out) throws IOException {
        Bytes.writeText(out, placement.id());
        Bytes.writeTexts(out, labels);
        Bytes.writeTexts(out, rare);
        out.writeBoolean(usesRotation);
        familiarity.write(out);
        out.writeBoolean(scorer instanceof Personal);
        scorer.write(out);
    }

    /** Whether a window is like those of training, or of a label that only a calibration taught. */
    boolean knows(float[] features, float[] chances) {
        float calibrated = 0;
        for (int c = scorer.network().classes(); c < labels.size(); c++) {
            calibrated += chances[c];
        }
        return calibrated > 0.5 || familiarity.knows(features);
    }

    /** This model with a calibration; itself when the takes have too little of its sensor. */
    SensorModel personalised(String track, List<Take> takes) {
        Calibration calibration = new Calibration();
        for (Take take : takes) {
            for (Signal signal : take.signals()) {
                if (signal.placement() == placement) {
                    TickStream stream = new WindowStream(
                                    usesRotation,
                                    (tick, window, features) -> calibration.add(
                                            take.truth(track), Ticks.startS(tick) + Ticks.LENGTH_S / 2, features))
                            .ticks();
                    stream.accept(signal);
                    stream.finish();
                }
            }
        }
        if (calibration.labels().isEmpty()) {
            return this;
        }
        Network network = scorer.network();
        List<String> classes = calibration.classes(network, labels);
        List<String> untested = Stream.concat(rare.stream(), classes.stream().skip(network.classes()))
                .distinct()
                .toList();
        return new SensorModel(
                placement, classes, untested, usesRotation, familiarity, calibration.addTo(network, classes));
    }
}
