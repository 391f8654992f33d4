/** The stream that all published methods share: samples become windows, and decisions become spans. */
@NullMarked
package health.corridor.analytics.activity.papers.window;

import org.jspecify.annotations.NullMarked;
