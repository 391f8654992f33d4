/** The published methods that the default is compared with, each as its paper defines it. */
@NullMarked
package health.corridor.analytics.activity.papers;

import org.jspecify.annotations.NullMarked;
