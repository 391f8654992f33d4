/** The signed-in user's own account. */
@NullMarked
package health.corridor.ui.account;

import org.jspecify.annotations.NullMarked;
