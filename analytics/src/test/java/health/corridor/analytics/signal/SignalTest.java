package health.corridor.analytics.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SignalTest {
    private static Signal ramp(Placement placement, double... timesS) {
        float[] values = new float[timesS.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = i;
        }
        return new Signal(placement, Layout.of().withPressure(1), timesS, new float[][] {values});
    }

    @Test
    void columnsStandInChannelOrder() {
        Layout layout = Layout.of(Channel.ORIENTATION, Channel.ACCELERATION).withPressure(8);
        assertThat(layout.columnCount()).isEqualTo(15);
        assertThat(layout.column(Channel.PRESSURE, 0)).isEqualTo(3);
        assertThat(layout.column(Channel.ORIENTATION, 3)).isEqualTo(14);
        assertThatThrownBy(() -> layout.column(Channel.ROTATION, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void timeMayRepeatButNotRunBackwards() {
        assertThat(ramp(Placement.WRIST, 0, 1, 1, 2).indexAt(1)).isEqualTo(1);
        assertThatThrownBy(() -> ramp(Placement.WRIST, 0, 2, 1)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void playingInterleavesPlacementsAndLosesNoSample() {
        Signal left = ramp(Placement.LEFT_FOOT, 0, 1, 30, 31, 1e9);
        Signal right = ramp(Placement.RIGHT_FOOT, 15, 15, 45);
        List<Signal> played = new ArrayList<>();

        Recording.of(List.of(left, right)).play(played::add);

        assertThat(played).map(block -> block.timesS()[0]).containsExactly(0.0, 15.0, 30.0, 45.0, 1e9);
        Signal joined = Signal.join(played.stream()
                .filter(b -> b.placement() == Placement.LEFT_FOOT)
                .toList());
        assertThat(joined.timesS()).isEqualTo(left.timesS());
        assertThat(joined.column(0)).isEqualTo(left.column(0));
    }
}
