/** Learners of rows of numbers, which know nothing of sensors. They use Commons Math's pure-Java exp and log, which give the same bits on any machine. */
@NullMarked
package health.corridor.analytics.activity.papers.fit;

import org.jspecify.annotations.NullMarked;
