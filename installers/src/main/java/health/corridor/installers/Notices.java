package health.corridor.installers;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The third-party notices: each part of the bill, the legal files inside its jar, and each licence in full. */
final class Notices {
    static final String FILE = "THIRD-PARTY-NOTICES.txt";
    static final String GPL_WITH_EXCEPTION = "GPL-2.0-with-classpath-exception";

    private static final Pattern LEGAL_FILE =
            Pattern.compile("(?i).*(licen[sc]e|notice|copying|copyright)(\\.txt|\\.md)?");
    private static final String OPENING = """
            Third-party notices for Corridor %s

            Corridor is under the Apache License 2.0. It ships with the works below, each under its own terms.
            Each library is a jar of its own in the folder lib, which you may replace with another build.
            Its source is at the address given.
            """;

    private Notices() {}

    static String text(Build build, Bill bill) throws IOException {
        StringBuilder text = new StringBuilder(OPENING.formatted(build.version()));
        Set<String> licences = new TreeSet<>();
        Map<String, List<String>> placesByText = new LinkedHashMap<>();
        for (JsonNode component : bill.components()) {
            if (!component.path("group").asText().equals("health.corridor")) {
                Optional<Path> jar = bill.jar(component);
                text.append(entry(component, jar));
                licences.addAll(component.path("licenses").findValuesAsText("id"));
                if (jar.isPresent()) {
                    addLegalFiles(jar.get(), placesByText);
                }
            }
        }
        placesByText.forEach((words, places) -> text.append(section(String.join("\n", places), words)));
        for (String licence : licences) {
            text.append(section(licence, fullText(build, licence)));
        }
        return text.toString();
    }

    private static String entry(JsonNode component, Optional<Path> jar) {
        List<String> lines = new ArrayList<>();
        lines.add(jar.map(file -> file.getFileName().toString())
                .orElse(component.path("name").asText() + " "
                        + component.path("version").asText())
                .strip());
        Stream.of("description", "publisher", "copyright")
                .filter(field -> component.has(field) && !(jar.isPresent() && field.equals("description")))
                .forEach(field -> lines.add(component.path(field).asText()));
        for (JsonNode licence : component.path("licenses").findValues("license")) {
            lines.add("Licence: "
                    + licence.path(licence.has("id") ? "id" : "name").asText());
        }
        for (JsonNode reference : component.path("externalReferences")) {
            if (Set.of("vcs", "website").contains(reference.path("type").asText())) {
                lines.add(reference.path("url").asText());
            }
        }
        return "\n" + String.join("\n    ", lines.stream().distinct().toList()) + "\n";
    }

    private static void addLegalFiles(Path jar, Map<String, List<String>> placesByText) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            for (String entry : Jars.entries(jar).stream()
                    .filter(LEGAL_FILE.asMatchPredicate())
                    .toList()) {
                String words = new String(Files.readAllBytes(zip.getPath(entry)), UTF_8).replace("\r", "");
                placesByText
                        .computeIfAbsent(words.strip(), first -> new ArrayList<>())
                        .add(jar.getFileName() + ": " + entry);
            }
        }
    }

    private static String fullText(Build build, String licence) throws IOException {
        if (licence.equals(GPL_WITH_EXCEPTION)) { // SPDX has no text for the pair
            return Files.readString(build.runtime().resolve("legal/java.base/LICENSE"));
        }
        try (InputStream spdx = Notices.class.getResourceAsStream("/licenses/" + licence + ".txt")) {
            if (spdx == null) {
                throw new IOException("There is no text for the licence " + licence + ".");
            }
            return new String(spdx.readAllBytes(), UTF_8);
        }
    }

    private static String section(String title, String words) {
        String rule = "=".repeat(100);
        return String.join("\n", "", rule, title, rule, "", words.strip(), "");
    }
}
