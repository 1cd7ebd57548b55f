# Formats with a node and its neighbours on each line.

# Read Cytoscape's simple interaction format. Its manual has tabs separate the
# fields if the file has any, else spaces.
read_sif <- function(source) {
  rows <- scan_table(source, source$options$sep %||% "\t", lenient = TRUE)
  # A tab at the end of a line separates nothing.
  sep <- source$options$sep %||% if (any(rows$filled > 1)) "\t" else " "
  if (sep == " " || rows$problem > 0) rows <- scan_table(source, sep)
  at <- list_rows(source, rows, function(first) {
    length(first) == 3 && identical(paired_columns(first[-2]), 1:2) &&
      grepl("type|interaction|relation", tolower(first[2]))
  })
  short <- at[rows$filled[at] == 2]
  if (length(short)) {
    abort_file(source, rows$line[short[1]], c(
      "It has two fields; SIF has a node, a kind of link, and more nodes.",
      i = "If the file only lists pairs, give {.code format = \"edgelist\"}."
    ))
  }
  unsplit <- at[rows$filled[at] == 1]
  words <- label_of(rows, column_codes(rows, 1, unsplit))
  kinds <- label_of(rows, unique(column_codes(rows, 2, at)))
  mixed <- sub("^\\S+ +(\\S+) +\\S.*|.*", "\\1", words) %in% setdiff(kinds, "")
  if (any(mixed) && is.null(source$options$sep)) {
    abort_ambiguous(source, rows$line[unsplit[mixed][1]], c(
      "This line has spaces where others have tabs.",
      i = "Give {.code sep = \" \"} to split at both, or {.code sep = \"\\t\"}
           if it names one node."
    ))
  }
  neighbour_links(source, "SIF", rows, at, 3L)
}

# Read an adjacency list, as networkx and Gephi write it.
read_adjlist <- function(source) {
  sep <- source$options$sep %||% guess_separator(source)
  rows <- scan_table(source, sep)
  at <- list_rows(source, rows, function(first) FALSE)
  neighbour_links(source, "an adjacency list", rows, at, 2L)
}

#' The rows that hold nodes: all but a header and the comments at the top
#' @param rows Scanned rows.
#' @param is_header Function that tells a header from the first row's text.
#' @noRd
list_rows <- function(source, rows, is_header) {
  at <- seq_along(rows$line)
  marked <- is_marked(source, rows, column_codes(rows, 1))
  linked <- row_cells(rows, at[!marked], 2L)$code
  if (any(marked) && !any(is_marked(source, rows, linked))) {
    at <- at[!marked]
    add_note(source, "lines that start with # or % taken as comments")
  }
  if (!length(at)) refuse_empty(source)
  if (source$options$header %||% is_header(row_text(rows, at[1]))) {
    add_note(source, "a header")
    at <- at[-1]
  }
  if (!length(at)) refuse_empty(source)
  at
}

#' Links from the first field of each row to its later fields
#' @param format String: what the file was taken to be.
#' @param rows Scanned rows.
#' @param at Integer vector: which rows.
#' @param first Whole number: the column of the first neighbour.
#' @noRd
neighbour_links <- function(source, format, rows, at, first) {
  owners <- abs(column_codes(rows, 1, at))
  if (any(owners == 0)) {
    abort_file(source, rows$line[at][owners == 0][1], "Its first id is empty.")
  }
  cells <- row_cells(rows, at, first)
  cells <- lapply(cells, `[`, cells$code != 0)
  seen <- unique(c(owners, cells$code)[order(c(at, cells$row))])
  seen <- arrange_ids(rows$labels, seen)
  index <- match(seq_along(rows$labels), seen)
  new_links(
    format, rows$labels[seen], index[abs(column_codes(rows, 1, cells$row))],
    index[cells$code]
  )
}
