package health.corridor.cli.activity;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivityTrainer;
import health.corridor.analytics.activity.Evaluation;
import health.corridor.analytics.activity.LabelledRecording;
import java.nio.file.Path;
import java.util.List;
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
        Evaluation evaluation;
        String subject;
        if (modelFile == null) {
            List<LabelledRecording> recordings = sets.read(line, trainer::fits);
            tell("Training a model for each fold of " + recordings.size() + " recordings.");
            evaluation = Evaluation.ofFolds(trainer, recordings, live);
            subject = evaluation.folds() + " folds that share no person";
        } else {
            ActivityModel model = ActivityModel.read(modelFile);
            evaluation = Evaluation.ofModels(List.of(model), sets.track(), sets.read(line, any -> true), live);
            subject = "model " + model.version();
        }
        evaluation.warnings().forEach(warning -> tell("Warning: " + warning));
        line.getOut()
                .print(
                        json
                                ? ScoreJson.of(evaluation, sets.track(), subject, live)
                                : ScoreTables.of(evaluation, sets.track(), subject, live));
    }

    private void tell(String message) {
        spec.commandLine().getErr().println(message);
        spec.commandLine().getErr().flush();
    }
}
