package health.corridor.analytics.activity.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivityTrainer;
import health.corridor.analytics.activity.EmbeddingPicture;
import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What sets each method apart. */
class PapersTest {
    private static final List<Take> PHONES =
            List.of(Bench.take(0, Bench.MOTION, Placement.PHONE), Bench.take(1, Bench.MOTION, Placement.PHONE));

    private static Signal doing(Placement placement, Layout layout, String gait) {
        return Bench.signal(placement, layout, 50, 30, List.of(gait), 3);
    }

    @Test
    void theMostVotesWinATieIsUnknownAndEverySubsetIsOffered() {
        Learned vote =
                Bench.learn("vote", "legs", List.of(Bench.take(0, Bench.MOTION, Placement.WRIST, Placement.PHONE)));
        Signal phone = doing(Placement.PHONE, Bench.MOTION, "walking");
        Signal wrist = doing(Placement.WRIST, Bench.MOTION, "running");
        Signal halfWrist = doing(Placement.WRIST, Layout.of(Channel.ACCELERATION), "running");

        assertThat(Bench.labelsAt(Bench.read(vote, false, phone, wrist), 15)).containsExactly("unknown");
        assertThat(Bench.labelsAt(Bench.read(vote, false, phone, halfWrist), 15))
                .containsExactly("walking");
        assertThat(vote.variants()).hasSize(15 + 1).containsKey("one tree on all sensors");
        Learned subset = vote.variants().get("wrist acceleration + wrist rotation + phone rotation");
        Learned read = Bench.method("vote").read("legs", ByteBuffer.wrap(Bench.bytes(subset)));
        assertThat(Bench.labelsAt(Bench.read(read, false, phone, wrist), 15)).containsExactly("running");
    }

    @Test
    void restAtAVehiclesSpeedIsDrivingUntilTheSpeedIsStale() {
        Learned energy = Bench.learn("energy", "legs", PHONES);
        Function<String, List<Bench.Said>> travelling = gait -> Bench.read(energy, true, reader -> {
            reader.speed(1, 1.5);
            reader.speed(10, 14);
            reader.accept(doing(Placement.PHONE, Bench.MOTION, gait));
        });

        assertThat(Bench.labelsAt(travelling.apply("sitting"), 9, 15, 25))
                .containsExactly("sitting", "driving", "sitting");
        assertThat(Bench.labelsAt(travelling.apply("running"), 15)).containsExactly("running");
        assertThat(Bench.method("energy").uses("hands", Placement.WRIST, Bench.MOTION))
                .isFalse();
    }

    @Test
    void energyNeedsTwoOfItsOwnGaits() {
        Take stairs = PHONES.get(0).with("legs", Bench.truth("legs", 16, List.of("sitting", "stairs_up")));

        assertThatThrownBy(() -> Bench.learn("energy", "legs", List.of(stairs)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("walking and running");
    }

    @Test
    void hmmLearnsPairsAndAnswersOnEitherTrack() {
        Signal pocket = PHONES.get(0).signals().get(0);
        Signal bag = Bench.signal(Placement.PHONE, Bench.MOTION, 50, 16, Bench.GAITS, 8);
        for (int i = 0; i < bag.size(); i++) {
            bag.column(2)[i] -= 40;
        }
        List<Take> takes = List.of(carried(pocket, "pocket"), carried(bag, "bag"));
        Learned legs = Bench.learn("hmm", "legs", takes);
        Learned carry = Bench.learn("hmm", "carry", takes);

        assertThat(legs.notes()).anyMatch(note -> note.contains("6 states"));
        assertThat(carry.labels()).containsExactly("bag", "pocket");
        assertThat(Bench.labelsAt(Bench.read(legs, false, bag), 8, 24, 40)).isEqualTo(Bench.GAITS);
        assertThat(Bench.labelsAt(Bench.read(carry, false, bag), 8, 24, 40)).containsOnly("bag");
        assertThat(Bench.labelsAt(Bench.read(carry, true, pocket), 8, 24, 40)).containsOnly("pocket");
    }

    private static Take carried(Signal signal, String place) {
        return new Take(
                "p",
                place,
                List.of(signal),
                Map.of(
                        "legs",
                        Bench.truth("legs", 16, Bench.GAITS),
                        "carry",
                        Bench.truth("carry", 48, List.of(place))));
    }

    @Test
    void aPictureShowsTheGridAndEachLabelsPathsOnTheAxisThatTellsThemApart() {
        Signal signal = Bench.signal(Placement.PHONE, Layout.of(Channel.ACCELERATION), 37, 16, Bench.GAITS, 1);
        Arrays.fill(signal.column(0), 0);
        Arrays.fill(signal.column(2), 9.8f);
        List<LabelledRecording> recordings = List.of(LabelledRecording.of(
                "p",
                "made",
                Recording.of(List.of(signal)),
                Bench.truth("legs", 16, Bench.GAITS).spans()));
        ActivityModel model = ActivityTrainer.of("legs", "embedding").train(recordings);

        EmbeddingPicture picture = EmbeddingPicture.of(model, recordings).orElseThrow();

        assertThat(picture.channel()).isEqualTo("acc_y");
        assertThat(picture.grid()).hasSize(16).allMatch(cell -> cell.macroF1() > 0.5);
        assertThat(picture.paths()).containsOnlyKeys(Bench.GAITS);
        List<EmbeddingPicture.Point> path = picture.paths().get("running").get(0);
        assertThat(path).hasSize(150 - (picture.dimension() - 1) * picture.lag());
        assertThat(path.get(0).later()).isEqualTo(path.get(picture.lag()).now());
        assertThat(EmbeddingPicture.of(model, List.of()).orElseThrow().grid()).isEqualTo(picture.grid());
        assertThat(EmbeddingPicture.of(ActivityTrainer.of("legs", "tree").train(recordings), recordings))
                .isEmpty();
    }
}
