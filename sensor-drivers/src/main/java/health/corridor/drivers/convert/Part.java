package health.corridor.drivers.convert;

import health.corridor.analytics.signal.Channel;
import java.util.Optional;

/**
 * One group of columns and its conversion.
 *
 * @param unit the name of the unit in the file; empty when it has none
 * @param factor what turns its numbers into the recording format's
 */
record Part(Group group, String unit, double factor) {
    /** Settles a group's unit and sign; empty when the unit is an open question. */
    static Optional<Part> of(Group group, Tool tool, Interview interview) {
        if (group.isUncalibrated()) {
            interview.note(group.sheet().file().name() + " is uncalibrated; it was taken for want of another.");
        }
        Heading first = group.columns().get(0);
        Question question = group.quantity().unitQuestion();
        if (question == null) {
            boolean tesla = first.unit().equals(Optional.of(Unit.TESLA));
            return Optional.of(new Part(group, first.unitText(), tesla ? Unit.TESLA.factor() : 1));
        }
        boolean agreed = group.columns().stream().map(Heading::unit).distinct().count() == 1;
        Optional<Unit> written = first.unitText().isEmpty() ? tool.unit(group) : first.unit();
        boolean inverted = question == Question.ACCELERATION_UNIT
                && tool.invertsAcceleration(interview.answers().to(Question.PLATFORM));
        if (inverted) {
            interview.note("The signs of acceleration were reversed, as iOS reports the opposite of what is felt.");
        }
        return interview
                .unit(question, written.filter(unit -> agreed), group.sheet(), first)
                .map(unit -> new Part(group, unit.id(), inverted ? -unit.factor() : unit.factor()));
    }

    Channel channel() {
        return group.quantity().channel();
    }
}
