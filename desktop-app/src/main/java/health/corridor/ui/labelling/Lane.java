package health.corridor.ui.labelling;

import health.corridor.analytics.signal.Channel;
import health.corridor.clinic.labelling.Pyramid;
import health.corridor.text.Messages;
import health.corridor.ui.chart.Hue;
import java.util.Arrays;
import java.util.List;

/** One channel of one sensor, as a row of the timeline. */
record Lane(Pyramid sensor, Channel channel) {
    /** Beyond this many, the channels that seldom show an activity start hidden. */
    private static final int ROOMY = 8;

    private static final List<Hue> HUES = List.of(Hue.BLUE, Hue.ORANGE, Hue.TEAL, Hue.PURPLE);

    static List<Lane> of(List<Pyramid> sensors) {
        return sensors.stream()
                .flatMap(sensor -> Arrays.stream(Channel.values())
                        .filter(sensor.layout()::has)
                        .map(channel -> new Lane(sensor, channel)))
                .toList();
    }

    static List<Lane> shownAtFirst(List<Lane> all) {
        return all.stream()
                .filter(lane -> all.size() <= ROOMY
                        || (lane.channel != Channel.ORIENTATION && lane.channel != Channel.MAGNETIC_FIELD))
                .toList();
    }

    int axes() {
        return sensor.layout().width(channel);
    }

    int column(int axis) {
        return sensor.layout().column(channel, axis);
    }

    String axisName(int axis) {
        return axes() == 1 ? "" : String.valueOf("wxyz".charAt(4 - axes() + axis));
    }

    Hue hue(int axis) {
        return axes() == 1 ? Hue.SLATE : HUES.get((axis + (axes() == 4 ? 3 : 0)) % HUES.size());
    }

    String name() {
        return Messages.name(sensor.placement()) + ", " + quantity();
    }

    String quantity() {
        return Messages.text("labelling.lane." + channel.name());
    }

    /** The least range that the lane's height stands for, so that the noise of a still sensor does not look like motion. */
    double leastRange() {
        return switch (channel) {
            case ACCELERATION -> 10;
            case ROTATION -> 100;
            case ORIENTATION -> 1;
            case PRESSURE, MAGNETIC_FIELD -> sensor.range(column(0)) > 0 ? sensor.range(column(0)) / 4 : 1;
        };
    }
}
