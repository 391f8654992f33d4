package health.corridor.clinic.studio;

import health.corridor.analytics.signal.LabelSpan;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A recording's labels in sum, between its first sample and its last. Component names are the stored format.
 *
 * @param seconds by track and label, without a model's proposals
 * @param coveredS the time that has such a label on any track
 * @param proposals how many model-labelled spans await review
 */
public record LabelTotals(Map<String, Map<String, Double>> seconds, double coveredS, int proposals) {
    static LabelTotals of(List<StudySpan> spans, double fromS, double untilS) {
        List<LabelSpan> settled = spans.stream()
                .filter(span -> !span.proposed())
                .map(StudySpan::span)
                .sorted(Comparator.comparingDouble(LabelSpan::startS))
                .toList();
        Map<String, Map<String, Double>> seconds = new TreeMap<>();
        double coveredS = 0;
        double reachedS = fromS;
        for (LabelSpan span : settled) {
            double startS = Math.max(fromS, span.startS());
            double endS = Math.min(untilS, span.endS());
            if (endS > startS) {
                seconds.computeIfAbsent(span.track(), track -> new TreeMap<>())
                        .merge(span.label(), endS - startS, Double::sum);
                coveredS += Math.max(0, endS - Math.max(reachedS, startS));
                reachedS = Math.max(reachedS, endS);
            }
        }
        return new LabelTotals(seconds, coveredS, spans.size() - settled.size());
    }

    /** The seconds of each label on one track. */
    public Map<String, Double> on(String track) {
        return seconds.getOrDefault(track, Map.of());
    }
}
