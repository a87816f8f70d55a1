/** The geometry of advice: stopping, steering, leaving and returning. Each search has a budget of work. */
@NullMarked
package io.weilan.fence.advice;

import org.jspecify.annotations.NullMarked;
