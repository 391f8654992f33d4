/** Builds the installers. It runs in the build, and none of it is shipped. */
@NullMarked
package health.corridor.installers;

import org.jspecify.annotations.NullMarked;
