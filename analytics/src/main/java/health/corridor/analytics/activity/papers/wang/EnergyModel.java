package health.corridor.analytics.activity.papers.wang;

import health.corridor.analytics.activity.papers.panel.Panel;
import health.corridor.analytics.activity.papers.panel.PanelModel;
import health.corridor.analytics.activity.papers.window.Judge;
import health.corridor.analytics.activity.papers.window.Timeline;
import health.corridor.analytics.activity.papers.window.Window;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Levels for each gyroscope. The first of those present decides alone. */
final class EnergyModel extends PanelModel<Levels> {
    private static final String DRIVING = "driving";

    /** 25 km/h. */
    private static final double VEHICLE_M_PER_S = 25 / 3.6;

    /** A speed is forgotten after so long. */
    private static final double STALE_S = 10;

    /** Speeds wait for the samples of their time, but not without limit. */
    private static final int MOST_SPEEDS = 100_000;

    EnergyModel(Panel<Levels> panel) {
        super(EnergyMethod.WINDOWING, panel);
    }

    @Override
    public List<String> labels() {
        Stream<String> reached = IntStream.range(0, Levels.LABELS.size())
                .filter(level ->
                        panel().seats().stream().anyMatch(seat -> seat.expert().reaches(level)))
                .mapToObj(Levels.LABELS::get);
        return Stream.concat(reached, Stream.of(DRIVING)).distinct().sorted().toList();
    }

    @Override
    protected Judge judge(Timeline timeline) {
        TreeMap<Double, Double> speeds = new TreeMap<>();
        return new Judge() {
            @Override
            public void accept(Window window) {
                speeds.headMap(window.toS() - STALE_S).clear();
                Map.Entry<Double, Double> speed = speeds.floorEntry(window.toS());
                panel().seatFor(window).ifPresent(seat -> {
                    int level = seat.expert().of(seat.kit().row(window)[0]);
                    float[] confidences = seat.expert().confidences();
                    if (level == Levels.REST && speed != null && speed.getValue() >= VEHICLE_M_PER_S) {
                        timeline.add(window, DRIVING, confidences[Levels.LABELS.size()]);
                    } else {
                        timeline.add(window, Levels.LABELS.get(level), confidences[level]);
                    }
                });
            }

            @Override
            public void speed(double timeS, double metresPerS) {
                if (Double.isFinite(timeS) && Double.isFinite(metresPerS)) {
                    speeds.put(timeS, metresPerS);
                }
                if (speeds.size() > MOST_SPEEDS) {
                    speeds.pollFirstEntry();
                }
            }
        };
    }
}
