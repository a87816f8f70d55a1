/** One requirement brings the whole API. */
module org.example.flight {
    requires io.weilan.link;
}
