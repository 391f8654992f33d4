import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Fetches the pinned Maven once and prints its folder. It is Java so that a JDK is all a machine needs.
 * MAVEN_ZIP_URL names another copy of the same zip, for machines that cannot reach Apache's archive.
 */
final class FetchMaven {
    private static final String NAME = "apache-maven-3.9.9";
    private static final String ARCHIVE = "https://archive.apache.org/dist/maven/maven-3/3.9.9/binaries/";
    private static final String SHA_512 =
            "8beac8d11ef208f1e2a8df0682b9448a9a363d2ad13ca74af43705549e72e74c9378823bf689287801cbbfc2f6ea9596201d19ccacfdfb682ee8a2ff4c4418ba";
    private static final int MAX_BYTES = 64 << 20;
    private static final int TIMEOUT_MS = 60_000;

    private FetchMaven() {}

    public static void main(String[] args) throws NoSuchAlgorithmException {
        Path home = Path.of(System.getProperty("user.home"), ".m2", "corridor", NAME);
        String url = System.getenv().getOrDefault("MAVEN_ZIP_URL", ARCHIVE + NAME + "-bin.zip");
        try {
            if (!Files.isDirectory(home)) {
                System.err.println("Fetching " + url);
                unpack(verified(download(url)), home);
            }
            System.out.println(home);
        } catch (IOException e) {
            System.err.println("Maven could not be fetched (" + e + "). Install Maven 3.8 or newer and try again.");
            System.exit(1);
        }
    }

    private static byte[] download(String url) throws IOException {
        URLConnection connection = URI.create(url).toURL().openConnection();
        connection.setConnectTimeout(TIMEOUT_MS);
        connection.setReadTimeout(TIMEOUT_MS);
        try (InputStream in = connection.getInputStream()) {
            return in.readNBytes(MAX_BYTES);
        }
    }

    private static byte[] verified(byte[] zip) throws IOException, NoSuchAlgorithmException {
        byte[] digest = MessageDigest.getInstance("SHA-512").digest(zip);
        if (!HexFormat.of().formatHex(digest).equals(SHA_512)) {
            throw new IOException("the download does not have the pinned SHA-512");
        }
        return zip;
    }

    /** Unpacks beside the target and renames, so that an interrupted run leaves no half of a Maven. */
    private static void unpack(byte[] zip, Path home) throws IOException {
        Path scratch = Files.createTempDirectory(Files.createDirectories(home.getParent()), "unpacking");
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (!entry.isDirectory()) {
                    Path file = scratch.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(in, file);
                }
            }
        }
        Files.move(scratch.resolve(NAME), home);
        Files.delete(scratch);
    }
}
