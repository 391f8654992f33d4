package health.corridor.clinic.prescriptions;

import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.Form;
import health.corridor.clinic.core.FormReader;
import health.corridor.clinic.core.InvalidForm;
import health.corridor.clinic.core.Timing;
import health.corridor.clinic.prescriptions.dose.SafeNotation;
import health.corridor.clinic.prescriptions.formulary.Drug;
import health.corridor.text.Formats;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * A step as typed so far. The form shows it at every key, and the use case saves it, so what was shown is what is
 * saved. It touches no records.
 */
public final class Draft {
    private static final List<String> DOSAGE_FIELDS =
            List.of("dose", "unit", "strengthMg", "route", "frequency", "asNeeded", "mostDoses");
    private static final List<String> RENEWED_FIELDS = List.of("lastDay", "quantity");

    private final MedicineChart chart;
    private final Intent intent;
    private final FormReader form;
    private final LocalDate today;
    private final Prescription result;
    private final List<Warning> warnings;

    /** Reads a form. Fields that it lacks keep what the prescription says. */
    public Draft(MedicineChart chart, Intent intent, Form typed, Actor actor) {
        this.chart = chart;
        this.intent = intent;
        this.today = chart.today();
        this.form = new FormReader(overPrevious(typed));
        LocalDate from = readFrom();
        Order order = order(from);
        String why = intent.kind().needsWhy() ? form.requiredText("why") : form.line("why");
        String override = form.line("override");
        Step step = new Step(intent.kind(), from, order, why, List.of(), "", chart.now(), actor.id(), actor.fullName());
        warnings = intent.kind().checked() ? chart.checks().of(with(step)) : List.of();
        if (needsOverride()) {
            checkOverride(typed, override);
            step = step.overriding(warnings, override);
        }
        result = with(step);
    }

    /** The drug as it was understood. */
    public Drug drug() {
        return result.order().drug();
    }

    /** What it clashes with. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Whether it can be saved only with a reason in the field {@code override}. */
    public boolean needsOverride() {
        return !warnings.isEmpty() && !intent.onlyRecords();
    }

    /** What is wrong so far, by field. */
    public Map<String, String> faults() {
        try {
            form.check();
            return Map.of();
        } catch (InvalidForm invalid) {
            return invalid.errors();
        }
    }

    /** The order, once the drug and the dosage can be read. */
    public Optional<Order> order() {
        Map<String, String> faults = faults();
        return faults.containsKey("drug") || DOSAGE_FIELDS.stream().anyMatch(faults::containsKey)
                ? Optional.empty()
                : Optional.of(result.order());
    }

    /** The day from which the step applies. */
    public LocalDate from() {
        return result.latest().from();
    }

    /** The day of {@link #opioids()}: its first from now on, or a later one on which another opioid raises the total. */
    public LocalDate opioidDay() {
        LocalDate first = result.start().isAfter(today) ? result.start() : today;
        return Stream.concat(
                        Stream.of(first),
                        others().map(Prescription::start)
                                .filter(first::isBefore)
                                .sorted())
                .filter(day -> day.equals(first) || result.seenOn(day).state() == PrescriptionState.ACTIVE)
                .reduce(BinaryOperator.maxBy(
                        Comparator.comparing(day -> totalOn(day).maximumMg())))
                .orElseThrow();
    }

    /** The highest opioid total while it is taken, if it is an opioid. */
    public Optional<OpioidTotal> opioids() {
        return order().isEmpty()
                        || !OpioidDose.isOpioid(drug())
                        || !result.state().inForce()
                ? Optional.empty()
                : Optional.of(totalOn(opioidDay()));
    }

    private OpioidTotal totalOn(LocalDate day) {
        return OpioidTotal.today(Stream.concat(others(), Stream.of(result))
                .map(one -> one.seenOn(day))
                .toList());
    }

    private Stream<Prescription> others() {
        return chart.prescriptions().stream().filter(other -> !other.id().equals(result.id()));
    }

    /** The prescription with this step added, or else {@link InvalidForm}. */
    Prescription checked() {
        form.check();
        return result;
    }

    private Form overPrevious(Form typed) {
        Prescription was = intent.on();
        if (was == null) {
            return typed;
        }
        Form previous = OrderForm.of(was.order());
        if (intent.kind() != StepKind.RENEWED) {
            return previous.with(typed);
        }
        // A renewal keeps the directions, but never the old last day.
        Form renewal = typed.with(previous).with("lastDay", null);
        for (String field : RENEWED_FIELDS) {
            renewal = typed.fields().containsKey(field) ? renewal.with(field, typed.get(field)) : renewal;
        }
        return renewal;
    }

    /** Only a first day can lie ahead, so a prescription never has a change waiting that a hold could overtake. */
    private LocalDate readFrom() {
        Prescription was = intent.on();
        if (!intent.kind().dated()) {
            return today;
        }
        boolean notBegun = was != null && was.state() == PrescriptionState.FUTURE;
        if (was != null && notBegun && Timing.misdated(was.latest().enteredAt(), chart.now())) {
            return underAWrongClock(was.latest().enteredAt().toLocalDate());
        }
        boolean setsStart = was == null || (notBegun && intent.kind() == StepKind.CHANGED);
        LocalDate usual = was != null && setsStart ? was.start() : today;
        LocalDate from = Objects.requireNonNullElse(form.optionalDate("from"), usual);
        LocalDate earliest = was == null
                ? Objects.requireNonNullElse(chart.patient().details().birthDate(), LocalDate.MIN)
                : notBegun || was.latest().from().isAfter(today)
                        ? today
                        : was.latest().from();
        if (from.isBefore(earliest)) {
            form.reject("from", "rx.notBefore", Formats.date(earliest));
        } else if (from.isAfter(setsStart ? today.plusYears(1) : today)) {
            form.reject("from", setsStart ? "rx.tooFarAhead" : "rx.notAhead");
        } else {
            return from;
        }
        return usual;
    }

    /**
     * A clock that was set back makes a medicine look as if it had not begun, and a step from its today would replace
     * all the days on which it was taken. Nothing may stand in the way of stopping one, so that keeps the later date.
     */
    private LocalDate underAWrongClock(LocalDate lastEntered) {
        if (intent.kind() != StepKind.STOPPED) {
            form.reject("from", "clock.prescription", Formats.date(lastEntered));
        }
        return lastEntered;
    }

    private Order order(LocalDate from) {
        Prescription was = intent.on();
        if (was == null) {
            if (form.blank("drug")) {
                form.reject("drug", "form.required");
            }
            return OrderForm.read(
                    form, chart.formulary().identify(SafeNotation.line(form, "drug")), from, intent.outside());
        }
        if (intent.kind() != StepKind.CHANGED && intent.kind() != StepKind.RENEWED) {
            return was.order();
        }
        Drug drug = was.order().drug();
        if (!form.text("drug", FormReader.PARAGRAPH).equals(drug.name())) {
            form.reject("drug", "rx.sameDrug");
        }
        // The formulary may have learnt the name since. Only this step and later ones take that up.
        Drug now = chart.formulary().identify(drug.name());
        Order order = OrderForm.read(
                form, !drug.recognised() && now.recognised() ? now.alsoIn(drug.classes()) : drug, from, was.outside());
        checkIsNews(was, order, from);
        return order;
    }

    private void checkIsNews(Prescription was, Order order, LocalDate from) {
        if (intent.kind() == StepKind.CHANGED) {
            boolean moved = was.state() == PrescriptionState.FUTURE && !from.equals(was.start());
            if (order.equals(was.order()) && !moved) {
                form.reject("why", "rx.nothingChanged");
            }
            return;
        }
        LocalDate ended = was.order().lastDay();
        LocalDate ends = order.lastDay();
        if (ended != null && ends == null) {
            form.reject("lastDay", "rx.newLastDay");
        } else if (ended != null && ends != null && ends.isBefore(ended)) {
            form.reject("lastDay", "rx.notBefore", Formats.date(ended));
        }
    }

    /** A reason covers only what its writer saw, and someone else may have added a drug or an allergy meanwhile. */
    private void checkOverride(Form typed, String override) {
        List<String> seen = typed.get("seen").lines().toList();
        if (override.isEmpty()) {
            form.reject("override", "rx.overrideNeeded");
        } else if (typed.fields().containsKey("seen")
                && !warnings.stream().map(Warning::key).allMatch(seen::contains)) {
            form.reject("override", "rx.newWarning");
        }
    }

    private Prescription with(Step step) {
        Prescription was = intent.on();
        List<Step> steps = new ArrayList<>(was == null ? List.of() : was.steps());
        steps.add(step);
        return new Prescription(
                was == null ? UUID.randomUUID() : was.id(),
                chart.patient().id(),
                intent.outside(),
                List.copyOf(steps),
                today);
    }
}
