/** The recording format, read and written. */
@NullMarked
package health.corridor.drivers.file;

import org.jspecify.annotations.NullMarked;
