package health.corridor.installers;

import java.util.Locale;

/** The systems that have an installer. Each can be built only on its own system. */
enum Platform {
    LINUX,
    WINDOWS,
    MACOS;

    static Platform current() {
        String name = System.getProperty("os.name");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MACOS : LINUX;
    }

    /** The processor, by Debian's name for it. */
    static String processor() {
        String name = System.getProperty("os.arch");
        return switch (name) {
            case "x86_64" -> "amd64";
            case "aarch64" -> "arm64";
            default -> name;
        };
    }

    /** The system and processor in a file's name, such as {@code linux-amd64}. */
    String suffix() {
        return name().toLowerCase(Locale.ROOT) + "-" + processor();
    }
}
