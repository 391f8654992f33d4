package health.corridor.clinic.core;

import health.corridor.text.Formats;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/**
 * A member of staff, as the one who acts.
 *
 * @param inEmergency whether they act under an {@link Emergency}, which stands in for their roles
 */
public record Actor(UUID id, String userName, String fullName, Set<Role> roles, boolean inEmergency) {
    /** Corridor itself, which may work on studies and models but see no patient. No account's name can have brackets. */
    public static final Actor SYSTEM = new Actor(new UUID(0, 0), "(system)", "Corridor", Set.of(Role.RESEARCHER));

    /** Corridor itself, as it finishes an administrator's work that was cut short. */
    static final Actor KEEPER = new Actor(SYSTEM.id, SYSTEM.userName, SYSTEM.fullName, Set.of(Role.ADMINISTRATOR));

    /** Keeps the roles in their declared order. */
    public Actor {
        roles = Collections.unmodifiableSet(new TreeSet<>(roles));
    }

    /** A member of staff at their ordinary work. */
    public Actor(UUID id, String userName, String fullName, Set<Role> roles) {
        this(id, userName, fullName, roles, false);
    }

    /** Whether the actor's roles allow this. A clinical role needs no emergency access, and a researcher gets none. */
    public boolean may(Action action) {
        if (inEmergency) {
            return Emergency.allows(action);
        }
        return action == Action.EMERGENCY_ACCESS
                ? roles.stream().allMatch(action::openTo)
                : roles.stream().anyMatch(action::openTo);
    }

    /** The name to pick from a list, where two people may share a full name. */
    public String label() {
        return Formats.isolated(fullName) + " (" + userName + ")";
    }
}
