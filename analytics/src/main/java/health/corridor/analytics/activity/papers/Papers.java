package health.corridor.analytics.activity.papers;

import health.corridor.analytics.activity.method.Method;
import health.corridor.analytics.activity.papers.antos.HmmMethod;
import health.corridor.analytics.activity.papers.kawsar.EmbeddingMethod;
import health.corridor.analytics.activity.papers.kawsar.TreeMethod;
import health.corridor.analytics.activity.papers.kawsar.VoteMethod;
import health.corridor.analytics.activity.papers.mahmood.SvmMethod;
import health.corridor.analytics.activity.papers.mahmood.SvmTreeMethod;
import health.corridor.analytics.activity.papers.wang.EnergyMethod;
import java.util.List;

/** The published methods. */
public final class Papers {
    private Papers() {}

    /** All of them, in the manual's order. */
    public static List<Method> all() {
        return List.of(
                new TreeMethod(),
                new VoteMethod(),
                new EmbeddingMethod(),
                new SvmMethod(),
                new SvmTreeMethod(),
                new HmmMethod(),
                new EnergyMethod());
    }
}
