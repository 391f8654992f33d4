/**
 * Other tools' exports as recordings. {@link health.corridor.drivers.file.convert.Export} recognises one, and {@link
 * health.corridor.drivers.file.convert.Conversion} plays or writes it.
 */
@NullMarked
package health.corridor.drivers.file.convert;

import org.jspecify.annotations.NullMarked;
