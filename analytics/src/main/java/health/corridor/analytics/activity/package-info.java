/** What a person is doing, from their sensors: classifying, training and scoring. */
@NullMarked
package health.corridor.analytics.activity;

import org.jspecify.annotations.NullMarked;
