package health.corridor.clinic.models;

import static health.corridor.testing.TestClinic.form;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.signal.BadInputException;
import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.models.shelf.Activation;
import health.corridor.clinic.models.shelf.ModelEntry;
import health.corridor.clinic.models.training.ModelReport;
import health.corridor.clinic.models.training.Result;
import health.corridor.clinic.models.training.Training;
import health.corridor.clinic.studio.Participant;
import health.corridor.clinic.studio.Provenance;
import health.corridor.clinic.studio.Purpose;
import health.corridor.drivers.file.RecordingMetadata;
import health.corridor.testing.Shaken;
import health.corridor.testing.SharedClinic;
import health.corridor.testing.TestClinic;
import health.corridor.text.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegistryTest extends SharedClinic {
    private int studies;

    private Shaken study(int people) {
        Shaken made = new Shaken(records.clinic, "Study " + ++studies, "track" + studies);
        made.people("S" + studies + "-", people, 20, 0.5);
        return made;
    }

    private Registry registry() {
        return records.clinic.models().registry();
    }

    private List<Result> train(Form order) {
        return records.clinic.models().training().train(order, Progress.NONE);
    }

    private Activation latest(Shaken study) {
        return registry().catalogue().history().stream()
                .filter(change -> change.track().equals(study.order().get("track")))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theShippedModelsHaveCardsAndEveryRowOfTheirScoresHasAnOwner() throws IOException {
        List<ModelEntry> shipped = registry().catalogue().cards().stream()
                .map(Catalogue.Card::model)
                .filter(model -> model.maker() == ModelEntry.Maker.SHIPPED)
                .toList();
        try (InputStream in = Registry.class.getResourceAsStream("shipped-scores.csv")) {
            long rows = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .strip()
                            .lines()
                            .count()
                    - 1;
            assertThat(shipped)
                    .hasSameSizeAs(ActivityModel.allShipped())
                    .flatMap(ModelEntry::scores)
                    .hasSize((int) rows);
        }
        assertThat(shipped.get(0).scores().get(0).on()).isEqualTo("on feet-activity");
    }

    @Test
    void aCardTellsOfTheDataAndTheSameDataAndSeedGiveTheSameFile() {
        Shaken study = study(3);
        Result first = study.train();
        byte[] file = registry().export(first.model().version());
        registry().remove(first.model().version());
        String again = study.train().model().version();

        assertThat(registry().export(again)).isEqualTo(file);
        assertThat(first.model().data().labelledS()).isEqualTo(120);
        assertThat(first.model().participants()).hasSize(3);
        assertThat(first.model().facts().terms()).contains("Tests only");
        assertThat(first.model().scores())
                .singleElement()
                .satisfies(score -> assertThat(score.on()).isEqualTo("on 3 folds of 3 people"));
        assertThat(registry().result(again).report()).isEqualTo(first.report());
        assertThat(study.inUse()).as("training activates nothing").isEmpty();
    }

    @Test
    void onlyConsentedRealDataThatNoModelLabelledIsLearned() {
        Shaken study = study(2);
        String track = study.order().get("track");
        Signal phone = Shaken.signal(Placement.PHONE, 7, 20, 8, 16);
        Participant leaver = study.enrol("leaver");
        study.add(leaver, Purpose.STUDY, Shaken.spans(track, "person", 20, "withdrawn"), phone);
        records.clinic.studio().studies().withdrawConsent(leaver.id(), Form.EMPTY);
        Participant other = study.enrol("other");
        study.add(other, Purpose.STUDY, Shaken.spans(track, "model", 20, "guessed"), phone);
        study.add(other, Purpose.CALIBRATION, Shaken.spans(track, "script", 20, "personal"), phone);
        records.clinic
                .studio()
                .recordings()
                .add(
                        other.id(),
                        new Provenance(
                                "simulated",
                                Purpose.STUDY,
                                "",
                                RecordingMetadata.empty().withSimulated(true)),
                        Recording.of(List.of(phone)),
                        Shaken.spans(track, "script", 20, "simulated"),
                        Progress.NONE);

        assertThat(study.train().model().facts().labels()).containsExactly("busy", "calm");
    }

    @Test
    void onePersonOrOneExampleNeverGetsAScoreThatFlatters() {
        Result alone = study(1).train();
        assertThat(alone.report().scores()).isNull();
        assertThat(alone.model().scores()).isEmpty();
        assertThat(String.join(" ", alone.report().allWarnings())).contains("has no score", "two people");

        Shaken study = study(2);
        study.add(
                study.enrol("rare"),
                Purpose.STUDY,
                Shaken.spans(study.order().get("track"), "person", 20, "wild"),
                Shaken.signal(Placement.PHONE, 3, 20, 9));
        ModelReport report = study.train().report();
        assertThat(report.scores().macroF1()).isLessThan(0.67);
        assertThat(String.join(" ", report.allWarnings())).contains("wild has only one example");
    }

    @Test
    void aMethodThatDoesNotFitSaysSoAndSpoilsNoOther() {
        List<Result> results = train(study(2).order().with("methods", List.of("tree", "energy")));

        assertThat(results)
                .extracting(Result::method, result -> result.model() != null)
                .containsExactly(tuple("tree", true), tuple("energy", false));
        assertThat(results.get(1).report().allWarnings())
                .singleElement()
                .asString()
                .contains("energy");
    }

    @Test
    void aWrongOrderIsRefusedBesideItsFields() {
        Form order = study(1).order();

        assertThat(TestClinic.refusedFields(() -> train(form("seed", "1.5", "methods", "magic"))))
                .containsExactlyInAnyOrder("track", "studies", "methods", "seed");
        assertThat(TestClinic.refusedFields(() -> train(order.with("sensors", Placement.WRIST))))
                .containsExactly("studies");
    }

    @Test
    void nothingIsKeptWhenTrainingIsCancelledOrConsentIsWithdrawnMeanwhile() {
        Shaken study = study(2);
        UUID leaver = records.clinic
                .studio()
                .studies()
                .participants(study.study.id())
                .get(0)
                .id();
        int before = registry().catalogue().cards().size();
        Training training = records.clinic.models().training();

        assertThatThrownBy(() -> training.train(study.order(), (step, done, total) -> {
                    if (step.startsWith("Scoring")) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> training.train(study.order(), (step, done, total) -> {
                    if (step.equals("Saving")) {
                        records.clinic.studio().studies().withdrawConsent(leaver, Form.EMPTY);
                    }
                }))
                .isInstanceOf(Refusal.class);
        assertThat(registry().catalogue().cards()).hasSize(before);
    }

    @Test
    void aWithdrawalShowsOnTheCardAndStopsTheExportAndThePicture() {
        ModelEntry model =
                train(study(1).order().with("methods", "embedding")).get(0).model();
        assertThat(registry().result(model.version()).report().embedding().paths())
                .containsOnlyKeys("busy", "calm");
        records.clinic.studio().studies().withdrawConsent(model.participants().get(0), Form.EMPTY);

        assertThat(registry().catalogue().card(model.version()).withdrawn()).isEqualTo(1);
        assertThat(registry().result(model.version()).report().embedding()).isNull();
        assertThatThrownBy(() -> registry().export(model.version())).hasMessageContaining("withdrawn");
    }

    @Test
    void rollingBackGoesStepByStepToTheStartAndIsItselfHistory() {
        Shaken study = study(2);
        String first = study.putToUse();
        study.people("late", 1, 20, 0.6);
        String second = study.putToUse();
        Activation stale = latest(study);
        assertThat(stale.versions()).containsExactly(second);
        assertThatThrownBy(() -> registry().activate(second)).hasMessageContaining("already in use");

        registry().rollBack(stale);
        assertThat(study.inUse()).isEqualTo(first);
        assertThatThrownBy(() -> registry().rollBack(stale)).hasMessageContaining("was changed");
        registry().rollBack(latest(study));

        assertThat(study.inUse()).isEmpty();
        assertThat(latest(study).seq()).isEqualTo(4);
        assertThatThrownBy(() -> registry().rollBack(latest(study))).hasMessageContaining("nothing to roll back");
        assertThatThrownBy(() -> registry().remove(second)).hasMessageContaining("stays in the registry");
    }

    @Test
    void modelsOfDifferentSensorsAreInUseTogether() {
        Shaken study = study(2);
        String phone = study.putToUse();
        study.add(
                study.enrol("watch"),
                Purpose.STUDY,
                Shaken.spans(study.order().get("track"), "person", 20, "calm", "busy"),
                Shaken.signal(Placement.WRIST, 3, 20, 1, 4));
        String wrist = train(study.order().with("sensors", Placement.WRIST))
                .get(0)
                .model()
                .version();
        registry().activate(wrist);

        assertThat(registry().catalogue().card(phone).inUseFor()).containsExactly(Placement.PHONE);
        assertThat(registry().catalogue().card(wrist).inUseFor()).containsExactly(Placement.WRIST);
    }

    @Test
    void aComparisonWarnsOfTheModelThatMetThesePeople() {
        Shaken home = study(2);
        String track = home.order().get("track");
        Shaken away = new Shaken(records.clinic, "Away", track);
        away.people("away", 2, 20, 0.6);
        List<String> versions =
                List.of(home.train().model().version(), away.train().model().version());

        List<Result> results =
                records.clinic.models().training().compare(home.order().with("models", versions), Progress.NONE);

        assertThat(results)
                .extracting(result -> result.report().scores().seconds())
                .containsExactly(80, 80);
        assertThat(results.get(0).report().warnings())
                .singleElement()
                .asString()
                .contains("2 of these 2 people");
        assertThat(results.get(1).report().allWarnings()).noneMatch(warning -> warning.contains("trained on"));
    }

    @Test
    void aFileComesBackAsItWentAndADamagedOrNewerOneIsRefused(@TempDir Path folder) throws IOException {
        String version = study(2).train().model().version();
        byte[] sound = registry().export(version);
        registry().remove(version);
        byte[] newer = sound.clone();
        ByteBuffer.wrap(newer).putInt("CORRIDOR MODEL\r\n".length(), 999);
        CRC32 checksum = new CRC32();
        checksum.update(newer, 0, newer.length - Integer.BYTES);
        ByteBuffer.wrap(newer).putInt(newer.length - Integer.BYTES, (int) checksum.getValue());
        Path file = folder.resolve("a.model");

        for (var bad : Map.of(
                        "damaged",
                        Arrays.copyOf(sound, sound.length - 9),
                        "newer release",
                        newer,
                        "not a Corridor model",
                        new byte[0])
                .entrySet()) {
            Files.write(file, bad.getValue());
            assertThatThrownBy(() -> registry().importFile(file))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(bad.getKey());
        }
        ModelEntry imported = registry().importFile(Files.write(file, sound));
        assertThat(imported.maker()).isEqualTo(ModelEntry.Maker.IMPORTED);
        assertThat(registry().importFile(file)).isEqualTo(imported);
        assertThat(registry().export(version)).isEqualTo(sound);
    }
}
