/** How a published method is trained on whatever sensors there are, and chooses a classifier for those present. */
@NullMarked
package health.corridor.analytics.activity.papers.panel;

import org.jspecify.annotations.NullMarked;
