package health.corridor.clinic.merge;

import health.corridor.clinic.alerts.AlertMerge;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * What a merge did, for its undoing. The component names are stored.
 *
 * @param moved the rows that came from the retired record
 * @param stamps of every row that the kept record had right after the merge
 * @param twins the assessments that it set aside, with the versions that they had before
 * @param places how far the retired record's prescriptions were moved on
 */
record Journal(
        Set<UUID> moved, Map<UUID, Integer> stamps, Map<UUID, Integer> twins, int places, AlertMerge.Trace alerts) {}
