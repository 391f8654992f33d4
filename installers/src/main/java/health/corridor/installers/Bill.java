package health.corridor.installers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import health.corridor.analytics.activity.ActivityModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The CycloneDX bill of materials: Maven's list of libraries, checked against the jars that ship, with the runtime, the
 * models, and what {@code third-party.json} knows and the poms do not.
 */
final class Bill {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern CLASSIFIER = Pattern.compile("classifier=([\\w-]+)");

    private final ObjectNode document;
    private final ArrayNode components;
    private final Path lib;

    /** Refuses a jar that is not listed, and a listed one with no licence. */
    Bill(ObjectNode fromMaven, JsonNode known, Path lib) throws IOException {
        this.document = fromMaven;
        this.components = document.withArrayProperty("components");
        this.lib = lib;
        Set<Path> unlisted = new HashSet<>(Folders.files(lib));
        for (JsonNode each : components) {
            ObjectNode library = (ObjectNode) each;
            String name = library.path("name").asText();
            if (known.path("libraries").get(name) instanceof ObjectNode corrections) {
                library.setAll(corrections);
            }
            if (library.path("licenses").isEmpty()) {
                throw new IOException(name + " states no licence: give it one in installers/third-party.json.");
            }
            Path jar = jar(library).orElseThrow(() -> new IOException(name + " is listed, but has no jar."));
            unlisted.remove(jar);
            library.putArray("hashes")
                    .addObject()
                    .put("alg", "SHA-256")
                    .put("content", Checksums.digest("SHA-256", jar));
        }
        if (!unlisted.isEmpty()) {
            throw new IOException("The bill of materials lacks " + unlisted + ".");
        }
        known.path("bundled").forEach(components::add);
    }

    static Bill of(Build build) throws IOException {
        Path fromMaven = build.root().resolve("desktop-app/target/bom.json");
        if (!Files.exists(fromMaven)) {
            throw new IOException("Maven lists the libraries only when it is online: build without --offline.");
        }
        Bill bill = new Bill(
                (ObjectNode) JSON.readTree(fromMaven.toFile()),
                JSON.readTree(build.source("third-party.json").toFile()),
                build.app().resolve("lib"));
        bill.document.withObject("/metadata/component").put("name", "corridor");
        bill.addRuntime();
        ActivityModel.allShipped().forEach(bill::addModel);
        return bill;
    }

    List<JsonNode> components() {
        List<JsonNode> all = new ArrayList<>();
        components.forEach(all::add);
        return all;
    }

    /** The jar that a component is, if it is one. */
    Optional<Path> jar(JsonNode component) {
        Matcher classifier = CLASSIFIER.matcher(component.path("purl").asText());
        String name = component.path("name").asText() + "-"
                + component.path("version").asText() + (classifier.find() ? "-" + classifier.group(1) : "");
        return component.has("purl") ? Optional.of(lib.resolve(name + ".jar")).filter(Files::exists) : Optional.empty();
    }

    Path write(Path file) throws IOException {
        JSON.writerWithDefaultPrettyPrinter().writeValue(file.toFile(), document);
        return file;
    }

    private void addRuntime() {
        add("platform", "OpenJDK", Runtime.version().toString(), "id", Notices.GPL_WITH_EXCEPTION)
                .put("publisher", System.getProperty("java.vendor"))
                .put(
                        "description",
                        "The Java runtime, trimmed by jlink. The notices of its own parts are in its folder legal.")
                .putArray("externalReferences")
                .addObject()
                .put("type", "vcs")
                .put("url", "https://github.com/openjdk/jdk" + Runtime.version().feature() + "u");
    }

    private void addModel(ActivityModel model) {
        add(
                        "machine-learning-model",
                        "Activity model",
                        model.version(),
                        "name",
                        model.card().terms())
                .put("description", "Trained on data from: " + model.card().credit());
    }

    private ObjectNode add(String type, String name, String version, String licenceKey, String licence) {
        ObjectNode component =
                components.addObject().put("type", type).put("name", name).put("version", version);
        component.putArray("licenses").addObject().putObject("license").put(licenceKey, licence);
        return component;
    }
}
