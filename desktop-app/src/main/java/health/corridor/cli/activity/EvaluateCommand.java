package health.corridor.cli.activity;

import health.corridor.analytics.activity.ActivityClassifier;
import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivityScores;
import health.corridor.analytics.activity.ActivityTrainer;
import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.activity.ModelCard;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Scores a method on people it was not trained on, or scores a saved model. */
@Command(
        name = "evaluate",
        mixinStandardHelpOptions = true,
        description = "Scores a method on four folds that share no person, or scores a saved model.")
public final class EvaluateCommand implements Runnable {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private SetOptions sets = new SetOptions();

    @Option(names = "--model", paramLabel = "FILE", description = "Scores this model instead of training folds.")
    private @Nullable Path modelFile;

    @Option(names = "--live", description = "Scores what the screen would have shown, and how late it shows a change.")
    private boolean live;

    @Option(names = "--json", description = "Prints one JSON object instead of a table.")
    private boolean json;

    /** A command for picocli to fill in. */
    public EvaluateCommand() {}

    @Override
    public void run() {
        CommandLine line = spec.commandLine();
        ActivityTrainer trainer = sets.trainer(line);
        if (modelFile != null && sets.asksForTraining()) {
            throw new ParameterException(
                    line, "A saved model is not trained again: give --model without --method or --seed.");
        }
        ScoreReport report = modelFile == null ? scoreFolds(trainer) : scoreSaved(ActivityModel.read(modelFile));
        line.getOut().print(json ? report.json() : report.table());
    }

    private ScoreReport scoreFolds(ActivityTrainer trainer) {
        List<LabelledRecording> recordings = sets.read(spec.commandLine());
        tell("Training a model for each fold of " + recordings.size() + " recordings.");
        Map<String, ActivityModel> models = trainer.trainFolds(recordings);
        String subject = Set.copyOf(models.values()).size() + " folds that share no person";
        ActivityScores scores = score(recordings, person -> Objects.requireNonNull(models.get(person)));
        return new ScoreReport(
                sets.track(), subject, live, people(recordings.stream()).size(), scores, Optional.empty());
    }

    private ScoreReport scoreSaved(ActivityModel model) {
        List<LabelledRecording> recordings = sets.read(spec.commandLine());
        Optional<String> warning = warning(model.card(), recordings);
        warning.ifPresent(this::tell);
        ActivityScores scores = score(recordings, person -> model);
        return new ScoreReport(
                sets.track(),
                "model " + model.version(),
                live,
                people(recordings.stream()).size(),
                scores,
                warning);
    }

    private ActivityScores score(List<LabelledRecording> recordings, Function<String, ActivityModel> modelOfPerson) {
        return ActivityScores.of(recordings, recording -> {
            ActivityModel model = modelOfPerson.apply(recording.person());
            return live ? ActivityClassifier.live(model) : ActivityClassifier.lookingAhead(model);
        });
    }

    /** The same samples prove that a person was trained on; the same code only suggests it. */
    private static Optional<String> warning(ModelCard card, List<LabelledRecording> recordings) {
        List<String> certain = people(recordings.stream().filter(card::trainedOn));
        if (!certain.isEmpty()) {
            return Optional.of("Warning: the model was trained on " + String.join(", ", certain)
                    + ", so these scores are higher than new people will get.");
        }
        List<String> likely =
                people(recordings.stream().filter(r -> card.people().contains(r.person())));
        return likely.isEmpty()
                ? Optional.empty()
                : Optional.of("Warning: the model was trained on people coded " + String.join(", ", likely)
                        + "; if these are the same people, the scores are higher than new people will get.");
    }

    private static List<String> people(Stream<LabelledRecording> recordings) {
        return recordings.map(LabelledRecording::person).distinct().toList();
    }

    private void tell(String message) {
        spec.commandLine().getErr().println(message);
        spec.commandLine().getErr().flush();
    }
}
