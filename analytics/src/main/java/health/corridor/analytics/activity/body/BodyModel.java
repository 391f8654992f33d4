package health.corridor.analytics.activity.body;

import health.corridor.analytics.activity.method.Adaptable;
import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.method.Reader;
import health.corridor.analytics.activity.method.Sink;
import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A network for each placement that one track was learned from. */
record BodyModel(String track, List<SensorModel> sensors) implements Learned, Adaptable {
    @Override
    public Optional<Learned> personalised(List<Take> takes) {
        List<SensorModel> fitted = sensors.stream()
                .map(sensor -> sensor.personalised(track, takes))
                .toList();
        return fitted.equals(sensors) ? Optional.empty() : Optional.of(new BodyModel(track, fitted));
    }

    @Override
    public Set<Placement> placements() {
        return sensors.stream().map(SensorModel::placement).collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public boolean reads(Placement placement, Layout layout) {
        for (SensorModel sensor : sensors) {
            if (sensor.placement() == placement) {
                return layout.has(Channel.ACCELERATION);
            }
        }
        return false;
    }

    @Override
    public List<String> labels() {
        return sensors.stream()
                .flatMap(sensor -> sensor.labels().stream())
                .filter(label -> !label.equals(Sink.UNKNOWN))
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public Reader reader(boolean live, Sink sink) {
        return new BodyReader(this, live, sink);
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        out.writeInt(sensors.size());
        for (SensorModel sensor : sensors) {
            sensor.write(out);
        }
    }
}
