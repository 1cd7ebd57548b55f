# Files and objects alike become "links": named nodes and pairs of indices.

#' Nodes and links, before loops and repeats are dropped
#' @param format String: what the input was taken to be.
#' @param names Character vector: the nodes.
#' @param from,to Numeric vectors: the 1-based ends of each link.
#' @param directed,weights Logical: whether the input had them.
#' @param type Logical vector: the side of each node if two-mode; or `NULL`.
#' @noRd
new_links <- function(format, names, from, to, directed = FALSE,
                      weights = FALSE, type = NULL) {
  list(
    format = format, names = names, from = as.integer(from),
    to = as.integer(to), directed = directed, weights = weights, type = type
  )
}

#' Names for the two sides of a two-mode network, told apart if they overlap
#' @param left,right Character vectors.
#' @noRd
two_mode_names <- function(left, right) {
  if (any(left %in% right)) {
    c(sprintf("L%s", left), sprintf("R%s", right))
  } else {
    c(left, right)
  }
}

#' Nodes in their standard order: ascending if all ids are whole numbers
#' @param labels Character vector: the ids.
#' @param codes Integer vector: the positions in `labels` of the nodes.
#' @param otherwise Integer vector: the order for other ids. It is evaluated
#'   only for them.
#' @noRd
arrange_ids <- function(labels, codes, otherwise = codes) {
  if (!length(codes) || !is_numeral(labels[codes[1]])) {
    return(otherwise)
  }
  ids <- labels[codes]
  number <- as_numbers(ids)
  if (anyNA(number) || any(number != trunc(number))) {
    return(otherwise)
  }
  # The text tells apart 007 and 7, and ids too long for a double.
  if (anyDuplicated(number)) {
    return(codes[order(number, ids, method = "radix")])
  }
  codes[order(number)]
}

#' The codes that links use, in order of first appearance
#' @param from,to Integer vectors of codes.
#' @param count Whole number: the highest code that there could be.
#' @noRd
first_seen <- function(from, to, count) {
  first_place <- function(codes) {
    # Assigning backwards leaves each code with its first place.
    place <- rep(NA_integer_, count)
    place[rev(codes)] <- rev(seq_along(codes))
    place
  }
  first <- pmin(first_place(from), first_place(to) + 0.5, na.rm = TRUE)
  order(first, na.last = NA)
}

#' Links between labels, with the nodes in their standard order
#' @param labels Character vector, which may hold labels that no link uses.
#' @param from,to Integer vectors of positions in `labels`.
#' @param two_mode Logical: whether each end has its own set of ids.
#' @noRd
labelled_links <- function(labels, from, to, two_mode = FALSE) {
  if (two_mode) {
    left <- arrange_ids(labels, unique(from))
    right <- arrange_ids(labels, unique(to))
    return(new_links(
      NULL, two_mode_names(labels[left], labels[right]), match(from, left),
      match(to, right) + length(left),
      type = rep(c(FALSE, TRUE), c(length(left), length(right)))
    ))
  }
  count <- length(labels)
  used <- which(tabulate(from, count) > 0 | tabulate(to, count) > 0)
  nodes <- arrange_ids(labels, used, first_seen(from, to, count))
  index <- integer(count)
  index[nodes] <- seq_along(nodes)
  new_links(NULL, labels[nodes], index[from], index[to])
}

#' The links for the nonzero entries of a matrix
#'
#' If the entries are symmetric, each pair is one undirected link.
#' @param from,to Numeric vectors: the row and column of each entry.
#' @param value Numeric vector.
#' @param one_mode Logical: whether an entry may have a mirror image.
#' @noRd
matrix_links <- function(from, to, value, one_mode = TRUE) {
  directed <- one_mode && any(from < to) && any(from > to)
  weights <- any(value != 1)
  if (directed) {
    by_row <- order(from, to)
    by_column <- order(to, from)
    directed <- any(from[by_row] != to[by_column]) ||
      any(to[by_row] != from[by_column])
    keep <- directed | from <= to
    from <- from[keep]
    to <- to[keep]
  }
  list(from = from, to = to, directed = directed, weights = weights)
}

#' A matrix's links with their nodes
#' @param format String: what the input was taken to be.
#' @param links List, from `matrix_links()`.
#' @param names Character vector: the rows.
#' @param columns Character vector: the columns if two-mode; else `NULL`.
#' @noRd
matrix_network <- function(format, links, names, columns = NULL) {
  if (is.null(columns)) {
    return(new_links(
      format, names, links$from, links$to, links$directed, links$weights
    ))
  }
  new_links(
    format, two_mode_names(names, columns), links$from,
    links$to + length(names), weights = links$weights,
    type = rep(c(FALSE, TRUE), c(length(names), length(columns)))
  )
}

#' Which row each column of a square matrix stands for, or `NULL` if unknown
#'
#' R's own readers turn column names such as "1" and "a b" into "X1" and "a.b".
#' @param rows,columns Character vectors: the labels.
#' @noRd
match_margins <- function(rows, columns) {
  if (!length(rows) || length(rows) != length(columns)) {
    return(NULL)
  }
  forms <- list(
    identity, function(x) make.names(x, unique = TRUE), tolower,
    function(x) sub("^V(?=\\d+$)", "", x, perl = TRUE)
  )
  for (form in forms) {
    if (identical(form(rows), form(columns))) {
      return(seq_along(rows))
    }
    index <- match(form(columns), form(rows))
    if (!anyNA(index) && !anyDuplicated(index)) {
      return(index)
    }
  }
  NULL
}

#' The nodes of a one-mode matrix whose row and column labels differ
#'
#' A square whose labels are all different, or mostly in step, has one node for
#' each row. Otherwise every label is a node.
#' @param rows,columns Character vectors: the labels.
#' @return A list: the nodes' `names`, and the `index` of each column in them.
#' @noRd
join_margins <- function(rows, columns) {
  index <- match(columns, rows)
  for (form in list(trimws(rows), make.names(rows), make.names(trimws(rows)))) {
    index[is.na(index)] <- match(trimws(columns[is.na(index)]), form)
  }
  in_step <- index == seq_along(index)
  if (length(rows) == length(columns) && all(in_step, na.rm = TRUE) &&
        (all(is.na(index)) || mean(!is.na(index)) > 0.5)) {
    return(list(names = rows, index = seq_along(rows)))
  }
  others <- unique(columns[is.na(index)])
  index[is.na(index)] <- length(rows) + match(columns[is.na(index)], others)
  list(names = c(rows, others), index = index)
}

#' What `bipartite = FALSE` would do with a matrix, as a template; or `NULL`
#' @inheritParams join_margins
#' @noRd
one_mode_advice <- function(rows, columns) {
  if (!length(rows) || !length(columns)) {
    return(NULL)
  }
  if (identical(join_margins(rows, columns)$index, seq_along(rows))) {
    "If they are the same nodes in the same order, give
     {.code bipartite = FALSE}."
  } else {
    "If they are one kind, as in a food web, give {.code bipartite = FALSE} for
     one node for each name."
  }
}
