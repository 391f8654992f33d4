package health.corridor.drivers.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import health.corridor.drivers.ble.LinkException;
import health.corridor.drivers.standin.Clocked;
import health.corridor.drivers.standin.Peer;
import health.corridor.drivers.standin.StandIn;
import health.corridor.drivers.standin.VirtualDevice;
import health.corridor.drivers.standin.VirtualMetaMotion;
import health.corridor.drivers.standin.Wearer;
import health.corridor.drivers.testing.Waiting;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class BoardLogTest implements Board.LogListener {
    private final StandIn bluez = StandIn.shared();
    private final Radio radio = new Radio(Backend.BLUEZ.transport());
    private final List<Signal> blocks = new ArrayList<>();

    private int kept;
    private double progress;
    private boolean undated;

    @AfterEach
    void close() {
        radio.close();
        assertThat(bluez.complaints).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"R", "S"})
    void aBoardLogsWithNoComputerNearAndEverySampleComesBackAtItsTime(String model) {
        VirtualMetaMotion device = new VirtualMetaMotion(model, Wearer.CLOCK);
        device.firstTick = (1L << 32) - 1000;
        logAway(device);

        try (Board board = Board.connect(radio, device.address)) {
            assertThat(board.hasLog()).isTrue();
            board.download(Placement.WRIST, Instant.now().minusNanos(System.nanoTime()), this);
            board.eraseLog();
            assertThat(board.hasLog()).isFalse();
        }

        Signal signal = Signal.join(blocks);
        double[] timesS = signal.timesS();
        assertThat(signal.size())
                .isGreaterThan(100)
                .isEqualTo(Math.round(100 * (timesS[timesS.length - 1] - timesS[0])) + 1);
        assertThat(Clocked.medianErrorS(signal)).isCloseTo(0, within(0.5));
        // The accelerometer and the gyroscope are stopped by separate commands, so the last rows may have only one.
        Signal whole = signal.slice(0, signal.size() - 10);
        assertThat(Clocked.errorsS(whole, Channel.ACCELERATION)).hasSize(whole.size());
        assertThat(progress).isEqualTo(1);
        assertThat(undated).isFalse();
    }

    @Test
    void aPageIsKeptBeforeTheBoardMayForgetItAndALogFromBeforeARestartHasNoDate() {
        VirtualMetaMotion device = new VirtualMetaMotion("R", Wearer.CLOCK);
        logAway(device);
        device.log.pagesUntilSilence = 4;
        narrow(device);

        try (Board board = Board.connect(radio, device.address)) {
            device.log.resetId = 6;
            assertThatThrownBy(() -> board.download(Placement.WRIST, Instant.now(), this))
                    .isInstanceOf(LinkException.class);
            assertThat(board.hasLog()).isTrue();
        }

        assertThat(kept)
                .as("four pages of 50 entries, and four entries to a sample")
                .isEqualTo(50);
        assertThat(undated).isTrue();
    }

    @Test
    void aLogAtAnotherProgramsRangesIsNeitherMisreadNorTouched() {
        VirtualMetaMotion device = new VirtualMetaMotion("R", Wearer.CLOCK);
        logAway(device);
        narrow(device);
        int entries = device.log.entries();

        try (Board board = Board.connect(radio, device.address)) {
            assertThatThrownBy(() -> board.download(Placement.WRIST, Instant.now(), this))
                    .hasMessageContaining("Another program");
        }

        assertThat(blocks).isEmpty();
        assertThat(device.log.entries()).isGreaterThanOrEqualTo(entries);
    }

    /** To ±2 g, as another program or a restart would. */
    private void narrow(VirtualMetaMotion device) {
        bluez.run(() -> device.write("", VirtualDevice.hex("03032803"), (uuid, packet) -> {}));
    }

    private void logAway(VirtualMetaMotion device) {
        Peer peer = bluez.add(device);
        try (Board board = Board.connect(radio, device.address)) {
            board.startLog(100);
        }
        assertThat(peer.connected()).isFalse();
        Waiting.until("a log", () -> device.log.entries() > 420);
    }

    @Override
    public void onSignal(Signal block) {
        blocks.add(block);
    }

    @Override
    public void keep() {
        kept = blocks.stream().mapToInt(Signal::size).sum();
    }

    @Override
    public void onProgress(double share) {
        progress = share;
    }

    @Override
    public void onUndated() {
        undated = true;
    }
}
