/** The link beside other MQTT clients. These measure whole processes with a broker between them, so not with JMH. */
@NullMarked
package io.weilan.benchmarks.link;

import org.jspecify.annotations.NullMarked;
