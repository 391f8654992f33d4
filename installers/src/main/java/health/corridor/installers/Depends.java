package health.corridor.installers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Map.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The packages that a runtime needs, read from its native code: a distribution's JDK links to libraries that another
 * vendor's carries inside. Where Debian and Ubuntu, or their releases, name a package differently, either will do.
 */
final class Depends {
    private static final Pattern GLIBC = Pattern.compile("GLIBC_2\\.(\\d+)");
    private static final Pattern OF_GLIBC = Pattern.compile("(ld-linux.*|lib(c|m|dl|rt|pthread))\\.so\\.\\d");
    private static final int JAVAFX_GLIBC = 17;
    private static final Map<String, String> PACKAGES = Map.ofEntries(
            entry("libX11.so.6", "libx11-6"),
            entry("libXext.so.6", "libxext6"),
            entry("libXi.so.6", "libxi6"),
            entry("libXrender.so.1", "libxrender1"),
            entry("libXtst.so.6", "libxtst6"),
            entry("libasound.so.2", "libasound2t64 | libasound2"),
            entry("libfreetype.so.6", "libfreetype6"),
            entry("libgcc_s.so.1", "libgcc-s1"),
            entry("libgif.so.7", "libgif7"),
            entry("libharfbuzz.so.0", "libharfbuzz0b"),
            entry("libjpeg.so.62", "libjpeg62-turbo | libjpeg62"),
            entry("libjpeg.so.8", "libjpeg8"),
            entry("liblcms2.so.2", "liblcms2-2"),
            entry("libpng16.so.16", "libpng16-16t64 | libpng16-16"),
            entry("libstdc++.so.6", "libstdc++6"),
            entry("libz.so.1", "zlib1g"));

    /** What JavaFX, TinyB and printing load. Their native code lies inside jars, or looks libraries up by name. */
    private static final List<String> OF_THE_JARS = List.of(
            "libgtk-3-0t64 | libgtk-3-0",
            "libglib2.0-0t64 | libglib2.0-0",
            "libcups2t64 | libcups2",
            "libpangoft2-1.0-0",
            "libfreetype6",
            "libstdc++6",
            "libx11-6",
            "libxtst6",
            "fontconfig");

    private Depends() {}

    static String of(Path runtime) throws IOException {
        Set<String> own = new HashSet<>();
        Set<String> needed = new HashSet<>();
        int glibc = JAVAFX_GLIBC;
        for (Path file : Folders.files(runtime)) {
            String name = file.getFileName().toString();
            if (name.endsWith(".so") || name.equals("java")) {
                byte[] code = Files.readAllBytes(file);
                own.add(name);
                needed.addAll(Elf.needed(code));
                glibc = GLIBC.matcher(new String(code, ISO_8859_1))
                        .results()
                        .mapToInt(version -> Integer.parseInt(version.group(1)))
                        .reduce(glibc, Math::max);
            }
        }
        needed.removeAll(own);
        return of(needed, glibc);
    }

    static String of(Set<String> libraries, int glibcMinor) throws IOException {
        Set<String> packages = new TreeSet<>(OF_THE_JARS);
        packages.add("libc6 (>= 2." + glibcMinor + ")");
        for (String library : libraries) {
            if (PACKAGES.containsKey(library)) {
                packages.add(PACKAGES.get(library));
            } else if (!OF_GLIBC.matcher(library).matches()) {
                throw new IOException("This JDK needs " + library + ": add its package to Depends.java.");
            }
        }
        return String.join(", ", packages);
    }
}
