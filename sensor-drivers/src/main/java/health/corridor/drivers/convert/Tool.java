package health.corridor.drivers.convert;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** What is known of one program's exports beyond what their headings say. The defaults are those of any table. */
interface Tool {
    /** The tool whose marks the table bears. */
    static Tool of(Sheet sheet, Bundle bundle, Interview interview) {
        if (MetaBase.wrote(sheet)) {
            return new MetaBase(sheet);
        }
        if (SensorLogger.wrote(sheet)) {
            return new SensorLogger(sheet, bundle, interview);
        }
        if (Moticon.wrote(sheet)) {
            return new Moticon(sheet, interview);
        }
        if (PhysicsToolbox.wrote(sheet)) {
            return new PhysicsToolbox(sheet, interview);
        }
        return Phyphox.wrote(sheet) ? new Phyphox(sheet, bundle, interview) : new AnyTable();
    }

    String name();

    /** The groups that belong to the sensor which is wanted, as the quantities that this tool means by them. */
    default List<Group> interpret(List<Group> groups) {
        return groups;
    }

    /** What tells a file of one device from another's. */
    default String device(Sheet sheet) {
        return "";
    }

    /** The documented unit of columns whose headings give none. */
    default Optional<Unit> unit(Group group) {
        return Optional.empty();
    }

    /** The documented unit of a time column whose heading gives none. */
    default Optional<Unit> timeUnit() {
        return Optional.empty();
    }

    /** Whether acceleration has the signs of iOS. */
    default boolean invertsAcceleration(Optional<String> platformSaid) {
        return platformSaid.equals(Optional.of("ios"));
    }

    /** Whether a row repeats the last values of the sensors that have nothing new. */
    default boolean holdsValues() {
        return false;
    }

    /** When a clock of elapsed time read 0. */
    default Optional<OffsetDateTime> zero() {
        return Optional.empty();
    }

    /** The offset of local time at a second since 1970. */
    default Optional<ZoneOffset> offsetAt(double epochS) {
        return Optional.empty();
    }

    /** Turns the tool's seconds into seconds that really passed. */
    default DoubleUnaryOperator realTime() {
        return DoubleUnaryOperator.identity();
    }
}
