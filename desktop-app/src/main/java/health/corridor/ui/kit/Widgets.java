package health.corridor.ui.kit;

import health.corridor.text.Messages;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;

/** Small pieces that many screens build in code. */
public final class Widgets {
    private Widgets() {}

    /** A label that wraps rather than clips. */
    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** A button that is never shortened. */
    public static Button button(String text, Runnable action, String... styles) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        button.getStyleClass().addAll(styles);
        return button;
    }

    /** Shows a node, or hides it and gives its room away. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Sets a label's text, and hides the label while there is none. */
    public static void say(Label label, String text) {
        label.setText(text);
        show(label, !text.isEmpty());
    }

    /** Adds or removes a style class. */
    public static void style(Node node, String style, boolean on) {
        if (on != node.getStyleClass().contains(style)) {
            if (on) {
                node.getStyleClass().add(style);
            } else {
                node.getStyleClass().remove(style);
            }
        }
    }

    /** Adds a column of text that takes its share of the table's width. Rows keep the order they are given in. */
    public static <T> void column(TableView<T> table, String key, int share, Function<T, String> text) {
        TableColumn<T, String> column = new TableColumn<>(Messages.text(key));
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(10.0 * share);
        table.getColumns().add(column);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    }

    /** Opens a row on Enter, or on so many clicks. */
    public static <T> void onOpen(TableView<T> table, int clicks, Consumer<T> open) {
        table.setRowFactory(view -> {
            TableRow<T> row = new TableRow<>();
            row.setOnMouseClicked(click -> {
                if (!row.isEmpty() && click.getClickCount() == clicks) {
                    open.accept(row.getItem());
                }
            });
            return row;
        });
        table.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER) {
                Optional.ofNullable(table.getSelectionModel().getSelectedItem()).ifPresent(open);
            }
        });
    }

    /** A timer that redraws ten times a second; every frame would burn half a core for nothing the eye could use. */
    public static Timeline redrawing(Runnable redraw) {
        Timeline timeline = new Timeline(new KeyFrame(javafx.util.Duration.millis(100), event -> redraw.run()));
        timeline.setCycleCount(Animation.INDEFINITE);
        return timeline;
    }
}
