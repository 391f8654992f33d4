/** Other tools' exports as recordings: {@code Export} recognises one, and {@code Conversion} plays or writes it. */
@NullMarked
package health.corridor.drivers.convert;

import org.jspecify.annotations.NullMarked;
