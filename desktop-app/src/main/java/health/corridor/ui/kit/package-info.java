/** What all screens share: theme, form fields, charts, background work and the ways between screens. */
@NullMarked
package health.corridor.ui.kit;

import org.jspecify.annotations.NullMarked;
