/** The data folder: its lock, its keys, the encrypted database and its migrations. */
@NullMarked
package health.corridor.store;

import org.jspecify.annotations.NullMarked;
