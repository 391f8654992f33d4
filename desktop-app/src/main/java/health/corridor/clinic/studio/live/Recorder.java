package health.corridor.clinic.studio.live;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.core.Timing;
import health.corridor.clinic.studio.GrowingRecording;
import health.corridor.clinic.studio.Provenance;
import health.corridor.clinic.studio.Purpose;
import health.corridor.clinic.studio.Recordings;
import health.corridor.clinic.studio.Script;
import health.corridor.clinic.walktest.live.SensorFeed;
import health.corridor.clinic.walktest.live.SensorView;
import health.corridor.drivers.device.DeviceRole;
import health.corridor.drivers.device.DeviceStatus;
import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.drivers.source.Cue;
import health.corridor.drivers.source.DeviceSource;
import health.corridor.drivers.source.Origin;
import health.corridor.drivers.source.SampleClock;
import health.corridor.drivers.source.SensorSource;
import health.corridor.drivers.source.Simulator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A participant's running sensors, before and during one recording. Whatever is not measured now is marked simulated. */
public final class Recorder implements AutoCloseable {
    /** With a slow write on top, a kill then loses under 2 s. */
    private static final long SAVE_MS = 750;

    private static final long LABEL_MS = 100;

    private final Recordings recordings;
    private final Timing timing;
    private final SensorSource source;
    private final SampleClock clock;
    private final LiveLabels live;
    private final SensorFeed feed;
    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(3, work -> {
        Thread thread = new Thread(work, "recorder");
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable Take take;
    private volatile boolean walking;

    /** Starts the source. */
    public Recorder(Recordings recordings, Timing timing, SensorSource source, List<ActivityModel> models) {
        this.recordings = recordings;
        this.timing = timing;
        this.source = source;
        this.clock = timing.stopwatches().apply(1);
        this.live = new LiveLabels(models);
        this.feed = new SensorFeed(new Tap(source, this::accept), clock, 1);
    }

    /** Keeps the views and the live labels up to date, and saves, from now until the close. */
    public void runInBackground() {
        threads.scheduleAtFixedRate(feed::skim, 0, SensorFeed.POLL_MS, TimeUnit.MILLISECONDS);
        threads.scheduleWithFixedDelay(this::think, 0, LABEL_MS, TimeUnit.MILLISECONDS);
        threads.scheduleAtFixedRate(this::save, 0, SAVE_MS, TimeUnit.MILLISECONDS);
    }

    /** Whether a replay or the simulator stands in for the participant. */
    public boolean simulated() {
        return source.info().origin() != Origin.DEVICE;
    }

    /** Every sensor as it was last seen. */
    public List<SensorView> views() {
        return feed.views();
    }

    /** How each real device that has a placement is doing. */
    public Map<DeviceRole, DeviceStatus> devices() {
        Map<DeviceRole, DeviceStatus> devices = new EnumMap<>(DeviceRole.class);
        if (source instanceof DeviceSource real) {
            real.status().stream()
                    .filter(device -> device.assignment().role().placement().isPresent())
                    .forEach(device -> devices.put(device.assignment().role(), device));
        }
        return devices;
    }

    /** What the models say now, on each track that the sensors allow. */
    public Map<String, String> liveLabels() {
        return live.current();
    }

    /** What has gone wrong with the source or the models; empty when nothing has. */
    public String trouble() {
        return (feed.trouble() + " " + live.trouble()).strip();
    }

    /** Checks the participant's consent, stores an empty recording and starts its clock. */
    public synchronized Take start(UUID participant, String name, Purpose purpose, @Nullable Script script) {
        if (take != null || threads.isShutdown()) {
            throw new IllegalStateException("A recorder serves one recording");
        }
        GrowingRecording stored = recordings.begin(
                participant, new Provenance(name, purpose, source.info().name(), metadata()));
        Take started = new Take(stored, clock, script);
        take = started;
        if (!(source instanceof Simulator)) {
            source.cue(Cue.WALK, started.startS());
        }
        return started;
    }

    /** Stops the sensors and saves what is left. If that save fails, closing again tries it again. */
    @Override
    public synchronized void close() {
        threads.shutdown(); // never an interrupt, which would close the database's file
        Optional<Take> running = Optional.ofNullable(take);
        running.ifPresent(Take::stop);
        save(); // devices may take seconds to stop
        source.close();
        running.ifPresent(ended -> ended.save(true));
    }

    /** Has the models catch up, and the simulator walk for as long as it is asked to or labelled as walking. */
    void think() {
        live.advanceTo(clock.nowS());
        Take running = take;
        if (running != null && source instanceof Simulator) {
            boolean asked = "walking".equals(running.labelling().get(ActivitySpan.LEGS));
            if (asked != walking) {
                walking = asked;
                source.cue(asked ? Cue.WALK : Cue.STAND, clock.nowS());
            }
        }
    }

    /** Returns whether all is saved. After a failure the take says why, and the next save tries again. */
    boolean save() {
        try {
            Optional.ofNullable(take).ifPresent(running -> running.save(false));
            return true;
        } catch (RuntimeException shownByTheTake) {
            return false;
        }
    }

    private void accept(Signal block) {
        Optional.ofNullable(take).ifPresent(running -> running.accept(block));
        live.accept(block);
    }

    private RecordingMetadata metadata() {
        RecordingMetadata known =
                RecordingMetadata.empty().withSimulated(simulated()).withStartedAt(timing.now());
        for (DeviceStatus device : devices().values()) {
            Placement placement = device.assignment().role().placement().orElseThrow();
            known = device.model().isEmpty() ? known : known.withDevice(placement, device.model());
            known = device.cells().isEmpty() ? known : known.withCellPositions(placement, device.cells());
        }
        return known;
    }
}
