package health.corridor.clinic.audit;

import static health.corridor.testing.TestClinic.TODAY;
import static health.corridor.testing.TestClinic.form;
import static health.corridor.testing.TestClinic.refusedFields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.AuditEntry;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Progress;
import health.corridor.clinic.patients.Patient;
import health.corridor.exchange.symptoms.SymptomWriter;
import health.corridor.testing.SharedClinic;
import health.corridor.testing.TestClinic;
import health.corridor.text.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditLogTest extends SharedClinic {
    private static final Pattern CONSTANT = Pattern.compile("\"([A-Z]{2,}(?:_[A-Z]+)*)\"");

    @Test
    void everyDeedHasWordsAndAKindAndAnUnknownOneIsStillShown() throws IOException {
        List<String> deeds =
                new ArrayList<>(Stream.of(Action.values()).map(Action::name).toList());
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/health/corridor/clinic"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                if (source.contains("new AuditEntry(") && !source.contains("String FLAG")) {
                    CONSTANT.matcher(source).results().forEach(found -> deeds.add(found.group(1)));
                }
            }
        }

        assertThat(deeds).contains("SIGN_IN", "DENIED");
        assertThat(deeds.stream().filter(deed -> !Deeds.known(deed)))
                .as("deeds with no line in audit.properties")
                .isEmpty();
        assertThat(Kind.values())
                .allSatisfy(kind -> assertThat(Messages.name(kind)).isNotBlank());

        append(entry(TODAY, "nurse", "FLY_A_KITE", ""));
        assertThat(search(form("kind", Kind.OTHER)).get(0).what()).isEqualTo("fly a kite");
    }

    @Test
    void filtersCombineAndTheSearchIsItselfAnEntry() {
        records.clinic.patients().open(patient.id());
        records.clinic.summaries().toPrint(patient.id());
        records.clinic.patients().open(records.addPractice(Form.EMPTY).id());
        Form hers = form("patient", " " + patient.details().recordNumber().toLowerCase(Locale.ROOT));

        assertThat(search(hers.with("kind", Kind.PRINT).with("user", "NURSE")))
                .extracting(AuditLine::what)
                .containsExactly("Printed a visit summary");
        assertThat(search(hers))
                .extracting(line -> line.entry().deed())
                .containsExactly("SEARCH_AUDIT", "PRINT_SUMMARY", "VIEW_PATIENT", "ADD_PATIENT");
        assertThat(search(hers.with("user", "(system)"))).isEmpty();
        assertThat(search(Form.EMPTY).get(0).detail()).isEqualTo("user (system), one patient");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 Jan 2020 | 2020-01-02 | 3
            2 Jan 2020 09:30 | 2 Jan 2020, 9:30 am | 1
            2020-01-02T09:31 | 3 January 2020 | 2
            2020-01-01T18:00:00Z | 2020-01-02T09:30:59+06:00 | 2
            """)
    void bothEndsOfATimeAreIncludedOnTheClinicsClock(String from, String to, int found) {
        ZonedDateTime midnight =
                TODAY.withYear(2020).withDayOfYear(2).withHour(0).withMinute(0);
        Stream.of(-1, 0, 34_259_500, 86_399_999, 86_400_000)
                .map(ms -> new AuditEntry(
                        midnight.plusNanos(ms * 1_000_000L).toOffsetDateTime(), "nurse", "LOCK", patient.id(), ""))
                .forEach(this::append);

        assertThat(search(form(
                        "from", from, "to", to, "patient", patient.details().recordNumber())))
                .hasSize(found);
    }

    @Test
    void aFilterThatCannotBeMeantIsRefusedAndNeverPassesForAnEmptyResult() {
        assertThat(refusedFields(() -> search(form("user", "nures", "patient", "' OR 1=1 --", "from", "3/4/2026"))))
                .containsExactlyInAnyOrder("user", "patient", "from");
        assertThat(refusedFields(() -> search(form("from", "2 Jan 2020", "to", "1 Jan 2020"))))
                .containsExactly("to");
        assertThat(refusedFields(() -> search(form("to", "1 Jan 2020 25:00")))).containsExactly("to");
    }

    @Test
    void pagesAndTheExportHoldEveryMatchOnceHoweverFarBack() {
        AuditEntry print = new AuditEntry(TODAY.toOffsetDateTime(), "nurse", "PRINT_WALK", patient.id(), "");
        append(Collections.nCopies(130, print));
        append(Collections.nCopies(AuditTable.STRETCH, entry(TODAY, "nurse", "LOCK", "")));
        append(Collections.nCopies(70, print));
        Form prints = form("kind", Kind.PRINT, "patient", patient.details().recordNumber());

        AuditLog.Page first = log().search(prints, AuditLog.NEWEST);
        AuditLog.Page second =
                log().search(prints, first.lines().get(AuditLog.PAGE - 1).number() - 1);
        List<AuditLine> exported = new ArrayList<>();
        log().export(prints, () -> {}, line -> exported.add(0, line), Progress.NONE);

        assertThat(List.of(first.more(), second.more())).containsExactly(true, false);
        assertThat(Stream.concat(first.lines().stream(), second.lines().stream()))
                .hasSize(200)
                .doesNotHaveDuplicates()
                .containsExactlyElementsOf(exported);
    }

    @Test
    void whatWasDoneInAnEmergencyOrByTheRecoveryKeyIsFlagged() {
        append(List.of(
                entry(TODAY, "admin", "EMERGENCY_ACCESS", "EMERGENCY No doctor on the ward"),
                entry(TODAY, "admin", "DENIED", "EMERGENCY PRESCRIBE"),
                entry(TODAY, "admin", "VIEW_STAFF", ""),
                entry(TODAY, "nurse", "DENIED", "EMERGENCY_ACCESS"),
                entry(TODAY, "nurse", "RECOVER", "")));

        assertThat(search(form("kind", Kind.EMERGENCY)))
                .extracting(line -> line.flag() + ": " + line.what() + ": " + line.detail())
                .containsExactly(
                        "Recovery: Signed in with the recovery key: ",
                        "Emergency: Was denied: Wrote a prescription",
                        "Emergency: Began emergency access: No doctor on the ward");
    }

    @Test
    void anExportThatIsCutShortHasNamedEveryPatientAlready() {
        Patient other = records.addPractice(Form.EMPTY);
        SymptomWriter closedPipe = new SymptomWriter(row -> {
            throw new CancellationException();
        });

        assertThatThrownBy(() -> records.clinic.imports().exportSymptoms("", closedPipe, Progress.NONE))
                .isInstanceOf(CancellationException.class);

        assertThat(search(form("kind", Kind.EXPORT)))
                .extracting(line -> line.entry().patient())
                .contains(patient.id(), other.id());
    }

    @Test
    void aChangeToAUserNamesThem() {
        records.clinic
                .staff()
                .add(form("userName", "ana", "fullName", "Ana", "roles", "DOCTOR"), TestClinic.PASSWORD.toCharArray());

        assertThat(search(form("kind", Kind.CHANGE)).get(0).detail()).startsWith("ana");
    }

    @Test
    void aMergedRecordIsFoundWithWhatWasDoneUnderItsOldNumber() {
        Patient twice = records.addPractice(Form.EMPTY);
        String seen = records.clinic.merges().preview(patient.id(), twice.id()).seen();
        records.clinic
                .merges()
                .merge(patient.id(), twice.id(), form("reason", "Twice", "seen", seen, "understood", true));

        assertThat(search(form("patient", patient.details().recordNumber())))
                .filteredOn(line -> line.entry().deed().equals("ADD_PATIENT"))
                .extracting(AuditLine::recordNumber)
                .containsExactly(
                        twice.details().recordNumber(), patient.details().recordNumber());
    }

    private AuditLog log() {
        return records.clinic.audit();
    }

    private List<AuditLine> search(Form typed) {
        return log().search(typed, AuditLog.NEWEST).lines();
    }

    private static AuditEntry entry(ZonedDateTime at, String actor, String deed, String detail) {
        return new AuditEntry(at.toOffsetDateTime(), actor, deed, null, detail);
    }

    private void append(AuditEntry entry) {
        append(List.of(entry));
    }

    private void append(List<AuditEntry> entries) {
        records.sql(sql -> {
            records.session.gate().chain().append(sql, entries);
            return sql;
        });
    }
}
