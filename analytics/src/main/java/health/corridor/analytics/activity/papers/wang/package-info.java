/** Wang's method: levels of a gyroscope's energy. */
@NullMarked
package health.corridor.analytics.activity.papers.wang;

import org.jspecify.annotations.NullMarked;
