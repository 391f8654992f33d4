package health.corridor.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** ZIP files, read back. */
public final class Zips {
    private Zips() {}

    /** Every entry's bytes, by name. */
    public static Map<String, byte[]> read(Path file) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    /** A CSV entry's rows, by heading. */
    public static List<Map<String, String>> table(Map<String, byte[]> entries, String name) {
        return CsvReader.builder().ofNamedCsvRecord(new String(entries.get(name), UTF_8).substring(1)).stream()
                .map(row -> row.getFieldsAsMap())
                .toList();
    }
}
