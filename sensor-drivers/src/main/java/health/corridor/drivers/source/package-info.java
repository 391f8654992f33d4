/** Live samples under one contract, and the stand-ins for devices: replay and the simulator. */
@NullMarked
package health.corridor.drivers.source;

import org.jspecify.annotations.NullMarked;
