package health.corridor.ui.recorder;

import health.corridor.clinic.studio.Script;
import health.corridor.clinic.studio.live.Guidance;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import java.util.Optional;

/**
 * What the recording page says in large letters.
 *
 * @param moment differs from the one before whenever the participant should do something else
 */
record Prompt(String heading, String instruction, String clock, String next, String moment) {
    static Prompt of(Optional<Guidance> guidance, double elapsedS) {
        return guidance.map(Prompt::of)
                .orElseGet(() -> new Prompt(
                        "",
                        Messages.text("recorder.free"),
                        Formats.clock(elapsedS),
                        Messages.text("recorder.keysHint"),
                        ""));
    }

    private static Prompt of(Guidance now) {
        String moment = now.phase() + " " + now.index();
        String left = Formats.clock(Math.ceil(now.leftS()));
        if (now.step().isEmpty()) {
            return new Prompt("", Messages.text("recorder.done"), left, "", moment);
        }
        Script.Step step = now.step().orElseThrow();
        String heading = Messages.text(
                "recorder.step", now.index() + 1, now.script().steps().size());
        String asked = LabelWords.instruction(step);
        return switch (now.phase()) {
            case MARGIN ->
                new Prompt(
                        heading,
                        Messages.text("recorder.getReady", asked),
                        left,
                        Messages.text("recorder.margin"),
                        moment);
            case PAUSED ->
                new Prompt(
                        heading, Messages.text("recorder.paused"), left, Messages.text("recorder.next", asked), moment);
            default ->
                new Prompt(
                        heading,
                        asked,
                        left,
                        now.next()
                                .map(next -> Messages.text("recorder.next", LabelWords.withLength(next)))
                                .orElse(Messages.text("recorder.last")),
                        moment);
        };
    }
}
