package health.corridor.testing;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Tests run in two processes, which may share a display and its mouse. Classes that open a window take turns at it. */
public final class OneAtTheScreen implements BeforeAllCallback, AfterAllCallback {
    private FileChannel turn;

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        String display = System.getenv().getOrDefault("DISPLAY", "").replaceAll("\\W", "");
        turn = FileChannel.open(
                Path.of("target/screen" + display + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        turn.lock();
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        turn.close();
    }
}
