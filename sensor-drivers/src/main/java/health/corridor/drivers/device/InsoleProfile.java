package health.corridor.drivers.device;

import health.corridor.drivers.device.text.Profile;
import health.corridor.drivers.file.text.Faults;
import health.corridor.drivers.file.text.Utf8Stream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A checked description of a home-built insole's lines. Faults are {@code BadInputException}s. Immutable. */
public final class InsoleProfile {
    private static final int MOST_BYTES = 1 << 16;

    private final String text;
    private final String name;

    private InsoleProfile(String source, String text) {
        this.text = text;
        this.name = Profile.parse(source, text).name();
    }

    /** The names that {@link #ready} knows. */
    public static List<String> readyNames() {
        return Profile.READY;
    }

    /** A profile that Corridor carries. */
    public static Optional<InsoleProfile> ready(String name) {
        return Profile.READY.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(known -> new InsoleProfile(known, Profile.readyText(known)));
    }

    /** The profile in a file of up to 64 KiB: Unicode, or else Western text from Windows. */
    public static InsoleProfile read(Path file) {
        try (InputStream in = Utf8Stream.open(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw Faults.in(file, "a profile is at most 64 KiB");
            }
            String text = new String(bytes, StandardCharsets.UTF_8);
            return new InsoleProfile(
                    file.toString(),
                    text.contains("\uFFFD") ? new String(bytes, Charset.forName("windows-1252")) : text);
        } catch (IOException e) {
            throw Faults.cannotBe("read", file, e);
        }
    }

    /** The profile that {@link #text()} gave. */
    public static InsoleProfile parse(String text) {
        return new InsoleProfile("The profile", text);
    }

    /** What it calls the insole. */
    public String name() {
        return name;
    }

    /** The whole of it, as written. */
    public String text() {
        return text;
    }
}
