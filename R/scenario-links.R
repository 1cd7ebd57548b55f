# Links as things to rank, protect and pay for. A user sees the `edges` of the
# graph as given, loops and repeats included. Inside, the links are those of the
# simple graph, in the order of `adjacency_links()`.

# The tables of the graph as it was given, with the `link` of each edge (NA for
# a loop). They are made when first needed, since most calls never do.
origin_tables <- function(adjacency) {
  origin <- adjacency$origin %||% new.env()
  if (is.null(origin$tables)) {
    tables <- withCallingHandlers(
      as_tables(
        direction_source("graph", has_direction(adjacency)),
        origin$graph %||% adjacency_graph(adjacency)
      ),
      eprank_warning = rlang::cnd_muffle
    )
    tables$link <- find_links(adjacency, tables$from, tables$to)
    origin$tables <- tables
  }
  origin$tables
}

#' The link between each two nodes, or NA
#' @param from,to Integer vectors of vertex indices.
#' @noRd
find_links <- function(adjacency, from, to) {
  ends <- adjacency_links(adjacency)
  match(
    link_keys(adjacency, from, to), link_keys(adjacency, ends[, 1], ends[, 2])
  )
}

#' One value for each pair of nodes, whose order counts only with direction
#' @param directed Logical.
#' @inheritParams find_links
#' @noRd
link_keys <- function(adjacency, from, to,
                      directed = has_direction(adjacency)) {
  ends <- list(from, to)
  if (!directed) ends <- list(pmin(from, to), pmax(from, to))
  # Beyond this, the square of the count is not exact in a double.
  if (adjacency$nodes > 9e7) {
    return(complex(real = ends[[1]], imaginary = ends[[2]]))
  }
  as.double(adjacency$nodes) * ends[[1]] + ends[[2]]
}

#' The `from` and `to` of some links, by name if the nodes have names
#' @param links Integer vector, which may hold NA.
#' @noRd
link_columns <- function(adjacency, links) {
  tables <- origin_tables(adjacency)
  edges <- match(links, tables$link, incomparables = NA)
  lapply(tables[c("from", "to")], function(end) {
    adjacency$names[end[edges]] %||% end[edges]
  })
}

#' What to call some edges of the graph as given
#' @param edges Integer vector.
#' @noRd
edge_labels <- function(adjacency, edges) {
  tables <- origin_tables(adjacency)
  ends <- lapply(tables[c("from", "to")], `[`, edges)
  ends <- lapply(ends, function(end) adjacency$names[end] %||% end)
  paste(ends$from, ends$to, sep = "|")
}

#' The link of each edge that a user gives, or NA for a loop
#' @param edges An edge sequence, edge indices, names, or two columns of ends.
#' @noRd
match_links <- function(edges, adjacency, arg, kind = "argument") {
  tables <- origin_tables(adjacency)
  if (length(dim(edges)) == 2) {
    return(match_ends_table(as.data.frame(edges), adjacency, arg, kind))
  }
  if (is.character(edges) || is.factor(edges)) {
    return(tables$link[match_edges(as.character(edges), adjacency, arg, kind)])
  }
  count <- length(tables$link)
  if (inherits(edges, "igraph.es")) {
    check_edge_sequence(edges, adjacency, arg, kind)
  }
  index <- if (is.numeric(edges) && !inherits(edges, "igraph.vs")) {
    as.vector(unclass(edges))
  }
  if (is.null(index) || !all(index %in% seq_len(count))) {
    abort(
      "{.arg {arg}} must be links: an edge sequence, edge indices from 1 to
       {format_count(count)}, names such as {.val a|b}, or a table of their
       ends, not {describe(edges)}.", kind
    )
  }
  tables$link[index]
}

#' Refuse an edge sequence whose indices belong to another graph
#' @inheritParams match_links
#' @noRd
check_edge_sequence <- function(edges, adjacency, arg, kind) {
  tables <- origin_tables(adjacency)
  index <- as.vector(unclass(edges))
  # A sequence holds its graph weakly, so that may be out of reach.
  ends <- tryCatch(
    igraph::ends(rlang::wref_key(attr(edges, "env"))$me, index, names = FALSE),
    error = function(error) cbind(tables$from[index], tables$to[index])
  )
  keys <- function(from, to) link_keys(adjacency, from, to)
  own <- keys(tables$from[index], tables$to[index])
  if (!identical(keys(ends[, 1], ends[, 2]), own)) {
    abort(c(
      "{.arg {arg}} comes from a graph with other edges.",
      i = "Take the edge sequence from {.arg graph}."
    ), kind)
  }
}

#' The edges with some names: their own, or "a|b" for their ends, either way
#' round if they are two-way
#' @param names Character vector.
#' @noRd
match_edges <- function(names, adjacency, arg, kind) {
  tables <- origin_tables(adjacency)
  ends <- lapply(tables[c("from", "to")], function(x) adjacency$names[x] %||% x)
  own <- as_labels(tables$links[["name"]])
  known <- c(
    own, paste(ends$from, ends$to, sep = "|"),
    if (!has_direction(adjacency)) paste(ends$to, ends$from, sep = "|")
  )
  edges <- rep_len(seq_along(tables$link), length(known))
  index <- edges[match(names, known)]
  last <- rev(edges)[match(names, rev(known))]
  bad <- is.na(index) | (tables$link[index] != tables$link[last]) %in% TRUE
  if (any(bad)) {
    abort(c(
      "{.arg {arg}} names {describe(names[bad][1])}, which is not the name of
       exactly one link of {.arg graph}.",
      i = "A link goes by its attribute {.field name}, or by its two ends, as in
           {.val a|b}."
    ), kind)
  }
  index
}

#' The links that a table's rows stand for
#' @param table A data frame with the columns `from` and `to`, or just two.
#' @noRd
match_ends_table <- function(table, adjacency, arg, kind) {
  ends <- table_ends(table, adjacency, arg, kind)
  links <- find_links(adjacency, ends[[1]], ends[[2]])
  bad <- match(TRUE, is.na(links) & ends[[1]] != ends[[2]])
  if (!is.na(bad)) {
    pair <- c(ends[[1]][bad], ends[[2]][bad])
    pair <- adjacency$names[pair] %||% pair
    abort(
      "{.arg {arg}} has a link between {.val {pair}}, which {.arg graph}
       lacks.",
      kind
    )
  }
  links
}

#' The vertex indices of a table's two ends
#' @inheritParams match_ends_table
#' @noRd
table_ends <- function(table, adjacency, arg, kind) {
  if (is_link_table(table)) table <- table[c("from", "to")]
  if (ncol(table) != 2) {
    abort(
      "As a table, {.arg {arg}} needs the columns {.field from} and
       {.field to}.",
      kind
    )
  }
  match <- if (is.null(adjacency$names)) match_nodes else match_table_names
  lapply(table, match, adjacency, arg, kind)
}

#' The `ends` of all links once their nodes have other indices, in the order of
#' `adjacency_links()`, and the `order` in which they then stand
#' @param ends Integer matrix of two columns.
#' @param nodes Integer vector: the new index of each node.
#' @noRd
move_links <- function(ends, nodes) {
  directed <- attr(ends, "directed")
  from <- nodes[ends[, 1]]
  to <- nodes[ends[, 2]]
  moved <- if (isTRUE(directed)) {
    unname(cbind(from, to))
  } else {
    cbind(pmin(from, to), pmax(from, to))
  }
  order <- order(moved[, 1], moved[, 2])
  moved <- structure(moved[order, , drop = FALSE], directed = directed)
  list(ends = moved, order = order)
}

#' Refuse amounts that were given for the links of another network
#' @param ends `NULL`, or a matrix: those links.
#' @noRd
check_same_links <- function(ends, adjacency, arg) {
  if (length(ends) && !identical(ends, adjacency_links(adjacency))) {
    abort(c(
      "There is a {.arg {arg}} for each link, but of a network with other links
       than this one.",
      i = "Give {.arg {arg}} again, for this network."
    ))
  }
}
