/** Bytes to model and back: fence and route files, signed bundles, MAVLink and the cloud's messages. */
@SuppressWarnings("module") // The link module is compiled after this one.
module io.weilan.codec {
    requires transitive io.netty.buffer;
    requires transitive io.weilan.core;
    requires com.fasterxml.jackson.core;
    requires java.xml;
    requires org.apache.commons.csv;
    requires org.bouncycastle.provider;

    exports io.weilan.codec;
    exports io.weilan.codec.autotest;
    exports io.weilan.codec.bundle;
    exports io.weilan.codec.keys;
    exports io.weilan.codec.mavlink;
    exports io.weilan.codec.mht2008;
    exports io.weilan.codec.mht2011;
    exports io.weilan.codec.route;
    exports io.weilan.codec.autotest.wire to
            io.weilan.link;
    exports io.weilan.codec.flights to
            io.weilan.link;
    exports io.weilan.codec.internal.digest to
            io.weilan.link;
    exports io.weilan.codec.internal.fences to
            io.weilan.link;
    exports io.weilan.codec.internal.json to
            io.weilan.link;
    exports io.weilan.codec.internal.jsonstream to
            io.weilan.link;
    exports io.weilan.codec.internal.model to
            io.weilan.link;
    exports io.weilan.codec.internal.text to
            io.weilan.link;
    exports io.weilan.codec.internal.units to
            io.weilan.link;
    exports io.weilan.codec.mavlink.wire to
            io.weilan.link;
    exports io.weilan.codec.mht2011.wire to
            io.weilan.link;
    exports io.weilan.codec.zones.mht2011 to
            io.weilan.link;
}
