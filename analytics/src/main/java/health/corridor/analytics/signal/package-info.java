/** Samples and the things said about them: the vocabulary shared by every source and every analysis. */
@NullMarked
package health.corridor.analytics.signal;

import org.jspecify.annotations.NullMarked;
