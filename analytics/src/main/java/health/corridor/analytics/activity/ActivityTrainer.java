package health.corridor.analytics.activity;

import health.corridor.analytics.signal.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;

/** Makes models. The same recordings and settings give the same file on any machine. Immutable. */
public final class ActivityTrainer {
    /** The method that does best on people it never saw. */
    public static final String DEFAULT_METHOD = "default";

    private final String track;
    private final String method;
    private final long seed;
    private final String credit;
    private final String terms;
    private final DoubleConsumer progress;

    private ActivityTrainer(
            String track, String method, long seed, String credit, String terms, DoubleConsumer progress) {
        this.track = track;
        this.method = method;
        this.seed = seed;
        this.credit = credit;
        this.terms = terms;
        this.progress = progress;
    }

    /**
     * A trainer with seed 1.
     *
     * @param track {@code legs}, {@code hands}, {@code carry} or a user's own
     * @throws IllegalArgumentException when the track is blank, or the method is not one of {@link #methods()}
     */
    public static ActivityTrainer of(String track, String method) {
        if (track.isBlank()) {
            throw new IllegalArgumentException("A track needs a name, such as legs, hands or carry.");
        }
        if (Methods.partsOf(method).isEmpty()) {
            throw new IllegalArgumentException(
                    "There is no method '" + method + "'; the methods are: " + String.join(", ", methods()) + ".");
        }
        return new ActivityTrainer(track, method, 1, "", "", share -> {});
    }

    /** The names of the methods, the default first. */
    public static List<String> methods() {
        return Methods.names();
    }

    /** This trainer with another seed. */
    public ActivityTrainer withSeed(long newSeed) {
        return new ActivityTrainer(track, method, newSeed, credit, terms, progress);
    }

    /** This trainer with the data's credit and the terms of use, for the model's card. */
    public ActivityTrainer withCard(String newCredit, String newTerms) {
        return new ActivityTrainer(track, method, seed, newCredit, newTerms, progress);
    }

    /**
     * This trainer with a listener, which hears a share from 0 to 1 on any thread. To cancel, it throws {@link
     * java.util.concurrent.CancellationException} from then on.
     */
    public ActivityTrainer withProgress(DoubleConsumer listener) {
        return new ActivityTrainer(track, method, seed, credit, terms, listener);
    }

    /**
     * Whether the recording has labels of the track, and a sensor that the method can learn it from.
     *
     * @throws BadInputException when two of those labels overlap
     */
    public boolean fits(LabelledRecording recording) {
        return Methods.partsOf(method).stream().anyMatch(part -> recording.serves(track, part));
    }

    /** Sentences on labels that these recordings show too seldom for a model to be trusted with them. */
    public List<String> warnings(List<LabelledRecording> recordings) {
        return Warnings.ofTraining(track, recordings.stream().filter(this::fits).toList());
    }

    /**
     * Trains on all the recordings that fit, whose order and names do not affect the weights.
     *
     * @throws BadInputException when they hold too little to learn from, or too much
     */
    public ActivityModel train(List<LabelledRecording> recordings) {
        Shares shares = new Shares(progress, 1);
        Fitting fitting = new Fitting(this);
        fitting.prepare(recordings, shares.job(0.3));
        return fitting.fit(recordings, shares.job(0.7));
    }

    /**
     * Trains a model for each of up to four folds that share no person.
     *
     * @return for each person's code, the model that never saw that person
     * @throws BadInputException when there are fewer than two people, or as {@link #train} does
     */
    public Map<String, ActivityModel> trainFolds(List<LabelledRecording> recordings) {
        List<Set<String>> folds = Folds.of(recordings);
        Shares shares = new Shares(progress, 1 + folds.size());
        Fitting fitting = new Fitting(this);
        fitting.prepare(recordings, shares.job(1));
        Map<String, ActivityModel> models = new ConcurrentHashMap<>();
        folds.parallelStream().forEach(heldOut -> {
            ActivityModel model = Folds.fitWithout(heldOut, recordings, fitting, shares.job(1));
            heldOut.forEach(person -> models.put(person, model));
        });
        return Map.copyOf(models);
    }

    /**
     * Fits a model to one person. Moments like those of the calibration gain its labels, new ones included, and all
     * else is left as the model had it. The track is the model's; nothing is drawn at random.
     *
     * @param calibration one person's recordings; about two minutes of each activity is enough
     * @throws BadInputException when the model is not of the default method, or the calibration gives it nothing
     */
    public ActivityModel personalise(ActivityModel base, List<LabelledRecording> calibration) {
        progress.accept(0);
        ActivityModel model = Personalising.of(base, calibration);
        progress.accept(1);
        return model;
    }

    ModelCard card(List<LabelledRecording> recordings, List<String> notes) {
        return new ModelCard(
                track,
                method,
                seed,
                credit,
                terms,
                recordings.stream()
                        .map(LabelledRecording::person)
                        .distinct()
                        .sorted()
                        .toList(),
                recordings.stream().map(LabelledRecording::fingerprint).toList(),
                notes);
    }

    String track() {
        return track;
    }

    String method() {
        return method;
    }

    long seed() {
        return seed;
    }

    DoubleConsumer progress() {
        return progress;
    }
}
