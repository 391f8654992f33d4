package health.corridor.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
    @Test
    void onlyAnArchiveThatIsNewerThanTheJarIsUsed(@TempDir Path folder) throws IOException {
        Path jar = Files.setLastModifiedTime(Files.createFile(folder.resolve("a.jar")), FileTime.fromMillis(2000));
        ClassArchive classes = ClassArchive.of(jar.toString()).orElseThrow();
        assertThat(classes.options().get(0)).startsWith("-XX:DumpLoadedClassList");

        Files.setLastModifiedTime(Files.createFile(classes.archive()), FileTime.fromMillis(1000));
        assertThat(classes.options().get(0)).startsWith("-XX:DumpLoadedClassList");
        Files.setLastModifiedTime(classes.archive(), FileTime.fromMillis(3000));
        assertThat(classes.options()).contains("-XX:SharedArchiveFile=" + classes.archive());
        assertThat(ClassArchive.of(folder + File.pathSeparator + jar)).isEmpty();
    }

    @Test
    void whereNothingMayBeWrittenAnArchiveIsUsedButNeverMade(@TempDir Path folder) throws IOException {
        Path bundle = Files.createDirectories(folder.resolve("Corridor.app/Contents/app"));
        Path jar = Files.setLastModifiedTime(Files.createFile(bundle.resolve("a.jar")), FileTime.fromMillis(2000));
        assertThat(ClassArchive.of(jar.toString())).isEmpty();

        Path archive = Files.createFile(new ClassArchive(jar).archive());
        assertThat(ClassArchive.of(jar.toString()).orElseThrow().options())
                .contains("-XX:SharedArchiveFile=" + archive);
    }
}
