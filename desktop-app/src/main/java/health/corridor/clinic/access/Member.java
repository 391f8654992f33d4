package health.corridor.clinic.access;

import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.Role;
import health.corridor.text.Messages;

/**
 * A member of staff, present or past, as an administrator sees them.
 *
 * @param hasPassword false once removed, and when adding them was cut short before their key was written
 */
public record Member(Actor actor, int version, Standing standing, boolean hasPassword) {
    /** The name that they sign in with. */
    public String userName() {
        return actor.userName();
    }

    /** Whether this is their user name, in any letter case. */
    public boolean answersTo(String typed) {
        return userName().equals(Accounts.userName(typed));
    }

    /** Where they stand, in words. */
    public String standingInWords() {
        return hasPassword || standing.gone() ? Messages.name(standing) : Messages.text("staff.noPassword");
    }

    boolean administers() {
        return hasPassword && !standing.gone() && actor.roles().contains(Role.ADMINISTRATOR);
    }
}
