/** The commands that classify activity, and that train and score its models. */
@NullMarked
package health.corridor.cli.activity;

import org.jspecify.annotations.NullMarked;
