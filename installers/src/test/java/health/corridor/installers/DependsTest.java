package health.corridor.installers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class DependsTest {
    @Test
    void aLibraryBecomesItsPackageUnderEachOfItsNames() throws IOException {
        assertThat(Depends.of(Set.of("libasound.so.2", "libjpeg.so.62", "libm.so.6"), 34)
                        .split(", "))
                .contains("libasound2t64 | libasound2", "libjpeg62-turbo | libjpeg62", "libc6 (>= 2.34)")
                .contains("libgtk-3-0t64 | libgtk-3-0")
                .doesNotContain("libjpeg8");
    }

    @Test
    void aLibraryWithNoKnownPackageStopsTheBuild() {
        assertThatIOException()
                .isThrownBy(() -> Depends.of(Set.of("libnew.so.1"), 34))
                .withMessageContaining("libnew.so.1");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theLibrariesOfARealBinaryAreRead() throws IOException {
        assertThat(Elf.needed(Files.readAllBytes(Path.of(System.getProperty("java.home"), "lib", "libnio.so"))))
                .contains("libnet.so", "libc.so.6")
                .doesNotContain("libnio.so");
        assertThatIOException().isThrownBy(() -> Elf.needed(new byte[100]));
    }
}
