package health.corridor.clinic.access;

import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Role;
import java.nio.CharBuffer;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The rules for user names and passwords. */
final class Accounts {
    private static final int SHORTEST_PASSWORD = 8; // NIST SP 800-63B's floor
    private static final int LONGEST_PASSWORD = 1024;
    private static final int FEWEST_DIFFERENT = 3;
    private static final Pattern USER_NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}._@-]{1,64}");

    /** Runs along the alphabet and the keyboard, and the first words that anyone would try. */
    private static final List<String> FIRST_GUESSES = List.of(
            "01234567890",
            "9876543210",
            "abcdefghijklmnopqrstuvwxyz",
            "qwertyuiop",
            "asdfghjkl",
            "password1234",
            "corridor1234");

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

    /** The same, and it must not be trivial to guess. A clinic's first password is spared this, as scripts set it. */
    static void checkNewPassword(FormReader form, String userName, char[] password) {
        checkPassword(form, password);
        char[] lower = new char[password.length];
        for (int i = 0; i < lower.length; i++) {
            lower[i] = Character.toLowerCase(password[i]);
        }
        CharBuffer typed = CharBuffer.wrap(lower);
        if (typed.chars().distinct().count() < FEWEST_DIFFERENT
                || userName.contentEquals(typed)
                || FIRST_GUESSES.stream().anyMatch(run -> holds(run, typed))) {
            form.reject("password", "access.guessable");
        }
        Arrays.fill(lower, '\0');
    }

    /** Refuses a password that its owner may not put in the place of the current one. */
    static void checkReplacement(String userName, char[] current, char[] password) {
        FormReader form = new FormReader(Form.EMPTY);
        checkNewPassword(form, userName, password);
        if (Arrays.equals(current, password)) {
            form.reject("password", "access.samePassword");
        }
        form.check();
    }

    /** Unlike {@link String#contains}, this makes no string of the password, which could not be wiped. */
    private static boolean holds(String run, CharBuffer typed) {
        return IntStream.rangeClosed(0, run.length() - typed.length())
                .anyMatch(from -> run.substring(from, from + typed.length()).contentEquals(typed));
    }
}
