package health.corridor.testing;

import health.corridor.clinic.core.Form;
import health.corridor.clinic.patients.Patient;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** For tests that share one clinic, each with a patient of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class SharedClinic {
    protected TestClinic records;
    protected Patient patient;

    @BeforeAll
    void openClinic(@TempDir Path folder) {
        records = new TestClinic(folder);
    }

    @BeforeEach
    void addPatient() {
        patient = records.addPractice(Form.EMPTY);
    }

    @AfterAll
    void closeClinic() {
        records.close();
    }
}
