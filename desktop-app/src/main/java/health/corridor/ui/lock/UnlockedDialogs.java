package health.corridor.ui.lock;

import health.corridor.ui.kit.Dialogs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Asks nothing while the window is locked, and takes no answer from a system dialog that was left open then. */
record UnlockedDialogs(Dialogs dialogs, BooleanSupplier locked) implements Dialogs {
    @Override
    public boolean confirm(String question, String button) {
        return answer(() -> Optional.of(dialogs.confirm(question, button))).orElse(false);
    }

    @Override
    public Optional<String> ask(String question) {
        return answer(() -> dialogs.ask(question));
    }

    @Override
    public Optional<String> choose(String question, List<String> names) {
        return answer(() -> dialogs.choose(question, names));
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        return answer(() -> dialogs.chooseFolder(title));
    }

    @Override
    public Optional<Path> chooseFile(String title, List<String> extensions) {
        return answer(() -> dialogs.chooseFile(title, extensions));
    }

    @Override
    public Optional<Path> chooseTarget(String suggestedName) {
        return answer(() -> dialogs.chooseTarget(suggestedName));
    }

    private <T> Optional<T> answer(Supplier<Optional<T>> question) {
        return locked.getAsBoolean() ? Optional.empty() : question.get().filter(answer -> !locked.getAsBoolean());
    }
}
