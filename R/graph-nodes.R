#' Vertex indices for nodes given by name, index or vertex sequence
#' @param nodes Character vector, factor, numeric vector or `igraph.vs`.
#' @noRd
match_nodes <- function(nodes, adjacency, arg, kind = "argument") {
  if (inherits(nodes, "igraph.vs")) {
    return(match_sequence(nodes, adjacency, arg, kind))
  }
  if (is.character(nodes) || is.factor(nodes)) {
    return(match_names(as.character(nodes), adjacency, arg, kind))
  }
  if (!is.numeric(nodes) || inherits(nodes, c("integer64", "igraph.es"))) {
    abort(
      "{.arg {arg}} must be vertex names, vertex indices or a vertex sequence,
       not {describe(nodes)}.", kind
    )
  }
  bad <- is.na(nodes) | nodes < 1 | nodes > adjacency$nodes |
    nodes != trunc(nodes)
  if (any(bad)) {
    abort(c(
      "{.arg {arg}} holds {describe(nodes[bad][1])}, which is not a vertex index
       from 1 to {format_count(adjacency$nodes)}.",
      i = "Numbers are positions. Give vertex names as text."
    ), kind)
  }
  as.integer(nodes)
}

#' Vertex indices for vertex names
#' @param names Character vector.
#' @inheritParams match_nodes
#' @noRd
match_names <- function(names, adjacency, arg, kind) {
  known <- adjacency$names
  if (length(names) && is.null(known)) {
    abort(c(
      "{.arg {arg}} uses vertex names, but {.arg graph} has none.",
      i = "Use the graph that the names came from, or drop the names."
    ), kind)
  }
  index <- match(names, known, incomparables = NA)
  if (anyNA(index)) {
    abort(c(
      "{.arg {arg}} names {describe(names[is.na(index)][1])}, which is not a
       vertex of {.arg graph}.",
      i = "Check its spelling. If {.arg graph} is part of a larger network, keep
           only the names that are in {.code igraph::V(graph)$name}."
    ), kind)
  }
  shared <- names[names %in% known[duplicated(known)]]
  if (length(shared)) {
    abort(c(
      "{.arg {arg}} names {describe(shared[1])}, which several vertices share.",
      i = "Make the names unique, or use vertex indices."
    ), kind)
  }
  index
}

#' Vertex indices for a vertex sequence
#' @param sequence An `igraph.vs`.
#' @inheritParams match_nodes
#' @noRd
match_sequence <- function(sequence, adjacency, arg, kind) {
  # A sequence holds its graph weakly. Where it cannot be reached, the names
  # and the range of the indices are all that can be checked.
  owner <- tryCatch(
    igraph::vcount(rlang::wref_key(attr(sequence, "env"))$me),
    error = function(error) adjacency$nodes
  )
  if (owner != adjacency$nodes) {
    abort(c(
      "{.arg {arg}} comes from a graph of {format_count(owner)} nodes, but
       {.arg graph} has {format_count(adjacency$nodes)}.",
      i = "Take the vertex sequence from {.arg graph}."
    ), kind)
  }
  index <- as.vector(unclass(sequence))
  labels <- names(sequence)
  if (is.null(labels) || identical(labels, adjacency$names[index])) {
    return(match_nodes(index, adjacency, arg, kind))
  }
  match_names(labels, adjacency, arg, kind)
}
