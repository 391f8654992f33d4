/** Where an administrator takes emergency access. */
@NullMarked
package health.corridor.ui.emergency;

import org.jspecify.annotations.NullMarked;
