package health.corridor.installers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BillTest {
    private static final String FROM_MAVEN = """
            {"components": [{"name": "fx", "version": "2", "purl": "pkg:maven/g/fx@2?classifier=linux&type=jar"}]}
            """;
    private static final String KNOWN = """
            {"libraries": {"fx": {"licenses": [{"license": {"name": "Own terms"}}]}},
             "bundled": [{"name": "A font", "copyright": "Its maker"}]}
            """;

    @TempDir
    Path lib;

    @BeforeEach
    void makeAJar() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(lib.resolve("fx-2-linux.jar"), Map.of("create", true))) {
            Files.writeString(jar.getPath("NOTICE.txt"), "Made by somebody");
            Files.writeString(jar.getPath("License.class"), "no text");
        }
    }

    private Bill bill(String known) throws IOException {
        ObjectMapper json = new ObjectMapper();
        return new Bill((ObjectNode) json.readTree(FROM_MAVEN), json.readTree(known), lib);
    }

    @Test
    void theBillHasEachJarsHashAndTheNoticesItsLegalFiles() throws IOException {
        Bill bill = bill(KNOWN);
        assertThat(bill.components().get(0).at("/hashes/0/content").asText())
                .isEqualTo(Checksums.digest("SHA-256", lib.resolve("fx-2-linux.jar")));
        assertThat(Notices.text(new Build(lib, "1"), bill))
                .contains("fx-2-linux.jar", "Licence: Own terms", "Made by somebody", "A font", "Its maker")
                .doesNotContain("no text");
    }

    @Test
    void aLibraryWithNoLicenceStopsTheBuild() {
        assertThatIOException().isThrownBy(() -> bill("{}")).withMessageContaining("fx states no licence");
    }

    @Test
    void aJarThatIsNotListedStopsTheBuild() throws IOException {
        Files.createFile(lib.resolve("stray-1.jar"));
        assertThatIOException().isThrownBy(() -> bill(KNOWN)).withMessageContaining("stray-1.jar");
    }
}
