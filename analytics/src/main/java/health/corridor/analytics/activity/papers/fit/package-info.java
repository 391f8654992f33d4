/** Learners of rows of numbers, which know nothing of sensors. They avoid Math.exp and Math.log, whose last bit depends on the machine. */
@NullMarked
package health.corridor.analytics.activity.papers.fit;

import org.jspecify.annotations.NullMarked;
