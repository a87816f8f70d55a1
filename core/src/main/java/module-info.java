/** The vocabulary of Weilan: fences, the aircraft's state, WGS-84 arithmetic and clocks. */
module io.weilan.core {
    requires transitive org.jspecify;

    exports io.weilan.core;
}
