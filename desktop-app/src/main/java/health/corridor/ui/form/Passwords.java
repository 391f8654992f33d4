package health.corridor.ui.form;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.InvalidForm;
import java.util.Arrays;
import java.util.function.Function;

/** Takes a password out of a form, exactly as typed. */
public final class Passwords {
    /** Empties the password fields of a form. */
    public static final Form BLANK =
            Form.EMPTY.with("current", "").with("password", "").with("again", "");

    private Passwords() {}

    /** Hands over the field {@code password}, and wipes that copy afterwards. A field {@code again} must match it. */
    public static <T> T use(Form form, Function<char[], T> user) {
        String typed = form.fields().getOrDefault("password", "");
        if (!form.fields().getOrDefault("again", typed).equals(typed)) {
            throw InvalidForm.at("again", "access.passwordsDiffer");
        }
        return use(form, "password", user);
    }

    /** The same for a field of any name, which nothing need match. */
    public static <T> T use(Form form, String field, Function<char[], T> user) {
        char[] password = form.fields().getOrDefault(field, "").toCharArray();
        try {
            return user.apply(password);
        } finally {
            Arrays.fill(password, '\0');
        }
    }
}
