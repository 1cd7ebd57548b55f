#' Robustness under attack
#'
#' Removes nodes in the order of a ranking and follows the largest cluster.
#' Robustness is the area under that curve, Eq. 4 of Qiu et al. (2021):
#' \deqn{R = \frac{1}{N} \sum_{Q=1}^{N} \frac{S(Q)}{N},}{
#' R = (S(1) + ... + S(N)) / N^2,}
#' where \eqn{S(Q)} is the size of the largest cluster after \eqn{Q} attacks.
#' The lower it is, the better the ranking. It takes near-linear time.
#'
#' Sizes are divided by all \eqn{N} nodes. brainGraph and cograph divide by the
#' initial largest component, so they differ on a disconnected graph.
#'
#' @inheritParams as_ranking
#' @param ranking A [node_ranking]; or a numeric vector of scores (highest
#'   first, matched by name if it has names); or vertex names or a vertex
#'   sequence, as an order. For vertex indices or ranks see [as_ranking()]. A
#'   partial order gives a partial curve, and no summary that needs more of it.
#' @param protected `NULL`, or nodes that cannot be removed: vertex names
#'   (text), vertex indices (numbers), a vertex sequence or a logical vector.
#'   An attack on one spends its step and removes nothing.
#' @return `robustness()` gives one number. `attack_curve()` gives a data frame
#'   of class `attack_curve`, with a row for each `q` from 0 to N:
#'   * `q`, `fraction`: the attacks so far, and `q / N`.
#'   * `node`, `name`: the vertex index of the node attacked at this step, and
#'     its name if the graph has names.
#'   * `size`, `relative_size`: the largest cluster, and `size / N`.
#' @seealso [summary.attack_curve()] for the nodes that break a network.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' robustness(g, igraph::degree(g))
#' head(attack_curve(g, igraph::degree(g)))
attack_curve <- function(graph, ranking, ..., protected = NULL) {
  check_dots(...)
  adjacency <- check_has_nodes(as_adjacency(graph))
  order <- resolve_order(ranking, adjacency)
  protected <- resolve_protected(protected, adjacency)
  size <- .Call(C_attack_curve, adjacency, order, protected)
  curve <- new_curve(
    "attack_curve", adjacency, q = c(0L, seq_along(order)), node = c(NA, order),
    size = size, relative_size = size / adjacency$nodes
  )
  structure(curve, protected = protected)
}

#' @rdname attack_curve
#' @export
robustness <- function(graph, ranking, ..., protected = NULL) {
  check_dots(...)
  adjacency <- check_has_nodes(as_adjacency(graph))
  order <- resolve_order(ranking, adjacency)
  check_long_enough(order, adjacency$nodes, "attack_curve")
  protected <- resolve_protected(protected, adjacency)
  attack_area(.Call(C_attack_curve, adjacency, order, protected))
}

#' R, from the largest cluster after 0 to N attacks
#' @param size Integer vector of length N + 1.
#' @noRd
attack_area <- function(size) {
  (sum(as.double(size)) - size[1]) / (length(size) - 1)^2
}

#' The nodes that break a network
#'
#' Reads from an attack curve how many nodes, and which, must go before the
#' largest cluster is at most a given share of all nodes.
#'
#' @param object An `attack_curve`, from [attack_curve()].
#' @param ... Must be empty: the arguments after it are given by name.
#' @param targets Numeric vector: shares of all N nodes, from 0 to 1. A share
#'   of less than one node is reached only when every node has gone.
#' @return A data frame with a row for each target: `target`, the attacks `q`
#'   that it takes, their `fraction` of N, the cluster's `size` then, and a list
#'   column `nodes` of the nodes removed (names, or else vertex indices).
#'   Attacks on protected nodes count in `q` but are not in `nodes`. A target
#'   that the curve does not reach has `NA` and no nodes.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' breaks <- summary(attack_curve(g, igraph::degree(g)))
#' breaks
#' breaks$nodes[[1]]
#'
#' # For a file, write the nodes as text.
#' write.csv(transform(breaks, nodes = sapply(nodes, toString)))
summary.attack_curve <- function(object, ..., targets = c(0.5, 0.1, 0.01)) {
  check_dots(...)
  targets <- vapply(unname(targets), check_number, 0, 0, 1, arg = "targets")
  needed <- c("q", "fraction", "node", "size", "relative_size")
  if (!all(needed %in% names(object)) ||
        !identical(object$q, seq_len(nrow(object)) - 1L)) {
    abort(c(
      "{.arg object} has lost rows or columns.",
      i = "Summarise the curve as {.fn attack_curve} returned it."
    ))
  }
  rows <- vapply(targets, function(x) match(TRUE, object$relative_size <= x), 0)
  labels <- object[["name"]] %||% object$node
  removed <- object$q > 0 & !object$node %in% attr(object, "protected")
  result <- list2DF(list(
    target = targets, q = object$q[rows], fraction = object$fraction[rows],
    size = object$size[rows],
    nodes = lapply(rows, function(x) labels[which(removed & object$q < x)])
  ))
  class(result) <- c("summary_attack_curve", class(result))
  result
}

#' @export
print.summary_attack_curve <- function(x, ...) {
  shown <- as.data.frame(x)
  if (is.list(shown[["nodes"]])) {
    shown$nodes <- vapply(shown$nodes, function(nodes) {
      toString(c(utils::head(nodes, 3), if (length(nodes) > 3) "..."))
    }, "")
  }
  print(shown, row.names = FALSE, digits = 4)
  invisible(x)
}
