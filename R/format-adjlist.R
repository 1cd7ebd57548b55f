# Read an adjacency list, as networkx and Gephi write it.
read_adjlist <- function(source) {
  sep <- source$options$sep %||% guess_separator(source)
  rows <- scan_table(source, sep)
  at <- list_rows(source, rows, FALSE)
  neighbour_tables(source, rows, at, 2L)
}

add_format(
  "adjlist", "an adjacency list", read_adjlist,
  c("sep", "header", "skip", "comment"), extensions = "adjlist"
)
