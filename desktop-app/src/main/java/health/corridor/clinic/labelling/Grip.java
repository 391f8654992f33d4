package health.corridor.clinic.labelling;

/** The part of a span that is being moved. */
public enum Grip {
    START,
    END,
    WHOLE;

    /** Where that part of a span lies. A whole span is held by its start. */
    public double timeS(Span span) {
        return this == END ? span.endS() : span.startS();
    }
}
