package health.corridor.clinic.core;

import health.corridor.text.Formats;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/** A member of staff, as the one who acts. */
public record Actor(UUID id, String userName, String fullName, Set<Role> roles) {
    /** Corridor itself, which may work on studies and models but see no patient. No account's name can have brackets. */
    static final Actor SYSTEM = new Actor(new UUID(0, 0), "(system)", "Corridor", Set.of(Role.RESEARCHER));

    /** Keeps the roles in their declared order. */
    public Actor {
        roles = Collections.unmodifiableSet(new TreeSet<>(roles));
    }

    /** Whether any of the actor's roles allows this. */
    public boolean may(Action action) {
        return roles.stream().anyMatch(action::openTo);
    }

    /** The name to pick from a list, where two people may share a full name. */
    public String label() {
        return Formats.isolated(fullName) + " (" + userName + ")";
    }
}
