package health.corridor.clinic.access;

/** Whether a member of staff can sign in. */
public enum Standing {
    ACTIVE,
    /** An administrator chose the password, so it opens nothing until its owner has replaced it. */
    TEMPORARY,
    /** Removed, but the database is still under a key that they once held. */
    LEAVING,
    REMOVED;

    /** Whether they have been removed. */
    public boolean gone() {
        return this == LEAVING || this == REMOVED;
    }
}
