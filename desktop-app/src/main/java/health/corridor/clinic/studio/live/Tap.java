package health.corridor.clinic.studio.live;

import health.corridor.analytics.signal.Signal;
import health.corridor.drivers.source.SampleClock;
import health.corridor.drivers.source.SampleListener;
import health.corridor.drivers.source.SensorSource;
import health.corridor.drivers.source.SourceInfo;
import java.util.function.Consumer;

/** A source whose samples also go to a second taker, on the source's own thread. */
record Tap(SensorSource source, Consumer<Signal> taker) implements SensorSource {
    @Override
    public SourceInfo info() {
        return source.info();
    }

    @Override
    public void start(SampleClock clock, SampleListener listener) {
        source.start(clock, new SampleListener() {
            @Override
            public void onSignal(Signal block) {
                taker.accept(block);
                listener.onSignal(block);
            }

            @Override
            public void onFailure(String sentence) {
                listener.onFailure(sentence);
            }
        });
    }

    @Override
    public void close() {
        source.close();
    }
}
