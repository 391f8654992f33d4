package health.corridor.clinic.prescriptions;

import health.corridor.analytics.scores.Opioid;
import health.corridor.clinic.prescriptions.dose.Dosage;
import health.corridor.clinic.prescriptions.dose.DoseUnit;
import health.corridor.clinic.prescriptions.dose.Frequency;
import health.corridor.clinic.prescriptions.dose.Route;
import health.corridor.clinic.prescriptions.formulary.Drug;
import health.corridor.clinic.prescriptions.formulary.DrugClass;
import health.corridor.text.Messages;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One opioid's share of the daily total.
 *
 * @param morphineMg a day, at the maximum if it is taken as needed; null when it cannot be counted
 * @param whyNot why it cannot; else empty
 */
public record OpioidDose(
        String drug, boolean asNeeded, @Nullable BigDecimal morphineMg, String whyNot) {
    /** Fewer digits than a division keeps, so that two thirds times 1.5 is 1 and not a hair more. */
    private static final MathContext BEFORE_ROUNDING_UP = new MathContext(12);

    private static final Map<String, Opioid> BY_INGREDIENT = Map.of(
            "codeine", Opioid.CODEINE,
            "fentanyl", Opioid.FENTANYL_PATCH,
            "hydrocodone", Opioid.HYDROCODONE,
            "hydromorphone", Opioid.HYDROMORPHONE,
            "methadone", Opioid.METHADONE,
            "morphine", Opioid.MORPHINE,
            "oxycodone", Opioid.OXYCODONE,
            "oxymorphone", Opioid.OXYMORPHONE,
            "tapentadol", Opioid.TAPENTADOL,
            "tramadol", Opioid.TRAMADOL);

    /** Whether a drug is an opioid. One that has a factor always is, whatever the formulary says of its class. */
    public static boolean isOpioid(Drug drug) {
        return drug.in(DrugClass.OPIOID) || !withFactor(drug).isEmpty();
    }

    /** The ingredient that a combination's strength is of: its one opioid with a factor. Else empty. */
    public static String strengthOf(Drug drug) {
        List<String> opioids = withFactor(drug);
        return opioids.size() == 1 && !plain(drug) ? opioids.get(0) : "";
    }

    /** What an order for an opioid comes to. */
    public static OpioidDose of(Order order) {
        Drug drug = order.drug();
        Dosage dosage = order.dosage();
        List<String> opioids = withFactor(drug);
        Opioid opioid = opioids.size() == 1 ? BY_INGREDIENT.get(opioids.get(0)) : null;
        if (opioid == null) {
            return leftOut(
                    order,
                    !opioids.isEmpty() ? "opioids.several" : drug.recognised() ? "opioids.noFactor" : "opioids.name");
        }
        if (dosage == null) {
            return leftOut(order, "opioids.noDose");
        }
        if (dosage.route() != (opioid == Opioid.FENTANYL_PATCH ? Route.TRANSDERMAL : Route.ORAL)) {
            return leftOut(order, "opioids.route");
        }
        if (!plain(drug) && dosage.strengthMg() == null) {
            return leftOut(order, drug.recognised() ? "opioids.combination" : "opioids.name");
        }
        if (opioid == Opioid.FENTANYL_PATCH) {
            return dosage.unit() == DoseUnit.MCG_PER_HOUR
                    ? counted(order, dosage, opioid.morphineMgPerDay(dosage.amount()))
                    : leftOut(order, "opioids.patchRate");
        }
        Optional<BigDecimal> doseMg = dosage.doseMg();
        return doseMg.isEmpty()
                ? leftOut(order, "opioids.strength")
                : counted(order, dosage, opioid.morphineMgPerDay(aDay(doseMg.get(), dosage)));
    }

    /** A dose that is scheduled less often than daily is spread over its days. */
    private static BigDecimal aDay(BigDecimal doseMg, Dosage dosage) {
        Integer most = dosage.mostDosesADay();
        Frequency frequency = dosage.frequency();
        return most != null
                ? doseMg.multiply(BigDecimal.valueOf(most))
                : doseMg.multiply(BigDecimal.valueOf(24L * frequency.times()))
                        .divide(BigDecimal.valueOf(frequency.periodHours()), MathContext.DECIMAL64);
    }

    /** Whether the drug is known to be one ingredient, so that a dose in mg is all of that. */
    private static boolean plain(Drug drug) {
        return drug.recognised() && drug.ingredients().size() == 1;
    }

    private static List<String> withFactor(Drug drug) {
        return drug.ingredients().stream().filter(BY_INGREDIENT::containsKey).toList();
    }

    /** Rounded up, so that no dose comes to nothing. */
    private static OpioidDose counted(Order order, Dosage dosage, BigDecimal morphineMg) {
        return new OpioidDose(
                order.drug().label(),
                dosage.asNeeded(),
                morphineMg.round(BEFORE_ROUNDING_UP).setScale(2, RoundingMode.UP),
                "");
    }

    private static OpioidDose leftOut(Order order, String why) {
        Dosage dosage = order.dosage();
        return new OpioidDose(order.drug().label(), dosage != null && dosage.asNeeded(), null, Messages.text(why));
    }
}
