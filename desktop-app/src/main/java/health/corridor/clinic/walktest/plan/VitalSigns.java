package health.corridor.clinic.walktest.plan;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.Quantity;
import org.jspecify.annotations.Nullable;

/** Vital signs and both Borg CR10 scores at one moment. Whatever was not measured is null. */
public record VitalSigns(
        @Nullable Double heartRateBpm,
        @Nullable Double systolicMmHg,
        @Nullable Double diastolicMmHg,
        @Nullable Double spo2Percent,
        @Nullable Double breathlessness,
        @Nullable Double fatigue) {

    /** Reads the fields whose names start with the moment, such as {@code rest.spo2}. */
    public static VitalSigns read(FormReader form, String moment) {
        Double systolic = form.number(moment + ".systolic", Quantity.SYSTOLIC);
        Double diastolic = form.number(moment + ".diastolic", Quantity.DIASTOLIC);
        if ((systolic == null) != (diastolic == null)) {
            form.reject(moment + (systolic == null ? ".systolic" : ".diastolic"), "vitals.bothPressures");
        } else if (systolic != null && diastolic != null && diastolic >= systolic) {
            form.reject(moment + ".diastolic", "vitals.pressureOrder");
        }
        return new VitalSigns(
                form.number(moment + ".heartRate", Quantity.HEART_RATE),
                systolic,
                diastolic,
                form.number(moment + ".spo2", Quantity.SPO2),
                form.number(moment + ".breathlessness", Quantity.BORG),
                form.number(moment + ".fatigue", Quantity.BORG));
    }

    /** The fields that {@link #read} reads. */
    public Form toForm(String moment) {
        return Form.EMPTY
                .with(moment + ".heartRate", heartRateBpm)
                .with(moment + ".systolic", systolicMmHg)
                .with(moment + ".diastolic", diastolicMmHg)
                .with(moment + ".spo2", spo2Percent)
                .with(moment + ".breathlessness", breathlessness)
                .with(moment + ".fatigue", fatigue);
    }
}
