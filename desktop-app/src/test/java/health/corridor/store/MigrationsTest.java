package health.corridor.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MigrationsTest {
    @Test
    void theFormatVersionIsThatOfTheNewestMigration() {
        String[] files = new File("src/main/resources/health/corridor/store/migrations").list();
        assertThat(Stream.of(files)
                        .mapToInt(name -> Integer.parseInt(name.substring(1, name.indexOf('_'))))
                        .max())
                .hasValue(Migrations.LATEST);
    }
}
