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
    pattern <- sprintf("^<NUMBER OF %s>\\s*(\\d+).*", name)
    as_counts(
      sub(pattern, "\\1", grep(pattern, toupper(lines), value = TRUE))[1]
    )
  }
  nodes <- declared("NODES")
  if (is.na(nodes) || is.na(declared("LINKS"))) {
    abort_input(source, NULL, c(
      "It does not declare its numbers of nodes and links, as a TNTP network
       does.",
      i = "A table of trips is no road network: read the file named
           {.file _net}."
    ))
  }
  check_node_limit(source, nodes)
  source$bytes[source$bytes == charToRaw(";")] <- charToRaw(" ")
  rows <- scan_rows(source, comment = "<~")
  count <- length(rows$line)
  if (count < declared("LINKS")) {
    refuse_short(source, NULL, declared("LINKS"), count)
  }
  note_declared(source, declared("LINKS"), count)
  rows$counts <- as_counts(rows$labels)
  ends <- lapply(1:2, function(column) column_codes(rows, column))
  bad <- which(is.na(c(NA, rows$counts)[abs(unlist(ends)) + 1L]))
  if (length(bad)) {
    abort_input(
      source, rows$line[(bad[1] - 1) %% count + 1],
      "A link lacks a node's number."
    )
  }
  tables <- labelled_tables(rows$labels, abs(ends[[1]]), abs(ends[[2]]))
  tables$directed <- TRUE
  names <- tntp_names(
    utils::head(lines, rows$line[1] - 1), max(rows$fields, 2) - 2
  )
  tables$links <- lapply(seq_along(names) + 2, function(column) {
    if (wants_columns(source)) typed_codes(rows, column_codes(rows, column))
  })
  names(tables$links) <- names
  reconcile_counts(source, tables, list(sides = nodes))
}

#' The names of the columns after the ends: the header's, or else the usual ones
#' @param lines Character vector: those above the links.
#' @param count Whole number: how many there are.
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
