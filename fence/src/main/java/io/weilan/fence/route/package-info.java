/** Routes by MH/T 4054: the protection area, keeping to it in flight, and the checks before and after. */
@NullMarked
package io.weilan.fence.route;

import org.jspecify.annotations.NullMarked;
