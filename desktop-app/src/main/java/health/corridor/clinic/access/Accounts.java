package health.corridor.clinic.access;

import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Role;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** The rules for user names and passwords. */
final class Accounts {
    private static final int SHORTEST_PASSWORD = 8; // NIST SP 800-63B's floor
    private static final int LONGEST_PASSWORD = 1024;
    private static final Pattern USER_NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}._@-]{1,64}");

    private Accounts() {}

    /** User names are the same in any letter case. */
    static String userName(String typed) {
        return Normalizer.normalize(typed.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** A user's name on the keyring, where it cannot collide with the recovery key's. */
    static String holder(String userName) {
        return "user." + userName;
    }

    /** Reads the fields {@code userName} and {@code fullName}. */
    static Actor newMember(FormReader form, Collection<Role> roles, char[] password) {
        String userName = userName(form.requiredText("userName"));
        if (!USER_NAME.matcher(userName).matches()) {
            form.reject("userName", "access.userName");
        }
        checkPassword(form, password);
        return new Actor(UUID.randomUUID(), userName, form.requiredText("fullName"), Set.copyOf(roles));
    }

    static void checkPassword(FormReader form, char[] password) {
        if (password.length < SHORTEST_PASSWORD || password.length > LONGEST_PASSWORD) {
            form.reject("password", "access.passwordLength", SHORTEST_PASSWORD, LONGEST_PASSWORD);
        }
    }
}
