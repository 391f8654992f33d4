package health.corridor.clinic.alerts;

import health.corridor.analytics.scores.Symptom;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import java.util.Objects;

/** A number that a rule uses, with its default and its range. */
public enum Threshold {
    HIGH(7, 1, 10),
    RISE(2, 1, 10),
    PAIN_ABOVE(6, 0, 9),
    PAIN_DAYS(3, 2, 14),
    /** A weekly report, and three days' grace. */
    SILENT_DAYS(10, 1, 366),
    ESCALATE_HOURS(4, 1, 168);

    private final int usual;
    private final int least;
    private final int most;

    Threshold(int usual, int least, int most) {
        this.usual = usual;
        this.least = least;
        this.most = most;
    }

    /** The threshold's field in a form. */
    public String field() {
        return name();
    }

    /** Its field for one symptom, which only {@link #HIGH} and {@link #RISE} have. */
    public String field(Symptom symptom) {
        return name() + "_" + symptom.name();
    }

    int usual() {
        return usual;
    }

    int most() {
        return most;
    }

    /** A field as it is stored: empty, {@link Rules#OFF} or a number. */
    String read(FormReader form, String field) {
        boolean optional = this != PAIN_DAYS && this != ESCALATE_HOURS;
        String text = form.line(field);
        if (optional && text.equalsIgnoreCase(Rules.OFF)) {
            return Rules.OFF;
        }
        Integer value = new FormReader(Form.EMPTY.with(field, text)).whole(field, least, most);
        if (value == null && !text.isEmpty()) {
            form.reject(field, optional ? "rules.rangeOrOff" : "form.wholeRange", least, most);
        }
        return Objects.toString(value, "");
    }
}
