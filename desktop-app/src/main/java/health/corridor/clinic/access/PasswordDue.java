package health.corridor.clinic.access;

import health.corridor.text.Refusal;

/** The password was right, but its owner must replace it through {@link FrontDoor#replacePassword} first. */
public final class PasswordDue extends Refusal {
    private static final long serialVersionUID = 1L;

    PasswordDue() {
        super("access.passwordDue");
    }
}
