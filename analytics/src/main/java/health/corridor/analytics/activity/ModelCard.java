package health.corridor.analytics.activity;

import java.util.List;

/** Where a model came from and how it may be used. Immutable. */
public final class ModelCard {
    private final String track;
    private final String method;
    private final long seed;
    private final String credit;
    private final String terms;
    private final List<String> people;
    private final List<String> fingerprints;
    private final List<String> notes;

    ModelCard(
            String track,
            String method,
            long seed,
            String credit,
            String terms,
            List<String> people,
            List<String> fingerprints,
            List<String> notes) {
        this.track = track;
        this.method = method;
        this.seed = seed;
        this.credit = credit;
        this.terms = terms;
        this.people = List.copyOf(people);
        this.fingerprints = List.copyOf(fingerprints);
        this.notes = List.copyOf(notes);
    }

    /** The track that the model labels. */
    public String track() {
        return track;
    }

    /** The method that made it. */
    public String method() {
        return method;
    }

    /** The seed from which the same data gives the same model again. */
    public long seed() {
        return seed;
    }

    /** Who recorded and labelled the training data; empty when not stated. */
    public String credit() {
        return credit;
    }

    /** The terms of use; empty when not stated. */
    public String terms() {
        return terms;
    }

    /** The codes of the people it was trained on. */
    public List<String> people() {
        return people;
    }

    /** Sentences on what training chose or found, such as tuned parameters. */
    public List<String> notes() {
        return notes;
    }

    /** Whether this very recording was trained on, under whatever name. */
    public boolean trainedOn(LabelledRecording recording) {
        return fingerprints.contains(recording.fingerprint());
    }

    List<String> fingerprints() {
        return fingerprints;
    }
}
