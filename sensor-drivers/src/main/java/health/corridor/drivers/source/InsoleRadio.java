package health.corridor.drivers.source;

import health.corridor.analytics.signal.Interval;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.drivers.source.model.Insole;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Samples one simulated insole at its rate, and loses packets and the link as the scenario says. */
final class InsoleRadio {
    private static final double PACKET_S = 0.05;

    private final Insole insole;
    private final Placement placement;
    private final double rateHz;
    private final double packetLoss;
    private final List<Interval> outages;
    private final double startS;
    private final long packetSamples;
    private final SplittableRandom random;
    private final Links links = new Links();
    private long next;
    private boolean packetLost;

    InsoleRadio(
            Insole insole, Placement placement, Scenario.Settings settings, double startS, SplittableRandom random) {
        this.insole = insole;
        this.placement = placement;
        this.startS = startS;
        this.random = random;
        rateHz = settings.rateHz;
        packetLoss = settings.packetLoss;
        packetSamples = Math.max(1, Math.round(PACKET_S * rateHz));
        outages = settings.outages.stream()
                .filter(outage -> outage.placement() == placement)
                .map(Scenario.Outage::interval)
                .toList();
    }

    /** Delivers the samples before this time, in one block for each stretch with a link. */
    void advanceTo(double timeS, double walkCueS, SampleListener listener) {
        while (timeOf(next) < timeS) {
            boolean connected = isConnected(timeOf(next) - walkCueS);
            long end = next + 1;
            while (timeOf(end) < timeS && isConnected(timeOf(end) - walkCueS) == connected) {
                end++;
            }
            links.set(placement, connected, listener);
            Signal block = sample((int) (end - next));
            if (connected && block.size() > 0) {
                listener.onSignal(block);
            }
        }
    }

    /** Lost samples are measured too, so that a fault changes nothing in the samples that do arrive. */
    private Signal sample(int count) {
        double[] timesS = new double[count];
        float[][] columns = new float[Insole.LAYOUT.columnCount()][count];
        int size = 0;
        for (int i = 0; i < count; i++, next++) {
            if (next % packetSamples == 0) {
                packetLost = random.nextDouble() < packetLoss;
            }
            timesS[size] = timeOf(next);
            insole.measure(timesS[size], columns, size);
            size += packetLost ? 0 : 1;
        }
        Arrays.fill(timesS, size, count, timeOf(next));
        return new Signal(placement, Insole.LAYOUT, timesS, columns).slice(0, size);
    }

    private double timeOf(long sample) {
        return startS + sample / rateHz;
    }

    private boolean isConnected(double sinceWalkS) {
        for (Interval outage : outages) {
            if (outage.contains(sinceWalkS)) {
                return false;
            }
        }
        return true;
    }
}
