/** Decisions: compiled fences, verdicts, the monitor, the take-off check and routes. It does no I/O. */
// Neither JTS nor GeographicLib declares a module, and the link module is compiled after this one.
@SuppressWarnings({"requires-automatic", "module"})
module io.weilan.fence {
    requires transitive io.weilan.core;
    requires GeographicLib.Java;
    requires org.locationtech.jts;

    exports io.weilan.fence;
    exports io.weilan.fence.route;
    exports io.weilan.fence.copy to
            io.weilan.link;
    exports io.weilan.fence.reshape to
            io.weilan.link;
}
