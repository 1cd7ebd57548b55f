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
  cells <- object_cells(source, if (is.data.frame(x)) frame_as_matrix(x) else x)
  matrix_tables(source, cells, function(entry) {
    abort_input(source, NULL, c(
      "It is NA in row {cells$row[entry]}, column {cells$column[entry]}, so that
       link may or may not exist.",
      i = "If NA means no link, use {.code x[is.na(x)] <- 0}."
    ))
  })
}

is_cells <- function(x) is.numeric(x) || is.logical(x)

# Whether an object is an "edgelist" or an "adjacency" matrix. What a file would
# be taken for on a balance of signs, an object's user is asked about.
object_format <- function(source, x) {
  framed <- is.data.frame(x)
  numbers <- framed && min(dim(x)) > 1 && all(vapply(x, is_cells, NA)[-1])
  cells <- if (numbers) frame_as_matrix(x) else x[0, 0]
  if (is.numeric(x)) cells <- x
  if (any(inherits(x, c("Matrix", "table")), is.logical(x),
          length(match_margins(rownames(cells), colnames(cells))) > 0)) {
    return("adjacency")
  }
  if (!all(dim(cells)) || length(paired_columns(as.character(colnames(x))))) {
    return("edgelist")
  }
  likely <- likely_formats(x, cells, isTRUE(source$options$bipartite))
  if (sum(likely) != 1) {
    abort_ambiguous(source, NULL, c(
      "Its {nrow(x)} row{?s} and {ncol(x)} column{?s} could be a list of links
       or an adjacency matrix.",
      i = "Give {.code format = \"edgelist\"} or
           {.code format = \"adjacency\"}.",
      i = "As a matrix that is not square, it also needs
           {.code bipartite = TRUE} for two kinds of node, or
           {.code bipartite = FALSE} for one node for each name."
    ))
  }
  names(which(likely))
}

#' Whether numbers whose margins do not match are likely to be in each format
#' @param cells Numeric matrix.
#' @param two_mode Logical: whether the user said that it is.
#' @noRd
likely_formats <- function(x, cells, two_mode) {
  rows <- utils::head(rownames(cells), top_rows)
  width <- ncol(cells)
  framed <- is.data.frame(x)
  square <- nrow(cells) == width
  named <- !all(is_numeral(rows))
  if (all(named, width == ncol(x), framed | width == 2 | !square)) {
    return(c(adjacency = any(two_mode, rownames(x) %in% colnames(x))))
  }
  fits <- min(dim(cells)) > 1 &&
    fits_matrix(utils::head(cells, top_rows), rows, nrow(cells) <= top_rows)
  listed <- named & width > 1 & !anyDuplicated(rows) &
    !length(weight_columns(colnames(cells)))
  # Three or four links, with their weights, make a square too.
  linked <- all(square, width %in% 3:4, is.null(rows)) && isTRUE(all(
    !is_plain_square(cells), cells[, 1:2] %% 1 == 0, cells[, 1] != cells[, 2],
    any(cells > 1)
  ))
  c(
    edgelist = (framed & !listed & !(fits & ncol(x) > 2)) |
      (!framed & width == 2 & !square & !fits),
    adjacency = !framed & width != 2 & !linked &
      (square | two_mode & (width != 3 | !is.null(rows)))
  )
}

# The cells of a data frame, labelled by its row names or its first column.
frame_as_matrix <- function(x) {
  x <- as.data.frame(x)
  labels <- if (.row_names_info(x) > 0) row.names(x)
  if (ncol(x) > 1 && is.atomic(x[[1]])) {
    first <- if (!is_cells(x[[1]]) || ncol(x) == nrow(x) + 1) as_labels(x[[1]])
    if (!is_cells(x[[1]]) || length(match_margins(first, names(x)[-1]))) {
      labels <- first
      x <- list2DF(as.list(x)[-1])
    }
  }
  `rownames<-`(as.matrix(x, rownames.force = FALSE), labels)
}

# A matrix as `matrix_tables()` takes it.
object_cells <- function(source, x) {
  sparse <- inherits(x, "Matrix")
  if (sparse) check_installed("Matrix", "to convert a sparse matrix")
  if (!sparse && !is_cells(x)) {
    abort_input(source, NULL, "The cells of an adjacency matrix must be numbers
                or logical, not {typeof(x)} values.")
  }
  locate <- if (sparse) Matrix::which else which
  at <- matrix(locate(x != 0 | is.na(x), arr.ind = TRUE), ncol = 2)
  list(
    row = at[, 1], column = at[, 2], size = dim(x), rows = rownames(x),
    value = as.numeric(if (nrow(at)) x[at]), columns = colnames(x)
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
#'
#' They are the first two, as in igraph, unless others are named as a pair or
#' are the only two that hold text. Other evidence is a warning.
#' @param table List of columns.
#' @noRd
frame_ends <- function(source, table, names) {
  rows <- spaced_rows(length(table[[1]]), if (has_sure_names(names)) 1 else 2e4)
  sample <- lapply(table, function(x) {
    text <- if (is.atomic(x)) as_labels(x[rows]) else character(length(rows))
    replace(text, is.na(text), "")
  })
  found <- find_ends(source, sample, names)
  ends <- found$columns
  named <- c(paired_columns(names), twin_columns(names), kind_columns(names))
  if (any(length(source$options$columns) > 0, list(ends) %in% named,
          !length(rows))) {
    return(ends %||% 1:2)
  }
  worded <- which(!vapply(sample, function(x) {
    all(is_numeral(x) | grepl(measure_pattern, x, perl = TRUE))
  }, NA))
  if (!identical(ends, 1:2) && !identical(ends, worded)) {
    if (length(ends)) {
      found <- list(offers = list(ends), cause = "Others fit better.")
    }
    warn(c(
      "The ends of the links are taken to be the first two columns of
       {.arg {source$name}}, {column_titles(names, 1:2)}, but they may not be.",
      ends_advice(found, sample), i = object_advice
    ), "columns")
    return(1:2)
  }
  if (length(table) > 2) {
    titles <- paste(column_titles(names, ends), collapse = " and ")
    add_note(source, "the ends are taken to be ", titles)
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

#' Stop if two names differ only by the white space around them
#' @param ids Character vector of distinct names.
#' @noRd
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
