package health.corridor.analytics.gait;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Cuts a list wherever two neighbours do not belong together. */
final class Runs {
    private Runs() {}

    static <T> List<List<T>> of(List<T> items, BiPredicate<T, T> together) {
        List<List<T>> runs = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= items.size(); end++) {
            if (end == items.size() || !together.test(items.get(end - 1), items.get(end))) {
                runs.add(items.subList(first, end));
                first = end;
            }
        }
        return runs;
    }
}
