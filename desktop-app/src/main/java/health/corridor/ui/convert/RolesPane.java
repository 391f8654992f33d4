package health.corridor.ui.convert;

import health.corridor.analytics.signal.Layout;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;

/** A list beside each of the file's columns, from which what it holds is chosen. */
final class RolesPane extends GridPane {
    private static final double NAME_WIDTH = 122;
    private static final double LIST_WIDTH = 190;
    private static final int MOST_COLUMNS = 300;

    private final Map<String, ComboBox<String>> lists = new LinkedHashMap<>();
    private final Map<String, String> wordings = new LinkedHashMap<>();
    private final BiConsumer<String, String> picked;
    private boolean filling;

    /** Tells of each column that the user gives a role; an empty role is none. */
    RolesPane(BiConsumer<String, String> picked) {
        this.picked = picked;
        setHgap(6);
        setVgap(4);
        getStyleClass().add("small-print");
        getColumnConstraints().addAll(new ColumnConstraints(NAME_WIDTH), new ColumnConstraints(LIST_WIDTH));
    }

    /** The lists stay while the columns do, so that the one in use keeps the focus. */
    void show(Map<String, String> roles) {
        List<String> columns = roles.keySet().stream().limit(MOST_COLUMNS).toList();
        filling = true;
        if (!columns.equals(List.copyOf(lists.keySet()))) {
            lists.clear();
            getChildren().clear();
            nameRoles(Math.min(columns.size(), Layout.MAX_PRESSURE_CELLS));
            add(Widgets.label(Messages.text("intake.columns"), "text-bold"), 0, 0, 2, 1);
            columns.forEach(this::addList);
        }
        lists.forEach((column, list) -> list.setValue(wordings.get(roles.get(column))));
        filling = false;
    }

    private void nameRoles(int cells) {
        wordings.clear();
        wordings.put("", Messages.text("intake.role.none"));
        wordings.put("time", Messages.text("intake.role.time"));
        for (String sensor : List.of("acc", "gyr", "lin", "grav", "mag", "quat")) {
            for (String axis : (sensor.equals("quat") ? "wxyz" : "xyz").split("")) {
                wordings.put(sensor + "_" + axis, Messages.text("intake.role." + sensor, axis));
            }
        }
        for (int cell = 1; cell <= cells; cell++) {
            wordings.put("p" + cell, Messages.text("intake.role.p", cell));
        }
    }

    private void addList(String column) {
        List<String> roles = new ArrayList<>(wordings.keySet());
        ComboBox<String> list = new ComboBox<>();
        list.getItems().setAll(wordings.values());
        list.setId("role-" + (lists.size() + 1));
        list.setMaxWidth(Double.MAX_VALUE);
        list.setAccessibleText(Messages.text("intake.roleOf", column));
        list.getSelectionModel().selectedIndexProperty().addListener((property, was, index) -> {
            if (!filling && index.intValue() >= 0) {
                picked.accept(column, roles.get(index.intValue()));
            }
        });
        Label name = Widgets.label(Formats.isolated(column));
        name.setLabelFor(list);
        addRow(lists.size() + 1, name, list);
        lists.put(column, list);
    }
}
