package health.corridor.analytics.scores;

/**
 * What the reference equations need to know of a person.
 *
 * @param male whether to use the men's equation; the studies cover only men and women
 */
public record Walker(boolean male, int ageYears, double heightCm, double weightKg) {
    /** Refuses sizes that no person has, which is how a height in metres shows. */
    public Walker {
        if (ageYears < 0 || !(heightCm >= 50 && heightCm <= 260) || !(weightKg >= 10 && weightKg <= 400)) {
            throw new IllegalArgumentException("A walker needs an age, 50 to 260 cm and 10 to 400 kg");
        }
    }
}
