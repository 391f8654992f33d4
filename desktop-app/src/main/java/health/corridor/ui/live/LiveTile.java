package health.corridor.ui.live;

import eu.hansolo.tilesfx.Tile;
import eu.hansolo.tilesfx.TileBuilder;
import health.corridor.exchange.report.Palette;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Theme;
import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;

/**
 * A TilesFX tile under a heading and a note of our own, since TilesFX scales its small print with the tile and at this
 * size it could not be read. A tile is touched only when its content changes.
 */
final class LiveTile extends StackPane {
    private final Tile tile;

    private final String title;
    private final String unit;
    private final Label words = new Label();
    private final Label note = new Label();
    private String shown = "";

    LiveTile(String id, String unit, Theme theme) {

        this.title = Messages.text("live.tile." + id);
        this.unit = unit;
        setId(id + "Tile");
        tile = TileBuilder.create()
                .skinType(Tile.SkinType.NUMBER)
                .decimals(0)
                .maxValue(100_000)
                .animated(false)
                .locale(Locale.ROOT)
                .textVisible(false)
                .build();
        tile.setMinSize(0, 0);
        tile.setPrefSize(0, 0);
        tile.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        tile.setFocusTraversable(false);
        Label heading = new Label(title);
        heading.getStyleClass().add("tile-heading");
        words.getStyleClass().add("tile-words");
        note.getStyleClass().add("tile-note");
        StackPane.setAlignment(heading, Pos.TOP_LEFT);
        StackPane.setAlignment(words, Pos.CENTER_RIGHT);
        StackPane.setAlignment(note, Pos.BOTTOM_RIGHT);
        getChildren().addAll(tile, heading, words, note);
        getStyleClass().add("live-tile");
        setPrefWidth(0);
        HBox.setHgrow(this, Priority.ALWAYS);
        theme.paint(this, () -> {
            tile.setBackgroundColor(theme.colour(Palette.PANEL));
            tile.setValueColor(theme.colour(Palette.INK));
            tile.setUnitColor(theme.colour(Palette.MUTED));
        });
    }

    void show(DashboardViewModel.Reading reading) {
        Double value = reading.value();
        if (value == null) {
            show(Formats.MISSING, reading.note());
        } else if (changed(Formats.whole(value) + " " + unit, reading.note())) {
            tile.setValue(Math.round(value));
            tile.setUnit(unit);
            tile.setValueVisible(true);
            words.setText("");
        }
    }

    void show(String text, String remark) {
        if (changed(text, remark)) {
            tile.setValueVisible(false);
            tile.setUnit("");
            words.setText(text);
        }
    }

    private boolean changed(String value, String remark) {
        String now = (title + ": " + value + " " + remark).strip();
        if (now.equals(shown)) {
            return false;
        }
        shown = now;
        note.setText(remark);
        setAccessibleText(now);
        return true;
    }
}
