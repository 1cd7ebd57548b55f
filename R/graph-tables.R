# Every file and object becomes `tables`: its nodes and its links, before loops
# and repeats are dropped.

#' A node table and a link table
#' @param names Character vector: what the nodes are called; or `NULL`.
#' @param from,to Numeric vectors: the 1-based ends of each link.
#' @param directed,weighted Logical: whether the input had direction, weights.
#' @param type Logical vector: the side of each node if two-mode; or `NULL`.
#' @param nodes,links Named lists: the other columns of each table. A reader may
#'   leave them empty unless `wants_columns()`.
#' @param ids Character vector: the input's own ids for the nodes.
#' @param count Whole number: how many nodes there are.
#' @param two_way Logical, for all the links or for each: whether the input says
#'   that it has no direction. Unless the source `follows_arcs()`, a format that
#'   always says so may give `NULL`.
#' @param way `NULL`, or a list on how the arcs were read; see read-direction.R.
#' @noRd
new_tables <- function(names, from, to, directed = FALSE, weighted = FALSE,
                       type = NULL, nodes = list(), links = list(), ids = names,
                       count = length(names), two_way = FALSE, way = NULL) {
  list(
    names = names, ids = ids, count = count, type = type, nodes = nodes,
    from = as.integer(from), to = as.integer(to), links = links,
    directed = directed, weighted = weighted, two_way = two_way, way = way
  )
}

# Whether the user has asked for something that needs the links' values.
wants_values <- function(source) {
  isTRUE(source$options$attributes) || !is.null(source$options$threshold)
}

# Whether to fill in the columns of the nodes and links. An object's are free.
wants_columns <- function(source) is.null(source$path) || wants_values(source)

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

#' The tables of links between labels, with the nodes in their standard order
#' @param labels Character vector, which may hold labels that no link uses.
#' @param from,to Integer vectors of positions in `labels`.
#' @param two_mode Logical: whether each end has its own set of ids.
#' @noRd
labelled_tables <- function(labels, from, to, two_mode = FALSE) {
  if (two_mode) {
    left <- arrange_ids(labels, unique(from))
    right <- arrange_ids(labels, unique(to))
    links <- list(from = match(from, left), to = match(to, right))
    return(entry_tables(links, labels[left], labels[right]))
  }
  count <- length(labels)
  used <- which(tabulate(from, count) > 0 | tabulate(to, count) > 0)
  nodes <- arrange_ids(labels, used, first_seen(from, to, count))
  index <- integer(count)
  index[nodes] <- seq_along(nodes)
  new_tables(labels[nodes], index[from], index[to])
}

#' Tables with all the numbers up to a count as nodes, if their ids are such
#' @param sides One whole number, or two for a two-mode network.
#' @noRd
number_nodes <- function(tables, sides) {
  side <- if (is.null(tables$type)) 1 else tables$type + 1
  number <- match(tables$ids, seq_len(max(sides)))
  if (!isTRUE(all(max(side) == length(sides), number <= sides[side]))) {
    return(tables)
  }
  numbers <- lapply(sides, function(count) as.character(seq_len(count)))
  links <- list(from = number[tables$from], to = number[tables$to])
  parts <- c("names", "ids", "count", "type", "from", "to")
  replace(
    tables, parts, entry_tables(links, numbers[[1]], numbers[2][[1]])[parts]
  )
}

#' The links for the nonzero entries of a matrix
#'
#' If the entries are symmetric, each pair is one undirected link, unless the
#' arcs were asked for.
#' @param from,to Numeric vectors: the row and column of each entry.
#' @param value Numeric vector.
#' @param one_mode Logical: whether an entry may have a mirror image.
#' @param half Logical: whether the entries are one half of a symmetric matrix.
#' @noRd
matrix_links <- function(source, from, to, value, one_mode, half = FALSE) {
  both_sides <- one_mode && any(from < to) && any(from > to)
  way <- if (follows_arcs(source)) matrix_way(from, to, value, one_mode)
  folded <- both_sides && !follows_arcs(source) &&
    is_mirrored(from, to, if (wants_values(source)) list(value))
  links <- list(from = from, to = to, value = value)
  if (folded) links <- lapply(links, `[`, from <= to)
  c(links, list(
    directed = both_sides && !folded, two_way = half || folded, way = way
  ))
}

#' The tables of a matrix's entries
#' @param links List, as from `matrix_links()`.
#' @param names Character vector: the rows.
#' @param columns Character vector: the columns if two-mode; else `NULL`.
#' @inheritParams new_tables
#' @noRd
entry_tables <- function(links, names, columns = NULL, count = length(names)) {
  two_mode <- !is.null(columns)
  new_tables(
    if (two_mode) two_mode_names(names, columns) else names, links$from,
    links$to + two_mode * length(names), isTRUE(links$directed),
    weighted = any(links$value != 1),
    type = if (two_mode) seq_along(c(names, columns)) > length(names),
    links = list(weight = links$value), ids = c(names, columns),
    count = count + length(columns), two_way = links$two_way, way = links$way
  )
}
