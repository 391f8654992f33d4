package health.corridor.clinic.studio;

import health.corridor.drivers.file.RecordingMetadata;

/**
 * What is said of a recording when it is stored.
 *
 * @param source the kit, or the tool whose export it is
 * @param metadata its start, its devices, and whether it is simulated
 */
public record Provenance(String name, Purpose purpose, String source, RecordingMetadata metadata) {}
