package health.corridor.installers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({"0.1.0, 0.1.0, 1.1.0, 0.1.0", "1.0.0-SNAPSHOT, 1.0.0, 2.0.0, 1.0.0~SNAPSHOT"})
    void eachSystemGetsAVersionThatItAccepts(String version, String windows, String macOs, String debian) {
        Build build = new Build(root, version);
        assertThat(List.of(build.numbers(), MacOs.bundleVersion(build), DebianPackage.version(build)))
                .containsExactly(windows, macOs, debian);
    }

    @Test
    void aRunRemovesEarlierProductsAndLeavesMavensFiles() throws IOException {
        Build build = new Build(root, "0.2.0");
        Files.createDirectories(build.target().resolve("Corridor/bin"));
        for (String name : List.of("corridor_0.1.0_amd64.deb", "corridor-0.1.0.tar.gz", "installers-0.2.0.jar")) {
            Files.createFile(build.target().resolve(name));
        }
        build.clear();
        assertThat(build.target().toFile().list()).containsExactlyInAnyOrder("installers-0.2.0.jar", "work");
    }

    @Test
    void checksumsAreWrittenAsSha256sumReadsThem() throws IOException {
        Checksums.write(List.of(Files.writeString(root.resolve("a b"), "abc")), root.resolve("sums"));
        assertThat(root.resolve("sums"))
                .hasContent("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  a b\n");
    }
}
