package health.corridor.exchange.sets;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import health.corridor.analytics.signal.Channel;
import health.corridor.analytics.signal.LabelSpan;
import health.corridor.clinic.studio.StudyRecording;
import health.corridor.clinic.studio.StudySpan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A set's labels for Label Studio, after its "Time Series Labeling" template: a task for each recording, and the
 * labelling configuration that they share. Model-labelled spans are predictions, and all others annotations.
 */
final class LabelStudio {
    private static final String FOLDER = "label-studio";
    private static final String SERIES = "ts";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Map<String, List<String>> offered;
    private final Map<String, Set<String>> used = new LinkedHashMap<>();
    private final List<Overview.Column> columns;
    private final List<ObjectNode> tasks = new ArrayList<>();

    /** A project has one configuration, so every task's table has the columns of the whole set. */
    LabelStudio(Map<String, List<String>> labelsByTrack, List<StudyRecording> recordings) {
        offered = labelsByTrack;
        columns = recordings.stream()
                .flatMap(recording -> recording.sensors().stream())
                .flatMap(sensor -> Stream.of(Channel.ACCELERATION, Channel.ROTATION, Channel.PRESSURE)
                        .filter(sensor.layout()::has)
                        .map(channel -> new Overview.Column(sensor.placement(), channel)))
                .distinct()
                .sorted(Comparator.comparing(Overview.Column::placement).thenComparing(Overview.Column::channel))
                .toList();
        labelsByTrack.keySet().forEach(this::labelsOf);
    }

    Overview overview(double startS, double durationS) {
        return new Overview(columns, startS, durationS);
    }

    /** Writes one recording's table, and keeps its task. */
    void add(Path set, String person, String recording, Overview overview, List<LabelSpan> labels) throws IOException {
        String table = person + "_" + recording + ".csv";
        overview.write(Files.createDirectories(set.resolve(FOLDER)).resolve(table));
        ObjectNode task = JSON.createObjectNode();
        task.putObject("data")
                .put("csv", "/data/local-files/?d=" + FOLDER + "/" + table)
                .put("person", person)
                .put("recording", recording);
        ArrayNode settled = JSON.createArrayNode();
        ArrayNode proposed = JSON.createArrayNode();
        for (LabelSpan span : labels) {
            ObjectNode region = region(span, settled.size() + proposed.size());
            (StudySpan.MODEL.equals(span.origin()) ? proposed : settled).add(region);
        }
        if (!settled.isEmpty()) {
            task.putArray("annotations").addObject().set("result", settled);
        }
        if (!proposed.isEmpty()) {
            task.putArray("predictions")
                    .addObject()
                    .put("model_version", "corridor")
                    .set("result", proposed);
        }
        tasks.add(task);
    }

    private ObjectNode region(LabelSpan span, int index) {
        labelsOf(span.track()).add(span.label());
        ObjectNode region = JSON.createObjectNode()
                .put("id", "span" + (index + 1))
                .put("from_name", control(span.track()))
                .put("to_name", SERIES)
                .put("type", "timeserieslabels");
        region.putObject("value")
                .put("start", span.startS())
                .put("end", span.endS())
                .put("instant", false)
                .putArray("timeserieslabels")
                .add(span.label());
        return region;
    }

    private Set<String> labelsOf(String track) {
        return used.computeIfAbsent(track, first -> new LinkedHashSet<>(offered.getOrDefault(track, List.of())));
    }

    /** A track's own name where it can be a tag's, and otherwise its number, which no such name looks like. */
    private String control(String track) {
        return track.matches("[a-z][a-z0-9_]*") && !track.equals(SERIES)
                ? track
                : "Track" + (List.copyOf(used.keySet()).indexOf(track) + 1);
    }

    void finish(Path set) throws IOException {
        tasks.sort(Comparator.comparing(task -> task.at("/data/csv").asText()));
        JSON.writerWithDefaultPrettyPrinter()
                .writeValue(set.resolve(FOLDER).resolve("tasks.json").toFile(), tasks);
        Files.writeString(set.resolve(FOLDER).resolve("config.xml"), configuration());
    }

    private String configuration() {
        StringBuilder xml = new StringBuilder("<View>\n");
        used.forEach((track, labels) -> {
            xml.append("  <Header value=\"%s\"/>\n".formatted(escaped(track)));
            xml.append("  <TimeSeriesLabels name=\"%s\" toName=\"%s\">\n".formatted(control(track), SERIES));
            labels.forEach(label -> xml.append("    <Label value=\"%s\"/>\n".formatted(escaped(label))));
            xml.append("  </TimeSeriesLabels>\n");
        });
        xml.append("  <TimeSeries name=\"%s\" valueType=\"url\" value=\"$csv\" sep=\",\" timeColumn=\"%s\">\n"
                .formatted(SERIES, Overview.TIME));
        columns.forEach(
                column -> xml.append("    <Channel column=\"%1$s\" legend=\"%1$s\"/>\n".formatted(column.name())));
        return xml.append("  </TimeSeries>\n</View>\n").toString();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
