/** Plans a path round the fences. It allocates, so it is not for the control thread. */
@NullMarked
package io.weilan.fence.plan;

import org.jspecify.annotations.NullMarked;
