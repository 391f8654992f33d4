/** Kawsar's methods: a tree, a vote among trees, and time-delay embedding. */
@NullMarked
package health.corridor.analytics.activity.papers.kawsar;

import org.jspecify.annotations.NullMarked;
