package health.corridor.clinic.walktest.plan;

/** Something to say to the patient at a time in the test; the key names its wording. */
public record Prompt(double atS, String key) {}
