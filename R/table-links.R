# A table with a link in each row, once its ends are known. Files and objects
# both come here with `edges`: the `labels` of their ids, and each row's `from`
# and `to`, as positions among those.

#' The tables of a list of links
#' @param edges List, as above.
#' @param names Character vector: the columns' names, or "" for each.
#' @param ends,weights Integer vectors: the columns of ends, and of weights.
#' @param read Function that gives some columns by position, as a typed list.
#' @param kind `NULL`, or the kind of network that a KONECT file declares.
#' @noRd
edge_tables <- function(source, edges, names, ends, weights, read,
                        kind = NULL) {
  two_mode <- source$options$bipartite %||% if (length(kind)) kind == "bip"
  tables <- labelled_tables(
    edges$labels, edges$from, edges$to, isTRUE(two_mode)
  )
  if (is.null(two_mode)) check_kinds(source, tables, names[ends])
  tables$weighted <- length(weights) > 0
  if (wants_columns(source)) tables$links <- read(seq_along(names)[-ends])
  if (tables$weighted && is.null(source$options$threshold)) {
    listed <- length(c(source$options$format, kind)) > 0
    check_zeros(source, tables, weights, read, names, listed)
  }
  tables
}

# Stop if two kinds of node would be merged because they share an id.
check_kinds <- function(source, tables, names) {
  used <- function(end) tabulate(end, tables$count) > 0
  shared <- if (length(kind_columns(names))) {
    tables$names[used(tables$from) & used(tables$to)]
  }
  if (length(shared)) {
    abort_ambiguous(source, NULL, c(
      "The columns {excerpt(names[1])} and {excerpt(names[2])} sound like two
       kinds of node, but both hold {excerpt(shared[1])}.",
      i = "If that is two nodes, give {.code bipartite = TRUE}.",
      i = "If it is one, give {.code bipartite = FALSE}."
    ))
  }
}

# Whether links list every possible pair once, as a matrix's cells do.
is_complete_grid <- function(tables) {
  nodes <- as.double(tables$count)
  sides <- vapply(tables[c("from", "to")], function(end) {
    sum(tabulate(end, nodes) > 0)
  }, 0)
  # A square with no diagonal, and its triangles. Small ones arise by chance.
  sizes <- c(
    prod(sides), if (nodes > 2) nodes * (nodes - 1),
    if (nodes > 4) choose(nodes + 0:1, 2)
  )
  min(sides) > 1 && length(tables$from) %in% sizes &&
    !anyDuplicated(tables$from * nodes + tables$to)
}

#' Say that rows of zero weight are links, or stop if they are a matrix's cells
#'
#' A long file's weights would cost more to read than its links, so the rule is
#' stated instead.
#' @param listed Logical: whether every row is known to be a link.
#' @inheritParams edge_tables
#' @noRd
check_zeros <- function(source, tables, weights, read, names, listed) {
  titles <- paste("with 0 in column", column_titles(names, weights))
  grid <- !listed && is_complete_grid(tables)
  if (length(tables$from) > 1e5 && !grid && length(source$path)) {
    return(add_note(source, "any rows ", titles[1], " kept as links"))
  }
  counts <- vapply(read(weights), function(weight) {
    if (is.character(weight)) weight <- as_cell_values(weight)
    sum(weight == 0 & tables$from != tables$to, na.rm = TRUE)
  }, 0)
  rows <- paste(counted(max(counts), "row"), titles[which.max(counts)])
  if (grid && max(counts) > 0) {
    abort_ambiguous(source, NULL, c(
      "The table lists every pair of nodes and has {rows}, so it could be a
       matrix in long form.",
      i = "If 0 means no link, give a {.arg threshold} above 0.",
      i = "If every row is a link, give {.code format = \"edgelist\"}."
    ))
  }
  if (max(counts) > 0) {
    add_note(
      source, rows, " kept as ", c("a link", "links")[1 + any(counts > 1)]
    )
  }
}

#' Say if two names differ only in case, spacing, width or punctuation
#' @param ids Character vector of distinct names.
#' @noRd
note_lookalikes <- function(source, ids) {
  # Slips of typing belong to lists short enough to be typed.
  ids <- if (length(ids) <= 1e5) ids[utf8::utf8_valid(ids)] else character()
  plain <- utf8::utf8_normalize(ids, map_case = TRUE, map_compat = TRUE)
  plain <- gsub("\\s|\\.$|(?<=\\d)[,.](?=\\d{3}\\b)", "", plain, perl = TRUE)
  twice <- anyDuplicated(plain)
  if (twice) {
    add_note(
      source, excerpt(ids[match(plain[twice], plain)]), " and ",
      excerpt(ids[twice]), " are different nodes"
    )
  }
}
