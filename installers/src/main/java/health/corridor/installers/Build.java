package health.corridor.installers;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of the packager: where its parts lie, and what its products are called. */
record Build(Path root, String version) {
    /** A committed file, named from {@code installers}. */
    Path source(String name) {
        return root.resolve("installers").resolve(name);
    }

    Path target() {
        return source("target");
    }

    Path work() {
        return target().resolve("work");
    }

    /** The jars and the legal files, which become the image's folder {@code app}. */
    Path app() {
        return work().resolve("app");
    }

    Path runtime() {
        return work().resolve("runtime");
    }

    Path product(String extension) {
        return target().resolve("corridor-" + version + "-" + Platform.current().suffix() + extension);
    }

    /** The version without a qualifier such as {@code -SNAPSHOT}, which Windows and macOS refuse. */
    String numbers() {
        return version.split("-", 2)[0];
    }

    /** Removes what an earlier run left, of any version: jlink and jpackage replace nothing. */
    void clear() throws IOException {
        String ours = "{work,Corridor,corridor[-_]*," + Notices.FILE + "," + Checksums.FILE + "}";
        try (DirectoryStream<Path> earlier = Files.newDirectoryStream(target(), ours)) {
            for (Path path : earlier) {
                Folders.delete(path);
            }
        }
        Files.createDirectories(app());
    }

    /** Runs jpackage on the application and its runtime, with these options besides. */
    void jpackage(List<?>... options) throws IOException {
        List<Object> command = new ArrayList<>(List.of(Tools.jdk("jpackage"), "--name", "Corridor"));
        command.addAll(List.of("--vendor", "Corridor", "--copyright", "The Corridor project"));
        command.addAll(List.of("--description", "Supervised walk tests and symptom records"));
        command.addAll(List.of("--input", app(), "--main-jar", "corridor.jar", "--runtime-image", runtime()));
        List.of(options).forEach(command::addAll);
        Tools.run(work(), command.toArray());
    }
}
