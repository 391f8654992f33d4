package health.corridor.analytics.activity;

import static health.corridor.analytics.signal.Placement.PHONE;
import static health.corridor.analytics.signal.Placement.WRIST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Signal;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WornSensorsTest {
    private static final List<ActivityModel> MODEL = List.of(Worn.MODEL);

    private static DoubleFunction<double[]> day() {
        return Made.until(15, Worn.sitting(), Worn.walking());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eitherSensorMayComeOrGo(boolean live) {
        List<ActivitySpan> spans = Worn.classify(
                MODEL,
                live,
                Worn.signal(PHONE, 0, 25, day()),
                Worn.signal(WRIST, 20, 40, day()),
                Worn.signal(PHONE, 50, 60, day()));

        assertThat(Made.share(spans, 2, 13, "sitting")).isEqualTo(1);
        assertThat(Made.share(spans, 19, 39, "walking")).isEqualTo(1);
        assertThat(Made.share(spans, 42, 49, "unknown")).isEqualTo(1);
        assertThat(Made.share(spans, 54, 59, "walking")).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theCutOfTheBlocksChangesNothing(boolean live) {
        Signal phone = Worn.signal(PHONE, 0, 30, day());
        Signal wrist = Worn.signal(WRIST, 5, 35, day());
        ActivityClassifier whole = ActivityClassifier.of(MODEL, live);
        whole.accept(wrist);
        whole.accept(phone);

        assertThat(whole.finish()).isEqualTo(Worn.classify(MODEL, live, phone, wrist));
    }

    @Test
    void liveAnswersOweNothingToLaterSamples() {
        List<ActivitySpan> cut = Worn.classify(MODEL, true, Worn.signal(WRIST, 0, 16.2, day()));
        List<ActivitySpan> whole = Worn.classify(MODEL, true, Worn.signal(WRIST, 0, 30, day()));

        for (double timeS = 0.25; timeS < 16; timeS += 0.5) {
            assertThat(Made.at(cut, timeS).label())
                    .isEqualTo(Made.at(whole, timeS).label());
        }
        assertThat(Made.at(whole, 14.9).label()).isEqualTo("sitting");
    }

    @Test
    void aSensorThatStartsLaterSwaysNoEarlierAnswer() {
        List<ActivityModel> models = List.of(ActivityModel.shipped(), Worn.MODEL);
        Signal foot = Made.left(0, 30, Made.still());
        Signal wrist = Worn.signal(WRIST, 0, 30, Worn.walking());

        assertThat(Made.at(Worn.classify(models, true, foot, wrist, Worn.signal(PHONE, 32, 40, day())), 15)
                        .label())
                .isEqualTo(Made.at(Worn.classify(models, true, foot, wrist), 15).label());
    }

    @ParameterizedTest
    @MethodSource("health.corridor.analytics.activity.ActivityTrainer#methods")
    void noMethodLabelsAFrozenChip(String method) {
        ActivityModel model =
                ActivityTrainer.of("legs", method).train(List.of(Worn.person("a", 1), Worn.person("b", 1.1)));

        for (double[] reading : new double[][] {new double[6], {6, 0, 7.76, 1, 2, 3}}) {
            assertThat(Worn.classify(List.of(model), false, Worn.signal(WRIST, 0, 20, timeS -> reading)))
                    .extracting(ActivitySpan::label)
                    .containsExactly("unknown");
        }
    }

    @Test
    void aScreenStopsShowingASensorThatFellSilent() {
        ActivityClassifier screen = ActivityClassifier.live(MODEL);
        screen.accept(Worn.signal(WRIST, 0, 10, Worn.walking()));
        screen.advanceTo(10);
        assertThat(screen.current("legs").orElseThrow().label()).isEqualTo("walking");

        screen.advanceTo(12);

        assertThat(screen.current("legs").orElseThrow().label()).isEqualTo("unknown");
    }

    @Test
    void aSensorThatIsPutDownFrozenOrShakenWildlyClaimsNothing() {
        List<DoubleFunction<double[]>> faults = List.of(
                Made.still(),
                timeS -> new double[] {6, 0, 7.76, 0, 0, 0},
                Made.noise(9.81, 5, 300),
                Worn.swinging(7, 30));

        for (DoubleFunction<double[]> fault : faults) {
            for (Placement at : List.of(PHONE, WRIST)) {
                List<ActivitySpan> spans =
                        Worn.classify(ActivityModel.allShipped(), false, Worn.signal(at, 0, 20, fault));

                assertThat(spans)
                        .as(at + ", fault " + faults.indexOf(fault))
                        .filteredOn(span -> span.endS() > 4)
                        .isNotEmpty()
                        .allMatch(span -> span.label().equals("unknown"));
            }
        }
    }

    @Test
    void eachTrackThatTheSensorsAllowCoversTheWholeRecording() {
        List<ActivitySpan> spans = Worn.classify(
                ActivityModel.allShipped(),
                false,
                Made.left(0, 10, Made.walking()),
                Worn.signal(WRIST, 4, 12, day()),
                Worn.signal(PHONE, 6, 20, day()));

        assertThat(spans.stream().collect(Collectors.groupingBy(ActivitySpan::track)))
                .containsOnlyKeys("legs", "hands", "carry")
                .allSatisfy((track, own) -> {
                    assertThat(own.get(0).startS()).isZero();
                    assertThat(own.get(own.size() - 1).endS()).isEqualTo(19.98);
                    IntStream.range(1, own.size())
                            .forEach(i -> assertThat(own.get(i).startS())
                                    .isEqualTo(own.get(i - 1).endS()));
                });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void feetOutweighAWristWhichTakesOverWhenTheyGo(boolean live) {
        List<ActivityModel> models = List.of(ActivityModel.shipped(), Worn.MODEL);
        Signal foot = Made.left(0, 20, Made.walking());

        List<ActivitySpan> spans = Worn.classify(models, live, foot, Worn.signal(WRIST, 0, 40, Worn.sitting()));

        assertThat(Made.share(spans, 4, 19, "walking")).isEqualTo(1);
        assertThat(Made.share(spans, 22, 39, "sitting")).isEqualTo(1);
        assertThat(Made.at(spans, 10).confidence())
                .isLessThan(Made.at(Made.classify(live, foot), 10).confidence());
    }

    @Test
    void stillFeetGiveWayToAPhoneThatSaysLyingUnlessTheyCarryTheBody() {
        Opinion lying = new Opinion("lying", 0.85, Opinion.trustIn(PHONE));

        assertThat(Opinion.fused(List.of(new Opinion("sitting", 0.95, 1), lying))
                        .label())
                .isEqualTo("lying");
        assertThat(Opinion.fused(List.of(new Opinion("standing", 0.95, 1), lying))
                        .label())
                .isEqualTo("standing");
        assertThat(Opinion.fused(List.of(new Opinion("walking", 0.95, 1), lying))
                        .label())
                .isEqualTo("walking");
    }

    @Test
    void theSameDataAndSeedGiveTheSameFileWhichReadsBackAsItWas() {
        List<LabelledRecording> reordered = List.of(Worn.person("c", 0.9), Worn.person("a", 1), Worn.person("b", 1.1));
        byte[] bytes = Worn.LEGS.train(reordered).toBytes();
        Signal wrist = Worn.signal(WRIST, 0, 30, day());

        assertThat(bytes).isEqualTo(Worn.MODEL.toBytes());
        assertThat(Worn.classify(List.of(ActivityModel.fromBytes(bytes, "m")), false, wrist))
                .isEqualTo(Worn.classify(MODEL, false, wrist));
    }

    @ParameterizedTest
    @ValueSource(strings = {"WRIST", "LEFT_FOOT"})
    void aCalibrationTeachesANewLabelAndForgetsNothing(Placement at) {
        ActivityModel base = at == WRIST ? Worn.MODEL : ActivityModel.shipped();
        DoubleFunction<double[]> walking = at == WRIST ? Worn.walking() : Made.walking();
        LabelledRecording calibration =
                Worn.recording("z", List.of(Worn.signal(at, 0, 40, drifting(3.5))), Worn.label(0, 40, "pedalling"));

        ActivityModel personal = ActivityModel.fromBytes(
                Worn.LEGS.personalise(base, List.of(calibration)).toBytes(), "m");

        List<ActivitySpan> spans = Worn.classify(
                List.of(personal), false, Worn.signal(at, 100, 140, Made.until(120, drifting(3.5), walking)));
        assertThat(Made.share(spans, 106, 116, "pedalling")).isEqualTo(1);
        assertThat(Made.at(spans, 110).confidence()).isLessThan(0.61);
        assertThat(Made.share(spans, 126, 139, "walking")).isEqualTo(1);
        assertThat(personal.card().trainedOn(calibration)).isTrue();
        assertThat(personal.card().notes()).singleElement().asString().contains("z", base.version());
    }

    /** A movement whose vigour wanders, as a person's does. */
    private static DoubleFunction<double[]> drifting(double hertz) {
        DoubleFunction<double[]> weak = Worn.swinging(hertz, 5);
        DoubleFunction<double[]> strong = Worn.swinging(hertz * 1.03, 6);
        return timeS -> (Math.sin(timeS) + Math.sin(timeS * 2.3) > 0 ? weak : strong).apply(timeS);
    }

    @Test
    void aCalibrationThatGivesNothingIsRefused() {
        LabelledRecording brief =
                Worn.recording("z", List.of(Worn.signal(WRIST, 0, 9, day())), Worn.label(0, 9, "sitting"));

        assertThatThrownBy(() -> Worn.LEGS.personalise(Worn.MODEL, List.of(brief)))
                .hasMessageContaining("15 s or more");
        assertThatThrownBy(() -> Worn.LEGS.personalise(ActivityModel.shipped(), List.of(Worn.person("a", 1))))
                .hasMessageContaining("sensor that the model reads");
        assertThatThrownBy(() -> Worn.LEGS.personalise(Worn.MODEL, List.of(brief, Worn.person("a", 1))))
                .hasMessageContaining("one person's");
    }

    @Test
    void aFileChangedUnderAGoodChecksumIsRefusedOrStillGivesSoundAnswers() {
        byte[] sound = Worn.LEGS
                .personalise(Worn.MODEL, List.of(Worn.person("z", 1.05)))
                .toBytes();
        Signal wrist = Worn.signal(WRIST, 0, 3, Worn.walking());
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 300; round++) {
            ByteBuffer bytes = ByteBuffer.wrap(sound.clone());
            bytes.putInt(
                    20 + random.nextInt(round % 2 == 0 ? 400 : sound.length - 28),
                    round % 3 == 0 ? random.nextInt(9) : random.nextInt());
            CRC32 crc = new CRC32();
            crc.update(bytes.array(), 0, sound.length - 4);
            bytes.putInt(sound.length - 4, (int) crc.getValue());
            try {
                assertThat(Worn.classify(List.of(ActivityModel.fromBytes(bytes.array(), "m")), false, wrist))
                        .allMatch(span -> span.confidence() >= 0 && span.confidence() <= 1);
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(50, 290);
    }
}
