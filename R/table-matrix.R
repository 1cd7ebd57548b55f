# Adjacency matrices, from files and objects alike. Both come here as `cells`:
# the `row`, `column` and `value` of each entry that is not zero (NA if it is no
# number), the matrix's `size`, and the labels of its `rows` and `columns`, or
# NULL. `refuse` is a function that stops at an entry, given by position.
# If only one triangle is written out, as for a symmetric matrix, `half` is
# TRUE.

# The tables of an adjacency matrix.
matrix_tables <- function(source, cells, refuse) {
  cells$entry <- seq_along(cells$value)
  cells <- drop_summaries(source, cells)
  nodes <- matrix_nodes(source, cells)
  unknown <- is.na(cells$value)
  if (!is.null(nodes)) {
    cells$column <- nodes$index[cells$column]
    # The diagonal, or all of one triangle, may be marked as not applicable.
    side <- sign(cells$row - cells$column)
    halves <- c(sum(side[unknown] < 0), sum(side[unknown] > 0))
    blank <- c(-1, 1)[halves == choose(cells$size[1], 2)][1]
    cells <- keep_cells(cells, !(unknown & side %in% c(0, blank)))
    if (!is.na(blank)) cells$half <- TRUE
  }
  if (anyNA(cells$value)) refuse(cells$entry[is.na(cells$value)][1])
  links <- matrix_links(
    source, cells$row, cells$column, cells$value, !is.null(nodes),
    half = !is.null(nodes) && isTRUE(cells$half)
  )
  numbers <- lapply(cells$size, function(n) as.character(seq_len(n)))
  if (!is.null(nodes)) {
    names <- nodes$names %||% if (length(source$path)) numbers[[1]]
    return(entry_tables(links, names, count = nodes$count))
  }
  entry_tables(
    links, cells$rows %||% numbers[[1]], cells$columns %||% numbers[[2]]
  )
}

# Cells with only some entries.
keep_cells <- function(cells, kept) {
  parts <- c("row", "column", "value", "entry")
  replace(cells, parts, lapply(cells[parts], `[`, kept))
}

# A one-mode matrix's nodes, as from `join_margins()`; NULL if it is two-mode.
matrix_nodes <- function(source, cells) {
  rows <- cells$rows
  columns <- cells$columns
  square <- cells$size[1] == cells$size[2]
  labelled <- all(length(rows) > 0, length(columns) > 0)
  # A file's message says what was taken; an object's user must say.
  apart <- all(labelled, !square, length(source$path) > 0,
               !tolower(columns) %in% tolower(rows))
  if (source$options$bipartite %||% apart) {
    return(NULL)
  }
  index <- seq_len(cells$size[1])
  if (labelled) index <- match_margins(rows, columns)
  if (square && !is.null(index)) {
    return(
      list(names = rows %||% columns, index = index, count = length(index))
    )
  }
  nodes <- if (labelled) join_margins(rows, columns)
  if (is.null(nodes) || is.null(source$options$bipartite)) {
    refuse_modes(source, cells, identical(nodes$index, seq_along(rows)))
  }
  nodes
}

#' Stop because a matrix's rows and columns do not match
#' @param in_step Logical: whether one node for each row would be made of them.
#' @noRd
refuse_modes <- function(source, cells, in_step) {
  stray <- c(
    setdiff(cells$columns, cells$rows), setdiff(cells$rows, cells$columns)
  )
  labelled <- min(length(cells$rows), length(cells$columns), length(stray)) > 0
  one_kind <- "If each name is one node"
  if (in_step) one_kind <- "If they are the same, in one order"
  abort_ambiguous(source, source$first_line, c(
    "The matrix's {cells$size[1]} row{?s} and {cells$size[2]} column{?s} are not
     the same nodes.",
    i = if (labelled) "{excerpt(stray[1])} is on one side only."
  ), list(
    offer("If they are two kinds of node", bipartite = TRUE),
    offer(one_kind, bipartite = FALSE),
    if (!labelled) list_offer
  ))
}

#' Which row each column of a square matrix stands for, or `NULL` if unknown
#'
#' R's own readers turn column names such as "1" and "a b" into "X1" and "a.b".
#' @param rows,columns Character vectors: the labels.
#' @noRd
match_margins <- function(rows, columns) {
  forms <- list(
    identity, function(x) make.names(x, unique = TRUE), tolower,
    function(x) sub("^V(?=\\d+$)", "", x, perl = TRUE)
  )
  for (form in if (length(rows) && length(rows) == length(columns)) forms) {
    index <- match(form(columns), form(rows))
    if (identical(form(rows), form(columns))) index <- seq_along(rows)
    if (!anyNA(index) && !anyDuplicated(index)) {
      return(index)
    }
  }
  NULL
}

# The `names` and `count` of the nodes where row and column labels differ, and
# each column's `index` among them. A square whose labels are all different, or
# mostly in step, has one node for each row. Otherwise every label is a node.
join_margins <- function(rows, columns) {
  index <- match(columns, rows)
  for (form in list(trimws(rows), make.names(rows), make.names(trimws(rows)))) {
    index[is.na(index)] <- match(trimws(columns[is.na(index)]), form)
  }
  in_step <- length(rows) == length(columns) &&
    all(index == seq_along(index), na.rm = TRUE)
  if (in_step && (all(is.na(index)) || mean(!is.na(index)) > 0.5)) {
    index <- seq_along(rows)
  }
  names <- c(rows, unique(columns[is.na(index)]))
  index[is.na(index)] <- match(columns[is.na(index)], names)
  list(names = names, index = index, count = length(names))
}

# Read a matrix from delimited text.
read_matrix <- function(source, top) {
  top <- slice_top(top, !is_comment(top, most_common(top$fields)))
  margins <- matrix_margins(top, source$options$header, sure = TRUE)
  source$first_line <- top$line[1]
  rows <- scan_table(source, top$sep, skip = top$line[1] - 1L)
  rows$marked <- is_marked(source, rows, column_codes(rows, 1))
  at <- which(!is_comment(rows, most_common(top$fields)))
  if (margins$header) at <- at[-1]
  if (!length(at) || !length(margins$cell_columns)) refuse_empty(source)
  check_matrix_rows(source, rows, at, margins)
  labels <- if (length(margins$rows)) {
    label_of(rows, column_codes(rows, margins$label_column, at))
  }
  if (!all(nzchar(c(labels, margins$columns)))) {
    line <- rows$line[c(at[!nzchar(labels)], 1L)[1]]
    abort_input(source, line, "A row or column of the matrix has no label.")
  }
  if (!length(c(labels, margins$columns))) add_note(source, "It has no labels.")
  note_text_columns(source, margins)
  value <- c(0, as_cell_values(rows$labels))
  place <- which((!value %in% 0)[abs(rows$cells) + 1L])
  row <- findInterval(place - 1L, rows$before)
  column <- match(place - rows$before[row], margins$cell_columns)
  inside <- row %in% at & !is.na(column)
  codes <- rows$cells[place[inside]]
  row <- row[inside]
  cells <- list(
    row = match(row, at), column = column[inside],
    value = weight_values(source, rows, codes), rows = labels,
    columns = margins$columns,
    size = c(length(at), length(margins$cell_columns)),
    half = any(rows$fields[at] < max(margins$cell_columns))
  )
  matrix_tables(source, cells, function(entry) {
    cell_values(source, rows, codes[entry], rows$line[row[entry]])
  })
}

# Stop at a matrix row that is too long, or short and not part of a triangle.
check_matrix_rows <- function(source, rows, at, margins) {
  before <- min(margins$cell_columns) - 1L
  width <- max(margins$cell_columns) - before
  cells <- rows$fields[at] - before
  triangle <- all(cells == seq_along(at)) || all(cells == seq_along(at) - 1L)
  odd <- rows$filled[at] > margins$last_column | (cells < width & !triangle)
  if (any(odd)) {
    abort_input(
      source, rows$line[at[odd][1]],
      "It has {cells[odd][1]} cell{?s} where the matrix has {width}.",
      offers = list(list_offer)
    )
  }
}
