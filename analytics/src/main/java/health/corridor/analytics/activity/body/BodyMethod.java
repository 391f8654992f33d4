package health.corridor.analytics.activity.body;

import health.corridor.analytics.activity.method.Bytes;
import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.method.Learner;
import health.corridor.analytics.activity.method.Method;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The default method's part for every track and sensor but the legs from the feet. */
public final class BodyMethod implements Method {
    /** The method. */
    public BodyMethod() {}

    @Override
    public String name() {
        return "body";
    }

    @Override
    public boolean uses(String track, Placement placement, Layout layout) {
        return layout.has(Channel.ACCELERATION)
                && switch (track) {
                    case "legs" -> !placement.isFoot();
                    case "hands" -> placement == Placement.WRIST;
                    case "carry" -> placement == Placement.PHONE;
                    default -> true;
                };
    }

    @Override
    public Learner learner(String track, long seed) {
        return new BodyLearner(this, track, seed);
    }

    @Override
    public Learned read(String track, ByteBuffer in) {
        int count = Bytes.count(in);
        Bytes.require(count > 0 && count <= Placement.values().length);
        List<SensorModel> sensors = new ArrayList<>();
        while (sensors.size() < count) {
            sensors.add(SensorModel.read(in));
        }
        BodyModel model = new BodyModel(track, sensors);
        Bytes.require(model.placements().size() == count);
        return model;
    }
}
