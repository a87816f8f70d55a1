/** The outside world: the onboard facade, which joins the fence monitor to the cloud and the autopilot. */
module io.weilan.link {
    requires transitive io.weilan.codec;
    requires transitive io.weilan.fence;
    requires org.slf4j;

    exports io.weilan.link.autopilot;
    exports io.weilan.link.autotest;
    exports io.weilan.link.convert;
    exports io.weilan.link.map;
    exports io.weilan.link.onboard;
    exports io.weilan.link.replay;
}
