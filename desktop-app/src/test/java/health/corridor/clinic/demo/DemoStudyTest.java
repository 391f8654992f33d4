package health.corridor.clinic.demo;

import static org.assertj.core.api.Assertions.assertThat;

import health.corridor.clinic.studio.Studio;
import health.corridor.testing.SharedClinic;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class DemoStudyTest extends SharedClinic {
    @Test
    void theStudyIsAddedOnceAndNothingInItCanBeTrainedOn() {
        Studio studio = records.clinic.studio();

        new DemoStudy(studio).fill();
        new DemoStudy(studio).fill();

        assertThat(studio.studies().all()).hasSize(1);
        UUID study = studio.studies().all().get(0).id();
        assertThat(studio.recordings().ofStudy(study))
                .hasSize(2)
                .allMatch(recording -> recording.opens() && !recording.usable());
    }
}
