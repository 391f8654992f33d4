package health.corridor.analytics.signal;

/**
 * What someone was doing on one track during a stretch of a recording.
 *
 * @param origin who said so: {@code person}, {@code script} or {@code model}; empty when not stated
 */
public record LabelSpan(double startS, double endS, String track, String label, String origin) {}
