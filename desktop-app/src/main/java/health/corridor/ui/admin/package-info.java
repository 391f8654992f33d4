/** The administrator's pages, as tabs under one link. */
@NullMarked
package health.corridor.ui.admin;

import org.jspecify.annotations.NullMarked;
