package health.corridor.exchange.sets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** A tree of folders that is filled under a hidden name, and removed unless it is published. */
final class Staging implements AutoCloseable {
    private final Path folder;

    Staging(Path parent) throws IOException {
        folder = Files.createDirectory(parent.resolve(".partial-" + UUID.randomUUID()));
    }

    Path folder() {
        return folder;
    }

    /** Gives the tree this name or, if it is taken, the first free one of {@code name-2}, {@code name-3} and so on. */
    Path publish(String name) throws IOException {
        Path target = folder.resolveSibling(name);
        for (int n = 2; Files.exists(target, LinkOption.NOFOLLOW_LINKS); n++) {
            target = folder.resolveSibling(name + "-" + n);
        }
        return Files.move(folder, target);
    }

    @Override
    public void close() throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        List<Path> deepestFirst;
        try (Stream<Path> tree = Files.walk(folder)) {
            deepestFirst = tree.sorted(Comparator.reverseOrder()).toList();
        }
        for (Path path : deepestFirst) {
            Files.delete(path);
        }
    }
}
