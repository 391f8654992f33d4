/** The clinic's use cases, one package for each feature. Every permission check and audit entry is made here. */
@NullMarked
package health.corridor.clinic;

import org.jspecify.annotations.NullMarked;
