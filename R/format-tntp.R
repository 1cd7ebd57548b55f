# The road networks of the Transportation Networks for Research collection:
# metadata in angle brackets, comments after "~", and rows that end in ";".

tntp_columns <- c(
  "capacity", "length", "free_flow_time", "b", "power", "speed", "toll",
  "link_type"
)

# Read a TNTP network file.
read_tntp <- function(source) {
  lines <- first_lines(source)
  declared <- function(name) {
    pattern <- sprintf("^<%s>\\s*(\\d+).*|.*", name)
    c(stats::na.omit(as_counts(sub(pattern, "\\1", toupper(lines)))), NA)[1]
  }
  nodes <- declared("NUMBER OF NODES")
  links <- declared("NUMBER OF LINKS")
  if (is.na(nodes) || is.na(links)) {
    abort_input(source, NULL, c(
      "It does not declare its numbers of nodes and links, as a TNTP network
       does.",
      i = "A table of trips is no road network: read the file named
           {.file _net}."
    ))
  }
  check_limit(source, nodes, "nodes")
  source$bytes[source$bytes == charToRaw(";")] <- charToRaw(" ")
  rows <- scan_rows(source, comment = "<~")
  check_link_count(source, NULL, links, length(rows$line))
  rows$counts <- as_counts(rows$labels)
  ends <- lapply(1:2, function(column) abs(column_codes(rows, column)))
  bad <- is.na(c(NA, rows$counts)[unlist(ends) + 1L])
  if (any(bad)) {
    line <- rep(rows$line, 2)[bad][1]
    abort_input(source, line, "A link lacks a node's number.")
  }
  tables <- labelled_tables(rows$labels, ends[[1]], ends[[2]])
  tables$directed <- TRUE
  names <- tntp_names(
    utils::head(lines, rows$line[1] - 1), max(rows$fields, 2) - 2
  )
  tables$links <- lapply(seq_along(names) + 2, function(column) {
    if (wants_columns(source)) typed_codes(rows, column_codes(rows, column))
  })
  names(tables$links) <- names
  tables <- reconcile_counts(source, tables, list(sides = nodes))
  zone <- as_numbers(tables$ids) < declared("FIRST THRU NODE")
  if (any(zone, na.rm = TRUE)) {
    tables$marks <- list(zone = zone)
    add_note(
      source, "Paths here can pass through zones (the nodes below FIRST THRU ",
      "NODE), although zones carry no through traffic. To keep only the ",
      "roads, use `igraph::delete_vertices(graph, igraph::V(graph)[zone])`."
    )
  }
  tables
}

#' The names of the columns after the ends: the header's, or else the usual ones
#' @param lines Character vector: those above the links.
#' @noRd
tntp_names <- function(lines, count) {
  header <- gsub(
    "^~\\s*|\\s*;$", "", utils::tail(c("", grep("^~", lines, value = TRUE)), 1)
  )
  split <- if (grepl("\t", header)) "\\s*\t\\s*" else "\\s+"
  names <- gsub(" ", "_", name_words(strsplit(header, split)[[1]]))[-(1:2)]
  if (length(names) != count) {
    names <- c(tntp_columns, paste0("V", 11:(count + 11)))
  }
  names[seq_len(count)]
}

add_format(
  "tntp", "TNTP", read_tntp,
  opening = "(?im)^<(NUMBER OF (ZONES|NODES|LINKS)|END OF METADATA)>"
)
