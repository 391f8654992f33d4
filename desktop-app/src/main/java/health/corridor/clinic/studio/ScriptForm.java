package health.corridor.clinic.studio;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.text.Formats;
import health.corridor.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A script as it is typed: {@code name}, {@code marginS}, and for each step from 0 on, {@code activity0}, {@code
 * length0} and {@code instruction0}.
 */
public final class ScriptForm {
    /** The most steps that a script may have. */
    public static final int MOST_STEPS = 50;

    private static final int LONGEST_MARGIN_S = 300;
    private static final int LONGEST_INSTRUCTION = 80;
    private static final Pattern LENGTH = Pattern.compile("(\\d{1,3}):([0-5]\\d)");

    private ScriptForm() {}

    /** The form of a script. */
    public static Form of(Script script) {
        Form form = Form.EMPTY.with("name", script.name()).with("marginS", script.marginS());
        for (int i = 0; i < script.steps().size(); i++) {
            Script.Step step = script.steps().get(i);
            form = form.with("activity" + i, activity(step.track(), step.label()))
                    .with("length" + i, Formats.clock(step.seconds()))
                    .with("instruction" + i, step.instruction());
        }
        return form;
    }

    /** What the field of a step's activity holds. */
    public static String activity(String track, String label) {
        return track + "\n" + label;
    }

    static Script read(UUID id, int version, Form typed, Map<String, List<String>> labels) {
        FormReader form = new FormReader(typed);
        String name = form.requiredText("name");
        form.requiredText("marginS");
        Integer marginS = form.whole("marginS", 0, LONGEST_MARGIN_S);
        List<Script.Step> steps = new ArrayList<>();
        for (int i = 0; typed.fields().containsKey("activity" + i); i++) {
            List<String> activity = typed.get("activity" + i).lines().toList();
            int seconds = seconds(form, "length" + i, typed.get("length" + i));
            form.text("instruction" + i, LONGEST_INSTRUCTION);
            if (activity.size() == 2
                    && labels.getOrDefault(activity.get(0), List.of()).contains(activity.get(1))) {
                steps.add(new Script.Step(activity.get(0), activity.get(1), seconds, form.line("instruction" + i)));
            } else {
                form.reject("activity" + i, "form.choose");
            }
        }
        form.check();
        if (steps.isEmpty() || steps.size() > MOST_STEPS) {
            throw new Refusal("studio.script.steps", MOST_STEPS);
        }
        return new Script(id, version, name, Objects.requireNonNull(marginS), steps);
    }

    /** A bare number is refused, since it could be minutes or seconds. */
    private static int seconds(FormReader form, String field, String typed) {
        Matcher parts = LENGTH.matcher(typed);
        int seconds = parts.matches() ? 60 * Integer.parseInt(parts.group(1)) + Integer.parseInt(parts.group(2)) : 0;
        if (seconds == 0) {
            form.reject(field, "studio.script.length");
        }
        return seconds;
    }
}
