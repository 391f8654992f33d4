package health.corridor.clinic.models.learning;

import health.corridor.analytics.activity.ActivitySpan;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.clinic.core.Action;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.studio.Labels;
import health.corridor.clinic.studio.Recordings;
import health.corridor.clinic.studio.Studies;
import health.corridor.clinic.studio.Studio;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.clinic.studio.StudySpan;
import health.corridor.text.Formats;
import health.corridor.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * The use cases of saying what one bout of a stored recording was. Its label then has the origin {@code person}, and so
 * is training data. Whoever is with the participant may answer, without the right to see or edit the whole recording.
 */
public final class Bouts {
    private final Gate gate;

    /** The use cases behind a gate. */
    public Bouts(Gate gate) {
        this.gate = gate;
    }

    /** Agrees with a model's proposal. An {@code unknown} bout cannot be confirmed, only named. */
    public void confirm(UUID recording, LabelSpan bout) {
        name(recording, bout, bout.label());
    }

    /**
     * Corrects a proposal, or names an unknown bout. Proposals under the bout give way to it, and what a person or a
     * script has already labelled otherwise is refused. Saying the same twice changes nothing.
     */
    public void name(UUID recording, LabelSpan bout, String label) {
        gate.run(Action.CONFIRM_BOUT, work -> {
            work.touches(recording);
            String name = label.equals(bout.label()) ? label : Studies.plainName(label);
            if (name.equals(ActivitySpan.UNKNOWN)) {
                throw new Refusal("models.bout.unknown");
            }
            Recordings store = new Studio(gate.asSystem()).recordings();
            StudyRecording about = store.get(recording);
            double fromS = Math.max(bout.startS(), about.startS());
            double toS = Math.min(bout.endS(), about.endS());
            if (!(fromS < toS)) {
                throw new Refusal("models.bout.outside");
            }
            Labels labels = store.labels(recording);
            store.saveLabels(
                    recording,
                    labels.version(),
                    with(labels.spans(), new LabelSpan(fromS, toS, bout.track(), name, StudySpan.PERSON)));
        });
    }

    private static List<StudySpan> with(List<StudySpan> spans, LabelSpan bout) {
        List<StudySpan> next = new ArrayList<>(List.of(StudySpan.of(bout)));
        for (StudySpan each : spans) {
            LabelSpan span = each.span();
            if (!span.track().equals(bout.track()) || span.endS() <= bout.startS() || span.startS() >= bout.endS()) {
                next.add(each);
            } else if (each.proposed()
                    || span.label().equals(bout.label())
                    || span.label().equals(ActivitySpan.UNKNOWN)) {
                Spans.outside(span, bout).forEach(rest -> next.add(new StudySpan(rest, each.confidence())));
            } else {
                throw new Refusal("models.bout.labelled", Formats.clock(Math.max(span.startS(), bout.startS())));
            }
        }
        return next;
    }
}
