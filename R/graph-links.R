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

#' The order of nodes: ascending if all ids are whole numbers, else as given
#' @param ids Character vector.
#' @noRd
order_ids <- function(ids) {
  if (!length(ids) || !is_numeral(ids[1])) {
    return(seq_along(ids))
  }
  number <- as_numbers(ids)
  if (anyNA(number) || any(number != trunc(number))) {
    return(seq_along(ids))
  }
  # The text tells apart 007 and 7, and ids too long for a double.
  if (anyDuplicated(number)) order(number, ids, method = "radix") else order(number)
}

#' Links between labels, with the nodes in their standard order
#' @param labels Character vector, which may hold labels that no link uses.
#' @param from,to Integer vectors of positions in `labels`.
#' @param two_mode Logical: whether each end has its own set of ids.
#' @noRd
labelled_links <- function(labels, from, to, two_mode = FALSE) {
  arrange <- function(codes) codes[order_ids(labels[codes])]
  if (two_mode) {
    left <- arrange(unique(from))
    right <- arrange(unique(to))
    return(new_links(
      NULL, two_mode_names(labels[left], labels[right]), match(from, left),
      match(to, right) + length(left),
      type = rep(c(FALSE, TRUE), c(length(left), length(right)))
    ))
  }
  # Assigning backwards leaves each label with its first place.
  backwards <- rev(seq_along(from))
  first_from <- first_to <- rep(Inf, length(labels))
  first_from[from[backwards]] <- backwards
  first_to[to[backwards]] <- backwards
  first <- pmin(first_from, first_to + 0.5)
  nodes <- arrange(order(first)[seq_len(sum(is.finite(first)))])
  index <- integer(length(labels))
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
