package health.corridor.clinic.audit;

import health.corridor.clinic.core.Emergency;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.PatientId;
import health.corridor.clinic.core.Work;
import health.corridor.clinic.patients.PatientTable;
import health.corridor.clinic.patients.RetiredTable;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The filters of a search, as SQL over {@code audit_entry}. */
final class AuditQuery {
    private static final Pattern DAY_AND_TIME =
            Pattern.compile("(?i)(.+?)[\\s,T]+(\\d{1,2}:\\d\\d\\s*(?:[ap]\\.?m\\.?)?)");

    private final List<String> conditions = new ArrayList<>(List.of("TRUE"));
    private final List<Object> arguments = new ArrayList<>();
    private final List<String> asked = new ArrayList<>();

    private AuditQuery() {}

    /** Reads the fields of {@link AuditLog#search}, and notes them in the search's own entry. */
    static AuditQuery read(Work work, Form typed) {
        FormReader form = new FormReader(typed);
        AuditQuery query = new AuditQuery();
        OffsetDateTime from = moment(work, form, "from", false);
        OffsetDateTime until = moment(work, form, "to", true);
        if (from != null && until != null && !from.isBefore(until)) {
            form.reject("to", "audit.endBeforeStart");
        }
        if (from != null) {
            query.where("from " + from, "happened_at >= ?", List.of(from));
        }
        if (until != null) {
            query.where("before " + until, "happened_at < ?", List.of(until));
        }
        query.ofKind(work, form.choice("kind", Kind.class));
        query.byUser(work, form);
        query.aboutPatient(work, form);
        form.check();
        work.notes(String.join(", ", query.asked));
        return query;
    }

    String condition() {
        return String.join(" AND ", conditions);
    }

    List<Object> arguments() {
        return arguments;
    }

    private void ofKind(Work work, @Nullable Kind kind) {
        if (kind == null) {
            return;
        }
        String words = "kind " + kind.name().toLowerCase(Locale.ROOT);
        List<String> deeds = AuditTable.deeds(work.sql()).stream()
                .filter(deed -> Deeds.kind(deed) == kind)
                .toList();
        String among = among("deed", deeds);
        if (kind == Kind.EMERGENCY && !deeds.isEmpty()) {
            // Only those who began emergency access have entries under it, and an index finds theirs.
            List<String> actors = work.sql()
                    .select("SELECT DISTINCT actor FROM audit_entry WHERE " + among, deeds.toArray())
                    .mapTo(String.class)
                    .list();
            String flagged = "detail || ' ' LIKE '" + Emergency.FLAG + " %'";
            where(
                    words,
                    among("actor", actors) + " AND (" + among + " OR " + flagged + ")",
                    Stream.concat(actors.stream(), deeds.stream()).toList());
        } else {
            where(words, among, deeds);
        }
    }

    /** A mistyped name must not pass for someone who did nothing. */
    private void byUser(Work work, FormReader form) {
        String user = form.line("user").toLowerCase(Locale.ROOT);
        if (user.isEmpty()) {
            return;
        }
        if (!AuditTable.users(work.sql()).contains(user)) {
            form.reject("user", "audit.noSuchUser");
        }
        where("user " + user, "actor = ?", List.of(user));
    }

    /** Entries stay with the record that they were made under, so those merged into this one count too. */
    private void aboutPatient(Work work, FormReader form) {
        if (form.blank("patient")) {
            return;
        }
        PatientTable.numbered(work, form.line("patient"))
                .ifPresentOrElse(
                        patient -> {
                            work.concerns(patient.id());
                            List<UUID> records = RetiredTable.family(work.sql(), patient.id()).stream()
                                    .map(PatientId::value)
                                    .toList();
                            where("one patient", among("patient_id", records), records);
                        },
                        () -> form.reject("patient", "audit.noSuchPatient"));
    }

    private static String among(String column, List<?> values) {
        return values.isEmpty()
                ? "FALSE"
                : column + " IN (" + String.join(", ", Collections.nCopies(values.size(), "?")) + ")";
    }

    private void where(String words, String condition, List<?> values) {
        asked.add(words);
        conditions.add(condition);
        arguments.addAll(values);
    }

    /** Where a typed day, minute or ISO 8601 time begins, or else the first instant after it. */
    private static @Nullable OffsetDateTime moment(Work work, FormReader form, String field, boolean after) {
        String typed = form.line(field);
        if (typed.isEmpty()) {
            return null;
        }
        try {
            OffsetDateTime exact = OffsetDateTime.parse(typed);
            return after ? exact.plus(1, exact.getNano() == 0 ? ChronoUnit.SECONDS : ChronoUnit.MILLIS) : exact;
        } catch (DateTimeParseException notIso) {
            Matcher parts = DAY_AND_TIME.matcher(typed);
            if (parts.matches()) {
                return minute(work, field, parts.group(1), parts.group(2)).plusMinutes(after ? 1 : 0);
            }
            LocalDate day = form.date(field).plusDays(after ? 1 : 0);
            ZoneId zone = work.timing().wall().getZone();
            return day.atStartOfDay(zone).toOffsetDateTime();
        }
    }

    private static OffsetDateTime minute(Work work, String field, String day, String time) {
        FormReader parts = new FormReader(Form.EMPTY.with("day", day).with("time", time));
        OffsetDateTime minute = parts.moment("day", "time", work.timing());
        try {
            parts.check();
            return minute;
        } catch (InvalidForm invalid) {
            throw InvalidForm.at(
                    field, "audit.asSaid", String.join(" ", invalid.errors().values()));
        }
    }
}
