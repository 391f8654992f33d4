package health.corridor.drivers.source.model;

/** A vital sign at rest, and where sustained walking takes it. */
public record Response(double resting, double exerted) {
    /** The value at a strain from 0 to 1; a strain outside that range counts as its nearer end. */
    double at(double strain) {
        return resting + (exerted - resting) * Math.max(0, Math.min(1, strain));
    }
}
