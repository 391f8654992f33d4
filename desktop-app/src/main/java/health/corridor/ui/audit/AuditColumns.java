package health.corridor.ui.audit;

import health.corridor.clinic.audit.AuditLine;
import health.corridor.text.Formats;
import health.corridor.text.Messages;
import health.corridor.ui.kit.Widgets;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** How an audit entry is shown. */
final class AuditColumns {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss", Locale.ENGLISH);
    private static final DateTimeFormatter OFFSET = DateTimeFormatter.ofPattern(" 'UTC'xxx", Locale.ENGLISH);

    private AuditColumns() {}

    static void addTo(TableView<AuditLine> table) {
        Widgets.column(table, "audit.entry", 8, line -> Long.toString(line.number()));
        Widgets.column(table, "audit.time", 18, line -> TIME.format(line.entry().at()));
        Widgets.column(table, "audit.user", 12, AuditColumns::user);
        Widgets.drawnColumn(table, "audit.what", 36, AuditColumns::what);
        Widgets.column(table, "audit.patient", 16, AuditColumns::patient);
        // A record's key tells a reader nothing, and is there for whoever chooses the entry.
        Widgets.column(table, "audit.detail", 24, line -> line.detail().replaceFirst("^[0-9a-f-]{36}$", ""));
    }

    /** All of it, which the columns may have cut short. */
    static String inFull(AuditLine line) {
        String time =
                TIME.format(line.entry().at()) + OFFSET.format(line.entry().at());
        return Stream.of(time, user(line), line.flag(), line.what(), patient(line), line.detail())
                .filter(part -> !part.isEmpty())
                .map(Formats::isolated)
                .collect(Collectors.joining(" · "));
    }

    private static String user(AuditLine line) {
        return line.entry().actor().isEmpty()
                ? Messages.text("audit.unknownUser")
                : line.entry().actor();
    }

    private static String patient(AuditLine line) {
        return line.simulated() ? Messages.text("patients.simulated", line.recordNumber()) : line.recordNumber();
    }

    private static Node what(AuditLine line) {
        HBox cell = new HBox(6, new Label(line.what()));
        cell.setAlignment(Pos.CENTER_LEFT);
        cell.setAccessibleText((line.flag() + " " + line.what()).strip());
        if (!line.flag().isEmpty()) {
            Label badge = new Label(line.flag());
            badge.getStyleClass().addAll("badge", "ESCALATED");
            badge.setMinWidth(Region.USE_PREF_SIZE);
            cell.getChildren().add(0, badge);
        }
        return cell;
    }
}
