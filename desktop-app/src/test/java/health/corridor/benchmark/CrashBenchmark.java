package health.corridor.benchmark;

import health.corridor.mishaps.Kills;
import health.corridor.mishaps.Kills.Work;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.logging.LogManager;
import java.util.stream.Stream;

/**
 * {@code DIR [KILLS [WORK...]]} kills a process 50 times in each of a walk test, an import, a backup and an upgrade, or
 * as often in the kinds of work that are named. It stops at the first loss, and leaves that folder.
 */
public final class CrashBenchmark {
    private static final int WITHIN_MS = 3000;

    private CrashBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        LogManager.getLogManager().reset();
        List<Work> kinds = args.length > 2
                ? Stream.of(args).skip(2).map(Work::valueOf).toList()
                : List.of(Work.WALK, Work.IMPORT, Work.BACKUP, Work.UPGRADE);
        for (Work work : kinds) {
            Kills.Count count = new Kills(Path.of(args[0]), work.ordinal(), WITHIN_MS)
                    .during(work, args.length > 1 ? Integer.parseInt(args[1]) : 50);
            System.out.printf(
                    Locale.ROOT,
                    "%s: %d kills inside it and %d between rounds; all %d acknowledged writes are there%n",
                    work,
                    count.inside(),
                    count.between(),
                    count.acknowledged());
        }
    }
}
