package health.corridor.installers;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Makes the trimmed runtime. It keeps its {@code java} command, which runs the window's own process. */
final class JavaRuntime {
    private static final List<String> MODULES = List.of(
            // What the jars refer to, less the compiler, agents and Flight Recorder, which they can do without.
            "java.desktop", // printing, sound and fonts; it brings XML
            "java.management",
            "java.naming",
            "java.scripting",
            "java.sql",
            "jdk.security.auth", // D-Bus asks for the user's id
            "jdk.net",
            "jdk.unsupported",
            // What Java looks up by name.
            "jdk.accessibility",
            "jdk.charsets", // tables saved in other encodings
            "jdk.crypto.ec", // X25519
            "jdk.localedata",
            "jdk.random",
            "jdk.zipfs");

    private JavaRuntime() {}

    static void link(Build build) throws IOException {
        ModuleFinder jdk = ModuleFinder.ofSystem();
        String modules = MODULES.stream()
                .filter(name -> jdk.find(name).isPresent()) // later JDKs have moved some into java.base
                .collect(Collectors.joining(","));
        // On Linux, stripping native code as well takes objcopy. Without it the runtime is only larger.
        String strip = Platform.current() != Platform.LINUX || Tools.onPath("objcopy")
                ? "--strip-debug"
                : "--strip-java-debug-attributes";
        Tools.run(
                build.work(),
                Tools.jdk("jlink"),
                "--add-modules=" + modules,
                strip,
                "--no-header-files",
                "--no-man-pages",
                "--output=" + build.runtime());
        // jlink leaves out the archive of Java's own classes, without which every command starts more slowly.
        Tools.run(build.work(), java(build), "-Xshare:dump");
    }

    static Path java(Build build) {
        return Tools.program(build.runtime(), "java");
    }
}
