/** The method of Antos, Albert and Kording: an SVM, smoothed by a hidden Markov model. */
@NullMarked
package health.corridor.analytics.activity.papers.antos;

import org.jspecify.annotations.NullMarked;
