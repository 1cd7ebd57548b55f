entry_calls_files <- list(
  scan_text = function() {
    source <- list2env(list(bytes = charToRaw("a,\"b \"\"c\"\"\"\nb,c\n")))
    scan_rows(source, sep = ",", skip = 0L, keep = 1:2)
  },
  number_links = function() .Call(C_number_links, 3L, 1:3, c(2L, 1L, 1L), 0L),
  link_pairs = function() adjacency_graph(new_adjacency(3, 1:2, 2:3))
)
