/** Tables of text as people and spreadsheets save them. Not exported. */
@NullMarked
package health.corridor.drivers.file.text;

import org.jspecify.annotations.NullMarked;
