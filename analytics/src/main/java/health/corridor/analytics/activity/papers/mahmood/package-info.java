/** Mahmood's methods: an SVM, and a decision tree on the same features. */
@NullMarked
package health.corridor.analytics.activity.papers.mahmood;

import org.jspecify.annotations.NullMarked;
