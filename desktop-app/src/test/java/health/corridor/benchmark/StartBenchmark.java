package health.corridor.benchmark;

import health.corridor.app.Main;
import health.corridor.testing.Processes;
import health.corridor.testing.Waiting;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.stage.Window;

/** Times the demo from the launch of a process until its window has drawn the list of patients. */
public final class StartBenchmark {
    private static final int STARTS = 7;

    private StartBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String folder = Files.createTempDirectory("corridor-start").toString();
        System.out.printf(Locale.ROOT, "first start, which fills the demo: %.2f s%n", start(folder));
        double[] seconds = new double[STARTS];
        for (int i = 0; i < STARTS; i++) {
            seconds[i] = start(folder);
        }
        double second = seconds[0];
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "second start: %.2f s; of %d later starts, median %.2f s, slowest %.2f s%n",
                second,
                STARTS,
                seconds[STARTS / 2],
                seconds[STARTS - 1]);
    }

    private static double start(String folder) throws IOException, InterruptedException {
        long beganNs = System.nanoTime();
        Process corridor = Processes.start(Watched.class, "--demo", "--data", folder);
        CompletableFuture.delayedExecutor(1, TimeUnit.MINUTES).execute(corridor::destroyForcibly);
        if (!"usable".equals(corridor.inputReader().readLine())) {
            throw new IllegalStateException("The window never showed its patients. Is there a display?");
        }
        double seconds = (System.nanoTime() - beganNs) / 1e9;
        corridor.destroy();
        corridor.waitFor();
        return seconds;
    }

    /** Corridor, with a watcher that speaks up on the pulse after the patients were laid out. */
    static final class Watched {
        private Watched() {}

        public static void main(String[] args) {
            Thread watcher = new Thread(() -> Waiting.until("JavaFX starts", Watched::watch));
            watcher.setDaemon(true);
            watcher.start();
            Main.main(args);
        }

        private static boolean watch() {
            try {
                Platform.runLater(() -> new AnimationTimer() {
                    @Override
                    public void handle(long nowNs) {
                        if (Window.getWindows().stream().anyMatch(Watched::usable)) {
                            stop();
                            System.out.println("usable");
                        }
                    }
                }.start());
                return true;
            } catch (IllegalStateException notStarted) {
                return false;
            }
        }

        private static boolean usable(Window window) {
            return window instanceof javafx.stage.Stage stage
                    && "Corridor".equals(stage.getTitle())
                    && window.getScene().lookup(".table-row-cell") != null;
        }
    }
}
