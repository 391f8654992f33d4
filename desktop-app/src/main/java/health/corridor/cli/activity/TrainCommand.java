package health.corridor.cli.activity;

import health.corridor.analytics.activity.ActivityModel;
import health.corridor.analytics.activity.ActivityTrainer;
import health.corridor.analytics.activity.LabelledRecording;
import health.corridor.analytics.signal.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Trains a model on labelled recordings and saves it. */
@Command(name = "train", mixinStandardHelpOptions = true, description = "Trains a model on labelled recordings.")
public final class TrainCommand implements Runnable {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private SetOptions sets = new SetOptions();

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "Where to save the model.")
    private Path out = Path.of("");

    @Option(names = "--credit", paramLabel = "TEXT", description = "Who recorded the data, for the model's card.")
    private String credit = "";

    @Option(names = "--terms", paramLabel = "TEXT", description = "The terms of use, for the model's card.")
    private String terms = "";

    /** A command for picocli to fill in. */
    public TrainCommand() {}

    @Override
    public void run() {
        CommandLine line = spec.commandLine();
        ActivityTrainer trainer = sets.trainer(line).withCard(credit, terms);
        Path folder = out.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(out)) {
            throw new BadInputException(out + ": --out must name a file in a folder that exists.");
        }
        List<LabelledRecording> recordings = sets.read(line, trainer::fits);
        trainer.warnings(recordings).forEach(warning -> line.getErr().println("Warning: " + warning));
        line.getErr().println("Training on " + recordings.size() + " recordings.");
        line.getErr().flush();
        ActivityModel model = trainer.train(recordings);
        save(model);
        line.getErr().println("Saved " + model.version() + " as " + out + ". Use evaluate to learn how good it is.");
    }

    /** Writes beside the file and then renames, so that a failure leaves an earlier model whole. */
    private void save(ActivityModel model) {
        Path part = out.resolveSibling(
                out.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            try {
                Files.write(part, model.toBytes());
                Files.move(part, out, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException e) {
            throw new BadInputException(out + ": the model cannot be written there.", e);
        }
    }
}
