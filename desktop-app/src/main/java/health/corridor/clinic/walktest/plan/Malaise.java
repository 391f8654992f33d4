package health.corridor.clinic.walktest.plan;

/** The patient's answer on post-exertional malaise. */
public enum Malaise {
    NO,
    YES,
    UNSURE
}
