package health.corridor.exchange.sets;

import health.corridor.drivers.convert.Answers;
import java.nio.file.Path;

/** A file, folder or zip to import, and what the user has said about it. */
public record Source(Path path, Answers answers) {}
