entry_calls_files <- list(
  scan_text = function() {
    source <- list2env(list(bytes = charToRaw("a,\"b \"\"c\"\"\"\nb,c\n")))
    scan_rows(source, sep = ",", skip = 0L, keep = 1:2)
  },
  link_pairs = function() {
    finish_reading(
      list2env(list(name = "a", options = list(max_nodes = 9))),
      new_links("a test", c("a", "b", "c"), 1:2, 2:3)
    )
  }
)
