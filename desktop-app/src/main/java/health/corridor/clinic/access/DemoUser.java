package health.corridor.clinic.access;

import health.corridor.text.Refusal;

/** The demo's user. The demo signs in by itself, so this account has to stay as it is. */
public final class DemoUser {
    /** The name of the demo's clinic. */
    public static final String CLINIC = "Demo clinic";

    /** The user name. */
    public static final String NAME = "demo";

    /** The password, which is no secret. */
    public static final String PASSWORD = "corridor-demo";

    private DemoUser() {}

    static void protect(Session session, String userName) {
        if (userName.equals(NAME)
                && session.clinicName().equals(CLINIC)
                && session.matches(NAME, PASSWORD.toCharArray())) {
            throw new Refusal("access.demoUser");
        }
    }
}
