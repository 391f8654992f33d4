package health.corridor.clinic.walktest.plan;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The test to be done, and the patient at rest before it. */
public record Baseline(
        String protocolId,
        Conditions conditions,
        @Nullable Double heightCm,
        @Nullable Double weightKg,
        VitalSigns resting,
        String medication) {

    /** Reads and checks the first step of the set-up. */
    public static Baseline read(Form typed) {
        FormReader form = new FormReader(typed);
        Optional<Protocol> chosen = Protocol.find(typed.get("protocol"));
        if (chosen.isEmpty()) {
            form.reject("protocol", "form.choose");
        }
        Baseline baseline = read(form, chosen.orElse(Protocol.all().get(0)));
        form.check();
        return baseline;
    }

    /** Reads the same fields for a protocol that is settled. The caller checks the reader. */
    public static Baseline read(FormReader form, Protocol protocol) {
        Baseline baseline = new Baseline(
                protocol.id(),
                Conditions.read(form, protocol),
                form.number("heightCm", Quantity.HEIGHT_CM),
                form.number("weightKg", Quantity.WEIGHT_KG),
                VitalSigns.read(form, "rest"),
                form.text("medication", FormReader.LINE));
        Quantity.checkBuild(form, baseline.heightCm, baseline.weightKg);
        return baseline;
    }

    /** The fields that {@link #read} reads. */
    public Form toForm() {
        return conditions
                .toForm()
                .with(resting.toForm("rest"))
                .with("protocol", protocolId)
                .with("heightCm", heightCm)
                .with("weightKg", weightKg)
                .with("medication", medication);
    }

    /** The protocol that the id names. */
    public Protocol protocol() {
        return Protocol.find(protocolId).orElseThrow();
    }

    /** The contraindications that the resting values show. ATS 2002's pressure limits are the stricter, so they apply. */
    public List<Contraindication> contraindications() {
        List<Contraindication> found = new ArrayList<>();
        Double spo2 = resting.spo2Percent();
        if (spo2 != null && spo2 <= 85) {
            found.add(
                    conditions.oxygen() == Oxygen.ROOM_AIR
                            ? Contraindication.LOW_RESTING_SPO2
                            : Contraindication.LOW_SPO2_ON_OXYGEN);
        }
        if (above(resting.heartRateBpm(), 120)) {
            found.add(Contraindication.FAST_RESTING_HEART);
        }
        if (above(resting.systolicMmHg(), 180) || above(resting.diastolicMmHg(), 100)) {
            found.add(Contraindication.HIGH_RESTING_PRESSURE);
        }
        return found;
    }

    /** Whether a value that the contraindications depend on was left blank. */
    public boolean lacksRestingValues() {
        return resting.spo2Percent() == null || resting.heartRateBpm() == null || resting.systolicMmHg() == null;
    }

    private static boolean above(@Nullable Double value, double limit) {
        return value != null && value > limit;
    }
}
