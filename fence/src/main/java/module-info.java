/** Decisions: compiled fences, verdicts, the monitor, the take-off check and routes. It does no I/O. */
@SuppressWarnings("requires-automatic") // Neither JTS nor GeographicLib declares a module.
module io.weilan.fence {
    requires transitive io.weilan.core;
    requires GeographicLib.Java;
    requires org.locationtech.jts;

    exports io.weilan.fence;
    exports io.weilan.fence.route;
}
