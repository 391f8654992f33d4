package health.corridor.installers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds the installers of the system that it runs on, in {@code installers/target}. */
public final class Packager {
    private Packager() {}

    /** Takes the checkout's folder and the version. */
    public static void main(String[] args) throws IOException {
        Build build = new Build(Path.of(args[0]).toRealPath(), args[1]);
        build.clear();
        JavaRuntime.link(build);
        Jars.collect(build);
        Bill bill = Bill.of(build);
        Path billFile = bill.write(build.app().resolve("bom.cdx.json"));
        Path notices = Files.writeString(build.app().resolve(Notices.FILE), Notices.text(build, bill));
        Files.copy(build.root().resolve("LICENSE"), build.app().resolve("LICENSE"));

        List<Path> made = new ArrayList<>(
                switch (Platform.current()) {
                    case LINUX -> Linux.pack(build);
                    case WINDOWS -> List.of(Windows.pack(build));
                    case MACOS -> List.of(MacOs.pack(build));
                });
        made.add(Files.copy(billFile, build.product(".cdx.json")));
        made.add(Files.copy(notices, build.target().resolve(Notices.FILE)));
        Checksums.write(made, build.target().resolve(Checksums.FILE));
        Folders.delete(build.work());
    }
}
