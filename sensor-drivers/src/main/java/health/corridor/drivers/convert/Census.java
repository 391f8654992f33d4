package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Counts the samples of a recording that needs no converting, to report on it as on an export. */
final class Census implements Consumer<Signal> {
    private final Map<Placement, Map<Channel, Extent>> extents = new EnumMap<>(Placement.class);

    @Override
    public void accept(Signal block) {
        Map<Channel, Extent> own = extents.computeIfAbsent(block.placement(), same -> new EnumMap<>(Channel.class));
        for (Channel channel : Channel.values()) {
            if (block.layout().has(channel)) {
                Extent extent = own.computeIfAbsent(channel, same -> new Extent());
                float[] values = block.column(channel, 0);
                for (int i = 0; i < values.length; i++) {
                    if (!Float.isNaN(values[i])) {
                        extent.add(block.timesS()[i]);
                    }
                }
            }
        }
    }

    List<Report.Sensor> sensors() {
        List<Report.Sensor> sensors = new ArrayList<>();
        extents.forEach((placement, own) -> own.forEach((channel, extent) -> {
            if (!extent.isEmpty()) {
                sensors.add(extent.of(placement, channel, placement.id() + ".csv", unit(channel)));
            }
        }));
        return sensors;
    }

    private static String unit(Channel channel) {
        return switch (channel) {
            case ACCELERATION -> Unit.M_PER_S2.id();
            case ROTATION -> Unit.DEG_PER_S.id();
            default -> "";
        };
    }
}
