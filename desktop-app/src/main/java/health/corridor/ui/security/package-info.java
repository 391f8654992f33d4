/** The idle time, the keys and the record of emergency access, for an administrator. */
@NullMarked
package health.corridor.ui.security;

import org.jspecify.annotations.NullMarked;
