package health.corridor.exchange.archive;

import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.form;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.analytics.signal.Placement;
import health.corridor.analytics.signal.Recording;
import health.corridor.analytics.signal.Signal;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.core.SampleChunks;
import health.corridor.clinic.demo.SteppedWalk;
import health.corridor.clinic.merge.Holding;
import health.corridor.clinic.patients.Patient;
import health.corridor.clinic.symptoms.Assessment;
import health.corridor.clinic.walktest.result.WalkTest;
import health.corridor.drivers.file.RecordingFolder;
import health.corridor.drivers.source.Scenario;
import health.corridor.drivers.source.Simulation;
import health.corridor.drivers.source.Simulator;
import health.corridor.testing.Merging;
import health.corridor.testing.Orders;
import health.corridor.testing.SharedClinic;
import health.corridor.testing.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordZipTest extends SharedClinic {
    @TempDir
    Path folder;

    @Test
    void itHoldsEverythingOfOnePersonAndNothingOfAnother() throws IOException {
        Patient stranger = records.addPractice(form("fullName", "A Stranger"));
        records.clinic.visits().writeNote(stranger.id(), form("note", "A Stranger's note"));
        Patient other = records.addPractice(form("fullName", "<b>Old</b> name"));
        Assessment slip = records.assess(other, TODAY.minusDays(1), form("pain", 9));
        records.clinic.assessments().retract(slip, form("reason", "=Wrong scale"));
        records.clinic
                .prescriptions()
                .stop(records.clinic.prescriptions().write(other.id(), Orders.MORPHINE), form("why", "Sick"));
        Simulation sensors = Simulator.record(Scenario.seeded(1), 10);
        SteppedWalk walk = records.start(other, TODAY, sensors, Form.EMPTY);
        walk.at(8);
        WalkTest test = walk.save(form("uncounted", true)).test();
        Merging.merge(records.clinic, patient, other);

        Map<String, byte[]> zip = Zips.read(export(Progress.NONE));

        assertThat(zip).containsKeys("index.html", "visit-summary.pdf", "fhir.json");
        assertThat(Holding.values()).allMatch(holding -> zip.containsKey("tables/" + holding.table() + ".csv"));
        assertThat(zip.values())
                .map(bytes -> new String(bytes, UTF_8))
                .noneMatch(text -> text.contains("Stranger")
                        || text.contains(stranger.id().value().toString()));
        assertThat(new String(zip.get("index.html"), UTF_8)).contains("Jürgen Müller", "SIMULATED", "&lt;b&gt;Old");
        assertThat(Zips.table(zip, "tables/assessment.csv"))
                .singleElement()
                .satisfies(row -> assertThat(row)
                        .containsAllEntriesOf(Map.of(
                                "entry", "entered in error",
                                "reason", "'=Wrong scale",
                                "entered_by_name", "Test Nurse",
                                "observed_at", "2026-03-13T09:30:00+06:00",
                                "nausea", "")));
        assertThat(column(zip, "assessment_revision", "entry")).containsExactly("replaced");
        assertThat(column(zip, "patient", "entry")).containsExactlyInAnyOrder("current", "replaced");
        assertThat(column(zip, "prescription_step", "kind")).containsExactly("WRITTEN", "STOPPED");
        assertThat(column(zip, "audit_entry", "deed")).contains("RETRACT_ASSESSMENT", "MERGE_PATIENTS");
        assertThat(zip.keySet()).anyMatch(name -> name.endsWith(test.id() + ".pdf"));
        assertSameSamples(zip, test, sensors);
    }

    @Test
    void anUndoneMergeIsWarnedOfSinceItsRevisionTellsOfTheOtherPerson() {
        Patient other = records.addPractice(form("diagnoses", "Gout"));
        Merging.undo(records.clinic, Merging.merge(records.clinic, patient, other));

        assertThat(RecordZip.write(
                        folder.resolve("record.zip"),
                        records.clinic.disclosures().wholeRecord(patient.id()),
                        Progress.NONE))
                .contains("another person");
    }

    @Test
    void aCancelledExportLeavesAnOlderFileWholeAndNothingElse() throws IOException {
        Path older = Files.writeString(folder.resolve("record.zip"), "older");

        assertThatThrownBy(() -> export((step, done, total) -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(folder.toFile().list()).containsExactly("record.zip");
        assertThat(older).hasContent("older");
    }

    private void assertSameSamples(Map<String, byte[]> zip, WalkTest test, Simulation sensors) throws IOException {
        Path unpacked = Files.createDirectory(folder.resolve("walk"));
        for (String name : zip.keySet()) {
            if (name.contains(test.id() + "/")) {
                Files.write(unpacked.resolve(Path.of(name).getFileName()), zip.get(name));
            }
        }
        RecordingFolder recording = RecordingFolder.open(unpacked);
        Signal read = leftFoot(recording);
        Signal sent = leftFoot(sensors.recording());
        assertThat(recording.metadata().simulated()).isTrue();
        assertThat(read.size()).isCloseTo(sent.indexAt(8), Offset.offset(1));
        assertThat(sent.timesS()).startsWith(read.timesS());
        assertThat(sent.column(2)).startsWith(read.column(2));
    }

    private static Signal leftFoot(Recording recording) {
        List<Signal> blocks = new ArrayList<>();
        recording.play(blocks::add);
        blocks.removeIf(block -> block.placement() != Placement.LEFT_FOOT);
        return SampleChunks.decode(List.of(SampleChunks.encode(blocks))).get(0);
    }

    private Path export(Progress progress) {
        Path file = folder.resolve("record.zip");
        RecordZip.write(file, records.clinic.disclosures().wholeRecord(patient.id()), progress);
        return file;
    }

    private static List<String> column(Map<String, byte[]> zip, String table, String column) {
        return Zips.table(zip, "tables/" + table + ".csv").stream()
                .map(row -> row.get(column))
                .toList();
    }
}
