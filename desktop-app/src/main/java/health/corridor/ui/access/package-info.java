/** The screens before sign-in: first-run set-up, the recovery key, sign-in and recovery. */
@NullMarked
package health.corridor.ui.access;

import org.jspecify.annotations.NullMarked;
