package health.corridor.drivers.file;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import health.corridor.analytics.signal.Placement;
import health.corridor.drivers.file.RecordingMetadata.CellPosition;
import health.corridor.drivers.file.text.Cells;
import health.corridor.drivers.file.text.Faults;
import health.corridor.drivers.file.text.Utf8Stream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** {@code recording.json}. Unknown keys are ignored, so that additions need no new format version. */
final class MetadataFile {
    /** A constant, so that naming the file does not load Jackson for recordings that have none. */
    static final String NAME = "recording.json";

    private static final int MAX_BYTES = 1 << 20;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final Path file;
    private RecordingMetadata metadata = RecordingMetadata.empty();

    private MetadataFile(Path file) {
        this.file = file;
    }

    static RecordingMetadata read(Path file) {
        return new MetadataFile(file).parse();
    }

    static String text(RecordingMetadata metadata) {
        ObjectNode root = JSON.createObjectNode().put("format_version", RecordingMetadata.FORMAT_VERSION);
        metadata.startedAt()
                .ifPresent(start -> root.put("started_at", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(start)));
        root.put("simulated", metadata.simulated());
        ObjectNode sensors = root.putObject("sensors");
        for (Placement placement : Placement.values()) {
            ObjectNode sensor = JSON.createObjectNode();
            metadata.device(placement).ifPresent(name -> sensor.put("device", name));
            metadata.standingLoad(placement).ifPresent(load -> sensor.put("standing_load", load));
            for (CellPosition cell : metadata.cellPositions(placement)) {
                sensor.withArrayProperty("cell_positions")
                        .addArray()
                        .add(cell.across())
                        .add(cell.along());
            }
            if (!sensor.isEmpty()) {
                sensors.set(placement.id(), sensor);
            }
        }
        return root.toPrettyString() + "\n";
    }

    private RecordingMetadata parse() {
        Map<String, JsonNode> root = members(tree(), "the file");
        read(root, "format_version", this::checkVersion);
        read(root, "version", this::checkVersion);
        read(root, "started_at", this::readStart);
        read(root, "simulated", value -> {
            expect(value.isBoolean(), "simulated must be true or false, without quotes");
            metadata = metadata.withSimulated(value.booleanValue());
        });
        read(root, "sensors", sensors -> members(sensors, "sensors").forEach(this::readSensor));
        return metadata;
    }

    private JsonNode tree() {
        try (InputStream in = Utf8Stream.open(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            expect(bytes.length <= MAX_BYTES, "the file is larger than the limit of 1 MiB");
            JsonNode tree = JSON.readTree(bytes);
            expect(!tree.isMissingNode(), "the file is empty");
            return tree;
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            // Jackson's message goes on, after the cause, about its own settings.
            String cause = String.valueOf(e.getOriginalMessage()).split(": | \\(|\\R", 2)[0];
            throw Faults.at(file, place == null ? 1 : place.getLineNr(), "this is not valid JSON (" + cause + ")");
        } catch (IOException e) {
            throw Faults.cannotBe("read", file, e);
        }
    }

    private void checkVersion(JsonNode version) {
        expect(
                version.canConvertToExactIntegral() && version.doubleValue() >= 1,
                "format_version must be a whole number from 1, without quotes");
        expect(
                version.doubleValue() <= RecordingMetadata.FORMAT_VERSION,
                "the recording is in format version " + version + ", newer than version "
                        + RecordingMetadata.FORMAT_VERSION + " which this release reads; update Corridor");
    }

    private void readStart(JsonNode start) {
        // SQL puts a space before the time, and strftime leaves the colon out of the offset.
        String iso = start.asText().strip().replace(' ', 'T').replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
        try {
            metadata = metadata.withStartedAt(OffsetDateTime.parse(iso, DateTimeFormatter.ISO_ZONED_DATE_TIME));
        } catch (DateTimeParseException e) {
            throw Faults.in(file, "started_at must be a time with its offset, such as 2026-03-14T09:30:00+01:00");
        }
    }

    private void readSensor(String id, JsonNode sensor) {
        Placement placement = Placement.ofId(id)
                .orElseThrow(() -> Faults.in(file, "sensors has " + Faults.quote(id) + ", which is not a placement"));
        Map<String, JsonNode> members = members(sensor, id);
        read(members, "device", name -> {
            expect(name.isTextual(), "the device of " + id + " must be text");
            metadata = metadata.withDevice(placement, name.textValue());
        });
        read(members, "standing_load", load -> {
            expect(
                    load.doubleValue() > 0 && Double.isFinite(load.doubleValue()),
                    "the standing_load of " + id + " must be a number above 0, without quotes");
            metadata = metadata.withStandingLoad(placement, load.doubleValue());
        });
        read(members, "cell_positions", cells -> readCells(placement, cells));
    }

    private void readCells(Placement placement, JsonNode cells) {
        String rule =
                "the cell_positions of " + placement.id() + " must be a list of [across, along], each from 0 to 1";
        expect(cells.isArray(), rule);
        List<CellPosition> positions = new ArrayList<>();
        for (JsonNode cell : cells) {
            expect(cell.size() == 2 && isShare(cell.path(0)) && isShare(cell.path(1)), rule);
            positions.add(
                    new CellPosition(cell.get(0).doubleValue(), cell.get(1).doubleValue()));
        }
        if (!positions.isEmpty()) {
            metadata = metadata.withCellPositions(placement, positions);
        }
    }

    private static boolean isShare(JsonNode value) {
        return value.isNumber() && value.doubleValue() >= 0 && value.doubleValue() <= 1;
    }

    /** An object's members by tidied name, without the null ones. */
    private Map<String, JsonNode> members(JsonNode object, String what) {
        expect(object.isObject(), what + " must be a JSON object");
        Map<String, JsonNode> members = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            String name = Cells.name(member.getKey().replaceAll("(?<=[a-z])(?=[A-Z])", "_"));
            expect(members.put(name, member.getValue()) == null, "the key " + Faults.quote(name) + " stands twice");
        }
        members.values().removeIf(JsonNode::isNull);
        return members;
    }

    private static void read(Map<String, JsonNode> members, String name, Consumer<JsonNode> reader) {
        Optional.ofNullable(members.get(name)).ifPresent(reader);
    }

    private void expect(boolean holds, String cause) {
        if (!holds) {
            throw Faults.in(file, cause);
        }
    }
}
