/** The frame round every screen: navigation, the patient banner, progress and failures. */
@NullMarked
package health.corridor.ui.shell;

import org.jspecify.annotations.NullMarked;
