package health.corridor.analytics.activity.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.method.Method;
import health.corridor.analytics.activity.method.Reader;
import health.corridor.analytics.activity.method.Take;
import health.corridor.analytics.activity.method.Truth;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.analytics.signal.Layout;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every published method must do. The signals are made, so this says nothing of accuracy. */
class MethodContractTest {
    private static final List<Take> TAKES = IntStream.range(0, 2)
            .mapToObj(person -> Bench.take(person, Bench.MOTION, Placement.WRIST, Placement.PHONE))
            .toList();
    private static final Map<String, Learned> MODELS = new ConcurrentHashMap<>();
    private static final Signal PHONE = stranger(Placement.PHONE, 50);
    private static final Signal WRIST = stranger(Placement.WRIST, 33);
    private static final double[] MIDDLES_S = {10.5, 30.5, 50.5};

    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @MethodSource("methods")
    private @interface EveryMethod {}

    static Stream<String> methods() {
        return Papers.all().stream().map(Method::name);
    }

    private static Learned model(String method) {
        return MODELS.computeIfAbsent(method, name -> Bench.learn(name, "legs", TAKES));
    }

    private static Signal stranger(Placement placement, double rateHz) {
        return Bench.signal(placement, Bench.MOTION, rateHz, 20, Bench.GAITS, 99);
    }

    @EveryMethod
    void labelsAStrangerAtAnyRateFromFirstSampleToLast(String method) {
        for (double rateHz : new double[] {12.5, 58.82, 400}) {
            Signal[] signals = {stranger(Placement.PHONE, rateHz), stranger(Placement.WRIST, rateHz)};
            List<Bench.Said> said = Bench.read(model(method), false, signals);

            Bench.assertSound(model(method), said);
            assertThat(Bench.labelsAt(said, 0.01, 30.5, 59.8)).isEqualTo(Bench.GAITS);
            assertThat(Bench.labelsAt(Bench.read(model(method), true, signals), MIDDLES_S))
                    .isEqualTo(Bench.GAITS);
        }
    }

    @EveryMethod
    void ignoresHowTheSamplesAreCutIntoBlocks(String method) {
        for (boolean live : new boolean[] {true, false}) {
            List<Bench.Said> oneByOne = Bench.read(model(method), live, reader -> {
                reader.accept(WRIST);
                IntStream.range(0, PHONE.size()).forEach(i -> reader.accept(PHONE.slice(i, i + 1)));
            });

            assertThat(oneByOne).isNotEmpty().isEqualTo(Bench.read(model(method), live, PHONE, WRIST));
        }
    }

    @EveryMethod
    void liveNeverLooksAhead(String method) {
        List<Bench.Said> whole = Bench.read(model(method), true, PHONE);
        for (Bench.Said decision : whole.subList(whole.size() / 3 - 3, whole.size() / 3 + 3)) {
            assertThat(Bench.read(model(method), true, Bench.between(PHONE, 0, decision.startS())))
                    .endsWith(decision);
        }
    }

    @EveryMethod
    void liveKeepsUpWithTheClockAndSaysUnknownInSilence(String method) {
        List<Bench.Said> said = new ArrayList<>();
        Reader reader = model(method)
                .reader(true, (from, to, label, chance) -> said.add(new Bench.Said(from, to, label, chance)));
        for (double clockS = 0.25; clockS < 40; clockS += 0.25) {
            if (clockS <= 30) {
                reader.accept(Bench.between(PHONE, clockS - 0.25, clockS));
            }
            reader.advanceTo(clockS);
            if (clockS > 7) {
                assertThat(said.get(said.size() - 1).endS()).isGreaterThan(clockS - 1);
            }
        }

        Bench.assertSound(model(method), said);
        assertThat(Bench.labelsAt(said, 10.5, 29.5, 34)).containsExactly("sitting", "walking", "unknown");
    }

    @EveryMethod
    void aSensorMayComeOrGo(String method) {
        List<Bench.Said> said =
                Bench.read(model(method), false, Bench.between(PHONE, 0, 36), Bench.between(WRIST, 24, 60));

        assertThat(Bench.labelsAt(said, MIDDLES_S)).isEqualTo(Bench.GAITS);
        assertThat(model(method).placements()).containsExactly(Placement.WRIST, Placement.PHONE);
        assertThat(model(method).reads(Placement.LEFT_FOOT, Bench.MOTION)).isFalse();
    }

    @EveryMethod
    void doesWithoutAGyroscopeUnlessItIsAllItUses(String method) {
        Layout plain = Layout.of(Channel.ACCELERATION);
        List<Bench.Said> said =
                Bench.read(model(method), false, Bench.signal(Placement.PHONE, plain, 50, 20, Bench.GAITS, 5));
        boolean uses = Bench.method(method).uses("legs", Placement.PHONE, plain);

        assertThat(uses).isEqualTo(model(method).reads(Placement.PHONE, plain)).isEqualTo(!method.equals("energy"));
        assertThat(Bench.labelsAt(said, MIDDLES_S)).isEqualTo(uses ? Bench.GAITS : Collections.nCopies(3, "unknown"));
    }

    @EveryMethod
    void bridgesLostSamplesButNotGaps(String method) {
        Signal flawed = stranger(Placement.PHONE, 50);
        for (int i = 10; i < flawed.size(); i += 10) {
            flawed.timesS()[i] = flawed.timesS()[i - 1];
            flawed.column(i % 6)[i - 3] = i % 20 == 0 ? Float.NaN : Float.MAX_VALUE;
        }
        Signal gapped = Signal.join(List.of(
                Bench.between(flawed, 0, 35), Bench.between(flawed, 42, 60).shifted(1e9)));
        List<Bench.Said> said = Bench.read(model(method), false, gapped);

        Bench.assertSound(model(method), said);
        assertThat(Bench.labelsAt(said, 10.5, 34.5, 35.5, 1e9 + 41.5, 1e9 + 42.5))
                .containsExactly("sitting", "walking", "unknown", "unknown", "running");
    }

    @EveryMethod
    void theSameTakesGiveTheSameFileWhichReadsBack(String method) {
        List<Double> shares = new ArrayList<>();
        byte[] bytes = Bench.bytes(Bench.method(method).learner("legs", 1).learn(TAKES, shares::add));
        ByteBuffer in = ByteBuffer.wrap(bytes);
        Learned read = Bench.method(method).read("legs", in);

        assertThat(bytes).isEqualTo(Bench.bytes(model(method))).isEqualTo(Bench.bytes(read));
        assertThat(in.hasRemaining()).isFalse();
        assertThat(read.notes()).isNotEmpty().isEqualTo(model(method).notes());
        assertThat(Bench.read(read, false, PHONE, WRIST)).isEqualTo(Bench.read(model(method), false, PHONE, WRIST));
        assertThat(shares.stream().map(share -> Math.round(share * 1e9 + 0.123)).toList())
                .isSorted()
                .endsWith(1_000_000_000L);
    }

    @EveryMethod
    void aDamagedFileIsRefusedOrStillSound(String method) {
        Learned small = Bench.learn(method, "legs", List.of(Bench.take(0, Bench.MOTION, Placement.PHONE)));
        byte[] sound = Bench.bytes(small);
        Signal brief = Bench.between(PHONE, 16, 23);
        int[] extremes = {0, 1, -1, 2, 7, 255, Integer.MAX_VALUE, Integer.MIN_VALUE, 0x7f7fffff, 0xff7fffff};
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 200; round++) {
            ByteBuffer in = ByteBuffer.wrap(sound.clone());
            int at = random.nextInt(sound.length - 3);
            switch (round % 4) {
                case 0 -> in.put(at, (byte) random.nextInt());
                case 1 -> in.limit(at);
                default -> in.putInt(sound.length - 4 - at / 4 * 4, extremes[random.nextInt(extremes.length)]);
            }
            Learned damaged;
            try {
                damaged = Bench.method(method).read("legs", in);
            } catch (IllegalArgumentException | BufferUnderflowException expected) {
                refused++;
                continue;
            }
            Bench.assertSound(damaged, Bench.read(damaged, round % 8 < 4, brief));
        }
        assertThat(refused).isBetween(51, 199);
    }

    @EveryMethod
    void trainingCanBeCancelled(String method) {
        assertThatThrownBy(() -> Bench.method(method).learner("legs", 1).learn(TAKES, share -> {
                    if (share >= 0.2 && share < 1) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    @EveryMethod
    void learnsFromOnePersonAndAClassOfOneWindowAndSaysSo(String method) {
        Truth truth = new Truth(List.of(
                new LabelSpan(0, 16, "legs", "sitting", ""),
                new LabelSpan(24.8, 25.6, "legs", "walking", ""),
                new LabelSpan(40.1, 40.2, "legs", "running", "")));
        Learned model = Bench.learn(
                method,
                "legs",
                List.of(Bench.take(0, Bench.MOTION, Placement.PHONE).with("legs", truth)));

        assertThat(model.labels()).contains("sitting", "walking").doesNotContain("running");
        assertThat(model.notes())
                .anyMatch(note -> note.endsWith(": running."))
                .anyMatch(note -> note.startsWith("Too few people"));
        Bench.assertSound(model, Bench.read(model, false, PHONE));
    }

    @EveryMethod
    void refusesTooLittleInOneSentence(String method) {
        Take take = TAKES.get(0);
        Take brief = new Take("p", "f", List.of(Bench.between(PHONE, 15.5, 16.5)), Map.of("legs", take.truth("legs")));
        List<Take> apart = List.of(
                Bench.take(0, Bench.MOTION, Placement.PHONE).with("legs", Bench.truth("legs", 16, List.of("sitting"))),
                Bench.take(1, Bench.MOTION, Placement.WRIST).with("legs", Bench.truth("legs", 16, List.of("walking"))));

        assertThatThrownBy(() -> Bench.learn(method, "legs", List.of(brief)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("window");
        assertThatThrownBy(() -> Bench.learn(method, "legs", apart))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("No one sensor");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tree", "vote", "svm", "svm-tree"})
    void learnsAUsersOwnTrackFromPressureCells(String method) {
        Layout insole = Layout.of().withPressure(8);
        List<String> labels = List.of("a", "b", "c");
        Take take = Bench.take(0, insole, Placement.LEFT_FOOT).with("own", Bench.truth("own", 16, labels));
        Learned model = Bench.learn(method, "own", List.of(take));
        Signal foot = Bench.signal(Placement.LEFT_FOOT, insole, 100, 20, Bench.GAITS, 7);

        assertThat(Bench.labelsAt(Bench.read(model, false, foot), MIDDLES_S)).isEqualTo(labels);
        assertThat(model.reads(Placement.LEFT_FOOT, Layout.of().withPressure(13)))
                .isFalse();
    }

    @Test
    void aFrozenAccelerometerIsNotTakenForRest() {
        Signal frozen = new Signal(Placement.PHONE, Bench.MOTION, PHONE.timesS(), new float[6][PHONE.size()]);

        assertThat(Bench.read(model("svm"), false, frozen)).isEmpty();
    }
}
