package health.corridor.clinic.studio;

import health.corridor.clinic.core.Gate;

/** The researcher's use cases. */
public record Studio(Studies studies, Recordings recordings, Scripts scripts) {
    /** The use cases behind a gate. */
    public Studio(Gate gate) {
        this(new Studies(gate), new Recordings(gate), new Scripts(gate));
    }
}
