package health.corridor.ui.form;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.InvalidForm;
import java.util.Arrays;
import java.util.function.Function;

/** Takes a password out of a form, exactly as typed. */
public final class Passwords {
    private Passwords() {}

    /** Hands over the field {@code password}, and wipes that copy afterwards. A field {@code again} must match it. */
    public static <T> T use(Form form, Function<char[], T> user) {
        String typed = form.fields().getOrDefault("password", "");
        if (!form.fields().getOrDefault("again", typed).equals(typed)) {
            throw InvalidForm.at("again", "access.passwordsDiffer");
        }
        char[] password = typed.toCharArray();
        try {
            return user.apply(password);
        } finally {
            Arrays.fill(password, '\0');
        }
    }
}
