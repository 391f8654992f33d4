package health.corridor.ui.paper;

import health.corridor.clinic.Clinic;
import health.corridor.clinic.patients.Patient;
import health.corridor.exchange.archive.RecordZip;
import health.corridor.text.Messages;
import health.corridor.ui.kit.LongJob;
import health.corridor.ui.kit.Workspace;
import java.util.concurrent.CancellationException;

/** Exports that take long enough to show their progress. Call these on the JavaFX thread. */
public final class Exports {
    private Exports() {}

    /** Asks where to, and saves a patient's whole record. */
    public static void saveWholeRecord(Workspace workspace, LongJob job, Patient patient) {
        Clinic clinic = workspace.clinic();
        workspace
                .dialogs()
                .chooseTarget(RecordZip.fileName(patient, clinic.timing().now()))
                .ifPresent(file -> job.run(
                        progress -> RecordZip.write(file, clinic.disclosures().wholeRecord(patient.id()), progress),
                        workspace.go()::tell,
                        failure -> failed(workspace, failure)));
    }

    /** Says why an export ended early. Cancelling it is no failure. */
    public static void failed(Workspace workspace, Throwable failure) {
        if (failure instanceof CancellationException) {
            workspace.go().tell(Messages.text("importing.exportCancelled"));
        } else {
            workspace.go().fail(failure);
        }
    }
}
