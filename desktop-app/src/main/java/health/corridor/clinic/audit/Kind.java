package health.corridor.clinic.audit;

/** What sort of thing an audit entry tells of. */
public enum Kind {
    SIGN_IN,
    VIEW,
    CHANGE,
    PRINT,
    EXPORT,
    DENIAL,

    /** Emergency access, the recovery key and restores. A search also finds all that was done under emergency access. */
    EMERGENCY,

    /** Corridor's own notices, and deeds that this release does not know. */
    OTHER
}
