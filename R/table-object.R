# Data frames and matrices, either of which may list links or be an adjacency
# matrix. In this file, `x` is one of them.

# The tables of a data frame, a matrix or a `Matrix`.
object_tables <- function(source, x) {
  options <- source$options
  format <- options$format %||% if (length(options$columns)) "edgelist"
  if ((format %||% object_format(source, x)) == "edgelist") {
    return(frame_tables(source, x))
  }
  if (length(options$columns)) {
    abort("{.arg columns} is for a table of links, not an adjacency matrix.")
  }
  if (is.data.frame(x)) x <- frame_as_matrix(source, x)
  sparse <- inherits(x, "Matrix")
  if (sparse) check_installed("Matrix", "to convert a sparse matrix")
  if (!sparse && !is_cells(x)) {
    abort_input(source, NULL, "The cells of an adjacency matrix must be numbers
                or logical, not {typeof(x)} values.")
  }
  locate <- if (sparse) Matrix::which else which
  at <- matrix(locate(x != 0 | is.na(x), arr.ind = TRUE), ncol = 2)
  cells <- list(
    row = at[, 1], column = at[, 2], size = dim(x), rows = rownames(x),
    value = as.numeric(if (nrow(at)) x[at]), columns = colnames(x)
  )
  matrix_tables(source, cells, function(entry) {
    abort_input(source, NULL, c(
      "It is NA in row {at[entry, 1]}, column {at[entry, 2]}, so that link may
       or may not exist.",
      i = "If NA means no link, use {.code x[is.na(x)] <- 0}."
    ))
  })
}

is_cells <- function(x) is.numeric(x) || is.logical(x)

#' Some rows of a column as text, with "" for NA
#' @param column Any vector.
#' @noRd
column_text <- function(column, at) {
  text <- if (is.atomic(column)) as_labels(column[at]) else rep("", length(at))
  replace(text, is.na(text), "")
}

# The columns of a data frame, after its row names if those label its numbers.
frame_columns <- function(x) {
  labelled <- .row_names_info(x) > 0 && is_cells(x[[1]])
  c(if (labelled) list(row.names(x)), x)
}

# The top of a data frame, as a file would have it.
frame_top <- function(x) {
  at <- seq_len(min(nrow(x), top_rows))
  columns <- frame_columns(x)
  text <- do.call(cbind, lapply(columns, column_text, at))
  text <- unname(rbind(rlang::names2(columns), text))
  width <- rep(ncol(text), nrow(text))
  list(
    text = text, fields = width, filled = width, marked = width < 0,
    whole = nrow(x) <= top_rows
  )
}

# The cells of a data frame, labelled by its row names or by a column.
frame_as_matrix <- function(source, x) {
  columns <- frame_columns(x)
  margins <- matrix_margins(frame_top(x), header = TRUE, sure = TRUE)
  note_text_columns(source, margins)
  labels <- unlist(lapply(columns[margins$label_column], function(column) {
    if (margins$matched || !is_cells(column)) as_labels(column)
  }), use.names = FALSE)
  kept <- c(if (is.null(labels)) margins$label_column, margins$cell_columns)
  `rownames<-`(as.matrix(list2DF(columns[kept])), labels)
}

# Whether an object is an "edgelist" or an "adjacency" matrix. Unless its rows
# and columns are the same nodes, numbers that could be either are refused.
object_format <- function(source, x) {
  if (inherits(x, c("Matrix", "table")) || is.logical(x)) {
    return("adjacency")
  }
  two_mode <- isTRUE(source$options$bipartite)
  framed <- is.data.frame(x)
  likely <- if (min(dim(x)) <= framed || !(framed || is.numeric(x))) {
    c(edgelist = TRUE)
  } else {
    if (framed) frame_formats(x, two_mode) else matrix_formats(x, two_mode)
  }
  if (!any(likely)) {
    abort_ambiguous(
      source, NULL,
      "Its {nrow(x)} row{?s} and {ncol(x)} column{?s} could be a list of links
       or an adjacency matrix.",
      list(list_offer, offer("For a matrix", format = "adjacency"))
    )
  }
  names(which(likely))[1]
}

#' Whether a data frame is likely to be in each format, the surest first
#' @param two_mode Logical: whether the user said that it is.
#' @noRd
frame_formats <- function(x, two_mode) {
  top <- frame_top(x)
  named <- .row_names_info(x) > 0 && !all(is_numeral(top$text[-1, 1])) &&
    all(vapply(x, is_cells, NA)) && !length(paired_columns(names(x)))
  grid <- any(vapply(x, is_cells, NA)) && looks_like_matrix(top)
  c(
    adjacency = grid && matrix_margins(top)$matched || named && two_mode,
    edgelist = !named && !(grid && ncol(x) > 2)
  )
}

#' The same for a matrix of numbers
#' @inheritParams frame_formats
#' @noRd
matrix_formats <- function(x, two_mode) {
  square <- nrow(x) == ncol(x)
  named <- !all(is_numeral(utils::head(rownames(x), top_rows)))
  # Three or four links, with their weights, make a square too.
  linked <- all(square, ncol(x) %in% 3:4, is.null(rownames(x))) && isTRUE(all(
    !is_plain_square(x), x[, 1:2] %% 1 == 0, x[, 1] != x[, 2], any(x > 1)
  ))
  c(
    adjacency = length(match_margins(rownames(x), colnames(x))) > 0 ||
      named && any(two_mode, rownames(x) %in% colnames(x)),
    edgelist = length(paired_columns(as.character(colnames(x)))) > 0 ||
      ncol(x) == 2 && !any(square, named, all(x %in% 0:1)),
    adjacency = ncol(x) != 2 & !linked &
      (square | two_mode & (ncol(x) != 3 | !is.null(rownames(x))))
  )
}

# The tables of an object with a link in each row.
frame_tables <- function(source, x) {
  if (!is.data.frame(x)) x <- unclass(as.matrix(x))
  table <- lapply(seq_len(ncol(x)), function(at) {
    if (is.matrix(x)) x[, at] else x[[at]]
  })
  if (length(table) < 2) {
    abort_input(source, NULL, "It has {length(table)} column{?s}; a table of
                links needs one for each end.")
  }
  names <- colnames(x) %||% character(ncol(x))
  ends <- frame_ends(source, table, names)
  ids <- Map(coded_ids, table[ends], table[rev(ends)], ends, list(source))
  labels <- union(ids[[1]]$labels, ids[[2]]$labels)
  codes <- lapply(ids, function(end) match(end$labels, labels)[end$codes])
  if (!all(vapply(table[ends], is.numeric, NA))) {
    check_padding(source, labels)
    note_lookalikes(source, labels)
  }
  weights <- c(weight_columns(names), 3[names[3] %in% ""])
  weights <- Filter(function(at) {
    is_cells(table[[at]]) || tolower(names[at]) %in% c("weight", "weights")
  }, setdiff(weights, ends))
  names(table) <- replace(names, names == "" & seq_along(names) == 3, "weight")
  tables <- edge_tables(
    source, list(labels = labels, from = codes[[1]], to = codes[[2]]), names,
    ends, weights, function(at) Filter(function(x) is.null(dim(x)), table[at])
  )
  replace(tables, "weights", list(names(table)[weights]))
}

#' The columns of an object's ends
#' @param table List of columns.
#' @noRd
frame_ends <- function(source, table, names) {
  rows <- spaced_rows(length(table[[1]]), if (has_sure_names(names)) 1 else 2e4)
  ends <- find_ends(source, lapply(table, column_text, rows), names)
  named <- c(paired_columns(names), twin_columns(names), kind_columns(names))
  told <- length(source$options$columns) > 0 || list(ends) %in% named
  if (length(table) > 2 && !told) {
    add_note(source, "The ends are in ", pair_title(names, ends), ".")
  }
  ends
}

#' A column of ids as its distinct `labels` and their `codes`
#' @param ids,other Any objects: the columns at this end, and at the other.
#' @param column Whole number: its position.
#' @noRd
coded_ids <- function(ids, other, column, source) {
  refuse <- function(fault, advice) {
    abort_input(source, NULL, c("Column {column} {fault}.", i = advice))
  }
  if (!is.atomic(ids) || length(dim(ids)) > 1) {
    refuse(paste("is", describe(ids)), "Give ids as text, numbers or a factor.")
  }
  if (inherits(ids, "integer64")) {
    check_installed("bit64", "to use 64-bit integers as ids")
    ids <- as.character(ids)
  }
  if (inherits(ids, "AsIs")) class(ids) <- setdiff(class(ids), "AsIs")
  distinct <- unique(ids)
  codes <- match(ids, distinct)
  labels <- as_labels(distinct)
  missing <- is.na(distinct) | is.infinite(distinct) | labels %in% c("", NA)
  if (any(missing)) {
    refuse(
      paste("lacks the end of the link in row", match(TRUE, missing[codes])),
      "Fill it in or remove the row, or choose other {.arg columns}."
    )
  }
  if (anyDuplicated(labels) ||
        (is.numeric(ids) && any(abs(distinct) >= 2^53))) {
    refuse("holds numbers with too many digits", "Read the ids as text.")
  }
  # Beside numbers, "1e+05" is how R spelt one.
  spelt <- is.numeric(other) & grepl("^-?[1-9](\\.\\d+)?e\\+\\d\\d$", labels)
  labels[spelt] <- as_labels(as.double(labels[spelt]))
  list(labels = labels, codes = codes)
}

# Stop if two names differ only by the white space around them.
check_padding <- function(source, ids) {
  space <- "^(\\s|\\xc2\\xa0)|[\\s\\xa0]$"
  padded <- ids[grepl(space, ids, perl = TRUE, useBytes = TRUE)]
  padded <- padded[utf8::utf8_valid(padded)]
  bare <- trimws(padded, whitespace = "[\\h\\v]")
  clash <- bare[bare != padded & (duplicated(bare) | bare %in% ids)][1]
  alike <- c(setdiff(padded[bare %in% clash], clash), clash)
  if (length(alike) > 1) {
    abort_ambiguous(source, NULL, c(
      "{excerpt(alike[1])} and {excerpt(alike[2])} differ only by the space
       around them, so they could be one node or two.",
      i = "For one, trim the names with {.fn trimws}, or read the file with
           {.fn read_network}. For two, rename one of them."
    ))
  }
}
