package health.corridor.drivers.convert;

import java.util.Optional;

/** A table of no known tool. Only one that is spelled as the recording format is taken to have its units. */
final class AnyTable implements Tool {
    @Override
    public String name() {
        return "CSV";
    }

    @Override
    public Optional<Unit> unit(Group group) {
        boolean ours = group.sheet().headings().stream()
                        .anyMatch(heading -> heading.typed().equalsIgnoreCase("time_s"))
                && group.columns()
                        .get(0)
                        .typed()
                        .equalsIgnoreCase(group.quantity().role(0));
        return ours
                ? Optional.of(group.quantity() == Quantity.ROTATION ? Unit.DEG_PER_S : Unit.M_PER_S2)
                : Optional.empty();
    }
}
