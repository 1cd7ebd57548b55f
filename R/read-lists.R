# What formats with a node and its neighbours on each line share.

#' The rows that hold nodes: all but a header and the comments at the top
#' @param header Logical: whether there is one, unless the user says.
#' @noRd
list_rows <- function(source, rows, header) {
  at <- seq_along(rows$line)
  marked <- is_marked(source, rows, column_codes(rows, 1))
  linked <- row_cells(rows, at[!marked], 2L)$code
  if (any(marked) && !any(is_marked(source, rows, linked))) {
    at <- at[!marked]
    add_note(source, "Lines that start with # or % are taken as comments.")
  }
  if (source$options$header %||% header) {
    add_note(source, "The first row is a header.")
    at <- at[-1]
  }
  if (!length(at)) refuse_empty(source)
  at
}

#' Links from the first field of each row to its later fields
#' @param first Whole number: the column of the first neighbour.
#' @noRd
neighbour_tables <- function(source, rows, at, first) {
  owners <- abs(column_codes(rows, 1, at))
  if (any(owners == 0)) {
    abort_input(source, rows$line[at][owners == 0][1], "Its first id is empty.")
  }
  cells <- row_cells(rows, at, first)
  cells <- lapply(cells, `[`, cells$code != 0)
  seen <- unique(c(owners, cells$code)[order(c(at, cells$row))])
  seen <- arrange_ids(rows$labels, seen)
  index <- match(seq_along(rows$labels), seen)
  kinds <- if (first > 2 && wants_columns(source)) {
    label_of(rows, column_codes(rows, 2, cells$row))
  }
  new_tables(
    rows$labels[seen], index[abs(column_codes(rows, 1, cells$row))],
    index[cells$code], links = list(interaction = kinds)
  )
}
