package health.corridor.clinic.audit;

import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Fingerprint;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.Progress;
import health.corridor.text.Messages;
import health.corridor.text.Refusal;
import java.util.List;
import java.util.function.Consumer;

/** The use cases on the audit log. Each is itself an entry. */
public final class AuditLog {
    /** The entries of one page. */
    public static final int PAGE = 100;

    /** Where the first page of a search begins. */
    public static final long NEWEST = Long.MAX_VALUE;

    private final Gate gate;

    /** The use cases, for the gate's actor. */
    public AuditLog(Gate gate) {
        this.gate = gate;
    }

    /** Entries, newest first, and whether older ones match too. */
    public record Page(List<AuditLine> lines, boolean more) {}

    /** The user names that can be searched for. */
    public List<String> users() {
        return gate.glance(Action.SEARCH_AUDIT, work -> AuditTable.users(work.sql()));
    }

    /**
     * Finds entries by the fields {@code from} and {@code to} (each a day, with or without a time, and both included),
     * {@code user}, {@code kind} and {@code patient}, a record number. Any may be blank.
     *
     * @param upTo the number of the newest entry wanted
     */
    public Page search(Form typed, long upTo) {
        return gate.perform(Action.SEARCH_AUDIT, work -> {
            List<AuditLine> lines = AuditTable.newest(
                    work.sql(), AuditQuery.read(work, typed), Math.min(upTo, AuditTable.length(work.sql())), PAGE + 1);
            return new Page(lines.stream().limit(PAGE).toList(), lines.size() > PAGE);
        });
    }

    /**
     * Hands over all that such a search finds, oldest first, and returns how many entries that was. The export's own
     * entry is committed first, so that one which is cut short has it too.
     *
     * @param begin called once the search is known to be allowed and sound
     */
    public long export(Form typed, Runnable begin, Consumer<AuditLine> sink, Progress progress) {
        Asked asked = gate.perform(
                Action.EXPORT_AUDIT, work -> new Asked(AuditQuery.read(work, typed), AuditTable.length(work.sql())));
        begin.run();
        return gate.glance(Action.EXPORT_AUDIT, work -> {
            long found = 0;
            for (long after = 0; after < asked.upTo(); after += AuditTable.STRETCH) {
                progress.report(Messages.text("audit.exporting"), after, asked.upTo());
                List<AuditLine> lines = AuditTable.between(
                        work.sql(), asked.query(), after, Math.min(asked.upTo(), after + AuditTable.STRETCH));
                lines.forEach(sink);
                found += lines.size();
            }
            return found;
        });
    }

    /**
     * Checks the whole log, and against the field {@code fingerprint} if that is given. A log that fails is refused,
     * saying where. Either outcome is recorded.
     */
    public Fingerprint verify(Form typed, Progress progress) {
        gate.check(Action.VERIFY_AUDIT);
        String written = typed.get("fingerprint");
        Fingerprint earlier = written.isEmpty()
                ? null
                : Fingerprint.read(written).orElseThrow(() -> InvalidForm.at("fingerprint", "audit.badFingerprint"));
        Fingerprint head;
        try {
            head = gate.glance(Action.VERIFY_AUDIT, work -> gate.chain().verify(work.sql(), earlier, progress));
        } catch (Refusal finding) {
            gate.run(Action.VERIFY_AUDIT, work -> work.notes(String.valueOf(finding.getMessage())));
            throw finding;
        }
        gate.run(Action.VERIFY_AUDIT, work -> work.notes(Messages.text("audit.intact", head.entries())));
        return head;
    }

    private record Asked(AuditQuery query, long upTo) {}
}
