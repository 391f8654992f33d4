/** What every method of activity recognition has in common, so that one trainer, scorer and classifier serve all. */
@NullMarked
package health.corridor.analytics.activity.method;

import org.jspecify.annotations.NullMarked;
