package health.corridor.app;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/**
 * Java's archive of the classes that the window uses, which saves reading and verifying them at every start. It holds
 * code, so it lies beside the jar and nowhere less trusted. Java ignores one that does not fit.
 */
record ClassArchive(Path jar) {
    /** Makes the archive from a list of classes. A package does so when it is installed, since its users cannot. */
    public static void main(String[] args) throws IOException, InterruptedException {
        ClassArchive classes = of(System.getProperty("java.class.path")).orElseThrow();
        System.exit(classes.make(WindowProcess.java(), Path.of(args[0])).waitFor());
    }

    /** Empty unless the class path is one jar that has its archive, or lies where one may be written. */
    static Optional<ClassArchive> of(String classPath) {
        return Optional.of(classPath)
                .filter(path -> path.endsWith(".jar") && !path.contains(File.pathSeparator))
                .map(path -> Path.of(path).toAbsolutePath())
                .map(ClassArchive::new)
                .filter(classes -> classes.current() || classes.writable());
    }

    /** The options that use the archive or, until there is one, list the classes for it. */
    List<String> options() {
        return current()
                ? List.of("-XX:SharedArchiveFile=" + archive(), "-Xlog:cds*=off")
                : List.of("-XX:DumpLoadedClassList=" + list());
    }

    /** Starts making a missing archive. That takes a few seconds, which nobody waits for. */
    void makeLater(String java) {
        if (current() || !Files.exists(list())) {
            return;
        }
        try {
            make(java, list());
        } catch (IOException e) {
            LoggerFactory.getLogger(ClassArchive.class).warn("No class archive was made", e);
        }
    }

    Path archive() {
        return jar.resolveSibling("window-" + Runtime.version() + ".jsa");
    }

    private Process make(String java, Path list) throws IOException {
        return new ProcessBuilder(
                        java,
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + list,
                        "-XX:SharedArchiveFile=" + archive(),
                        "-cp",
                        jar.toString())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
    }

    /** A macOS bundle is sealed, and a file added to it would break the seal. */
    private boolean writable() {
        Path folder = jar.resolveSibling("");
        return Files.isWritable(folder) && !folder.endsWith(Path.of("Contents", "app"));
    }

    private Path list() {
        return jar.resolveSibling("window-classes.txt");
    }

    private boolean current() {
        return archive().toFile().lastModified() > jar.toFile().lastModified();
    }
}
