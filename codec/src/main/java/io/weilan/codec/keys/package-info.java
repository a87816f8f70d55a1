/** SM2 and Ed25519 keys, as the PEM files that OpenSSL makes. */
@NullMarked
package io.weilan.codec.keys;

import org.jspecify.annotations.NullMarked;
