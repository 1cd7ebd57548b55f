# Read Cytoscape's simple interaction format. Its manual has tabs separate the
# fields if the file has any, else spaces.
read_sif <- function(source) {
  rows <- scan_table(source, source$options$sep %||% "\t", lenient = TRUE)
  # A tab at the end of a line separates nothing.
  sep <- source$options$sep %||% if (any(rows$filled > 1)) "\t" else " "
  if (sep == " " || rows$problem > 0) rows <- scan_table(source, sep)
  top <- table_top(source, sep)
  top <- slice_top(top, !top$marked | seq_along(top$line) == 1)
  layout <- if (length(top$line)) table_layout(source, top)
  named <- c(paired_columns(layout$first), twin_columns(layout$first))
  header <- isTRUE(layout$header) && length(named) > 0
  if (is.null(source$options$format) && is_table_not_sif(top, header, named)) {
    return(read_table(source))
  }
  at <- list_rows(source, rows, header)
  short <- at[rows$filled[at] == 2]
  if (length(short)) {
    abort_input(
      source, rows$line[short[1]],
      "It has two fields; SIF has a node, a kind of link, and more nodes.",
      offers = list(list_offer)
    )
  }
  unsplit <- at[rows$filled[at] == 1]
  words <- label_of(rows, column_codes(rows, 1, unsplit))
  kinds <- label_of(rows, unique(column_codes(rows, 2, at)))
  mixed <- sub("^\\S+ +(\\S+) +\\S.*|.*", "\\1", words) %in% setdiff(kinds, "")
  if (any(mixed) && is.null(source$options$sep)) {
    abort_ambiguous(
      source, rows$line[unsplit[mixed][1]],
      "This line has spaces where others have tabs.", list(
        offer("To split at both", sep = " "),
        offer("If it names one node", sep = "\t")
      )
    )
  }
  tables <- neighbour_tables(source, rows, at, 3L)
  sif_arcs(source, tables, kinds, layout$first[header])
}

#' SIF's links, which go from the first node of a row unless a header says not
#' @param kinds Character vector: the kinds of link that it has.
#' @noRd
sif_arcs <- function(source, tables, kinds, names) {
  if (follows_arcs(source) && "pp" %in% kinds) {
    add_note(
      source, "Links of the kind \"pp\" (protein-protein) often have no ",
      "direction, but they too are read as one-way."
    )
  }
  orient_links(source, tables, c(names, character(3)), c(1L, 3L))
}

#' Whether a file with the extension is a table, whose later columns are no
#' nodes
#' @param header Logical: whether its first row names a pair of columns.
#' @param named List of those pairs.
#' @noRd
is_table_not_sif <- function(top, header, named) {
  width <- top$fields[1]
  if (header) {
    return(width != 3 || !setequal(named[[1]], c(1, 3)))
  }
  isTRUE(width > 3) && all(top$fields == width) &&
    all(is_numeral(top$text[, width])) && !all(is_numeral(top$text[, c(1, 3)]))
}

add_format(
  "sif", "SIF", read_sif, c("sep", "header", "skip", "comment"),
  extensions = "sif"
)
