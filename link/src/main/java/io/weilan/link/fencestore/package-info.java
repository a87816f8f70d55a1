/** Merges the cloud's fences and controlled areas with the local ones, and keeps them across restarts. */
@NullMarked
package io.weilan.link.fencestore;

import org.jspecify.annotations.NullMarked;
