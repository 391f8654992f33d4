package health.corridor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.clinic.access.FrontDoor;
import health.corridor.clinic.access.Session;
import health.corridor.clinic.core.Timing;
import health.corridor.drivers.source.SampleClock;
import health.corridor.drivers.testing.Needs;
import health.corridor.drivers.testing.Waiting;
import health.corridor.testing.HeardSounds;
import health.corridor.testing.OneAtTheScreen;
import health.corridor.testing.TestClinic;
import health.corridor.ui.form.Field;
import health.corridor.ui.kit.Dialogs;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The real window on a real data folder, worked by mouse and keyboard. Only the clock, dialogs and sound are the test's. */
@ExtendWith(OneAtTheScreen.class)
abstract class ScreenTest implements Dialogs {
    final HeardSounds sounds = new HeardSounds();
    final Deque<Object> answers = new ConcurrentLinkedDeque<>();
    FxRobot robot;

    @TempDir
    Path folder;

    /** Devices need a clock that runs by itself. */
    boolean realTime;

    private volatile double nowS;
    private Stage stage;
    private FrontDoor door;
    private Workstation workstation;

    @BeforeEach
    void needAScreen() {
        Needs.screen();
    }

    void open() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        robot = new FxRobot();
        door = FrontDoor.openForDemo(
                folder.resolve("data"), new Timing(TestClinic.timing().wall(), speed -> {
                    nowS = 0;
                    return realTime ? SampleClock.monotonic(speed) : () -> nowS;
                }));
        FxToolkit.setupFixture(() -> {
            stage = new Stage();
            workstation = new Workstation(stage, door, this, sounds);
            workstation.showFrontDoor();
        });
    }

    /** Opens the window on a clinic that the test has prepared, and signs in. */
    void openSignedIn(Consumer<TestClinic> preparation) throws TimeoutException {
        try (TestClinic records = new TestClinic(folder.resolve("data"))) {
            preparation.accept(records);
        }
        open();
        signIn();
    }

    void signIn() {
        see("I have forgotten my password");
        type("userName", TestClinic.USER);
        type("password", TestClinic.PASSWORD);
        robot.type(KeyCode.ENTER);
        click("Patients");
        see("Add a patient");
    }

    @AfterEach
    void closeTheWindow() throws Throwable {
        if (workstation != null) {
            workstation.close();
            door.close();
            FxToolkit.setupFixture(() -> stage.setScene(null));
            FxToolkit.cleanupStages();
            WaitForAsyncUtils.checkException();
        }
    }

    /** Moves the test's clock on in steps. */
    void clockTo(double timeS, double stepS) {
        while (nowS < timeS) {
            nowS = Math.min(timeS, nowS + stepS);
            robot.sleep(40);
        }
    }

    /** Waits until the text is shown, whole or as part of a label. */
    void see(String text) {
        try {
            Waiting.until(
                    "shown: " + text,
                    () -> shown(node -> node instanceof Text words
                                    && words.getText().contains(text))
                            .isPresent());
        } catch (AssertionError never) {
            snapshot("failure");
            throw never;
        }
    }

    String title() {
        return onFx(stage::getTitle);
    }

    boolean showing(String text) {
        return shown(node -> node instanceof Labeled label && text.equals(label.getText()))
                .isPresent();
    }

    String tile(String id) {
        return onFx(() -> stage.getScene().lookup("#" + id + "Tile").getAccessibleText());
    }

    /** Ends the application, and opens its records. */
    Session leaveAndSignInBehind() {
        workstation.close();
        return signInBeside();
    }

    /** Opens the records a second time, as a colleague at another desk would. */
    Session signInBeside() {
        return door.signIn(TestClinic.USER, TestClinic.PASSWORD.toCharArray());
    }

    void click(String text) {
        click(text, Labeled.class);
    }

    void click(String text, Class<? extends Labeled> kind) {
        Predicate<Node> wanted = node -> node instanceof Labeled label
                && text.equals(label.getText())
                && kind.isInstance(node)
                && !node.isDisabled()
                && (node instanceof ButtonBase || node instanceof TableCell);
        Waiting.until("clickable: " + text, () -> shown(wanted).isPresent());
        settle();
        robot.clickOn(shown(wanted).orElseThrow());
    }

    /** Opens a menu button, and clicks one of its items once that is on the screen. */
    void pick(String menu, String item) {
        click(menu);
        Waiting.until(
                "the menu " + menu,
                () -> onFx(() -> Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance)));
        WaitForAsyncUtils.waitForFxEvents();
        robot.clickOn(item);
    }

    /** The second half of a double click, on a button. It is posted, so load cannot delay it. */
    void secondClick(String text) {
        see(text);
        Node target = shown(node -> node instanceof Button button && text.equals(button.getText()))
                .orElseThrow();
        robot.interact(() -> Stream.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)
                .forEach(type -> target.fireEvent(new MouseEvent(
                        type,
                        0,
                        0,
                        0,
                        0,
                        MouseButton.PRIMARY,
                        2,
                        false,
                        false,
                        false,
                        false,
                        true,
                        false,
                        false,
                        false,
                        false,
                        true,
                        null))));
        robot.sleep(200);
    }

    /** Replaces what a form's field holds. */
    void type(String field, Object text) {
        Predicate<Node> wanted = node -> node instanceof Field it && it.name().equals(field);
        Waiting.until("field: " + field, () -> shown(wanted).isPresent());
        settle();
        robot.clickOn(shown(wanted).orElseThrow().lookup(".text-input"))
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write(text.toString(), 0);
    }

    /** Fails on any label that the layout has cut short, and keeps a picture in target/screens. */
    void checkLayout(String name) {
        snapshot(name);
        assertThat(shown(node -> node instanceof Text drawn
                        && node.getParent() instanceof Labeled label
                        && label.getText() != null
                        && !drawn.getText().equals(label.getText())
                        && drawn.getText().endsWith("...")))
                .as("a clipped label on " + name)
                .isEmpty();
    }

    private void snapshot(String name) {
        settle();
        Image image = onFx(() -> stage.getScene().snapshot(null));
        BufferedImage copy =
                new BufferedImage((int) image.getWidth(), (int) image.getHeight(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < copy.getHeight(); y++) {
            for (int x = 0; x < copy.getWidth(); x++) {
                copy.setRGB(x, y, image.getPixelReader().getArgb(x, y));
            }
        }
        try {
            ImageIO.write(
                    copy,
                    "png",
                    Files.createDirectories(Path.of("target/screens"))
                            .resolve(name + ".png")
                            .toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for the background work to end, and lays the window out. */
    private void settle() {
        Waiting.until(
                "idle",
                () -> shown(node -> node.getStyleClass().contains("busy")).isEmpty());
        robot.interact(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
    }

    private Optional<Node> shown(Predicate<Node> test) {
        return onFx(() -> visible(stage.getScene().getRoot()).filter(test).findFirst());
    }

    private static Stream<Node> visible(Node node) {
        Stream<Node> below = node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(ScreenTest::visible)
                : Stream.empty();
        return node.isVisible() ? Stream.concat(Stream.of(node), below) : Stream.empty();
    }

    private static <T> T onFx(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    @Override
    public boolean confirm(String question, String button) {
        return (Boolean) answers.remove();
    }

    @Override
    public Optional<String> ask(String question) {
        return Optional.of((String) answers.remove());
    }

    @Override
    public Optional<String> choose(String question, List<String> names) {
        return Optional.ofNullable((Integer) answers.poll()).map(names::get);
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        return Optional.of((Path) answers.remove());
    }

    @Override
    public Optional<Path> chooseFile(String title, List<String> extensions) {
        return Optional.of((Path) answers.remove());
    }

    /** Saves as report.pdf, report.csv and so on, in the test's folder. */
    @Override
    public Optional<Path> chooseTarget(String suggestedName) {
        return Optional.of(folder.resolve("report" + suggestedName.substring(suggestedName.lastIndexOf('.'))));
    }
}
