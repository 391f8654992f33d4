package health.corridor.clinic.studio;

import java.time.LocalDate;
import java.time.OffsetDateTime;

/**
 * One decision of a participant.
 *
 * @param given false for a withdrawal
 * @param basis the form that was signed or another basis; for a withdrawal, a note that may be empty
 * @param enteredBy the full name of the member of staff
 */
public record Consent(boolean given, LocalDate on, String basis, OffsetDateTime enteredAt, String enteredBy) {}
