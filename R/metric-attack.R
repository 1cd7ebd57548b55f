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
#' @param ranking A [node_ranking] or its table; or a numeric vector of scores
#'   (highest first, matched by name if it has names); or vertex names or a
#'   vertex sequence, as an order. For vertex indices or ranks see
#'   [as_ranking()]. A partial order gives a partial curve, and no summary that
#'   needs more of it.
#' @param protected Nodes that cannot be removed: vertex names (text), vertex
#'   indices (numbers), a vertex sequence or a logical vector. An attack on one
#'   spends its step and removes nothing. If it is left out, the ranking's own
#'   are protected; `NULL` protects none. See [scenario].
#' @return `robustness()` gives one number. `attack_curve()` gives a data frame
#'   of class `attack_curve`, with a row for each `q` from 0 to N:
#'   * `q`, `fraction`: the attacks so far, and `q / N`.
#'   * `node`, `name`: the vertex index of the node attacked at this step, and
#'     its name if the graph has names.
#'   * `size`, `relative_size`: the largest cluster, and `size / N`.
#'   * `protected`: only if any node is, whether this step's is.
#' @seealso [summary.attack_curve()] for the nodes that break a network.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' robustness(g, igraph::degree(g))
#' head(attack_curve(g, igraph::degree(g)))
attack_curve <- function(graph, ranking, ..., protected) {
  check_dots(...)
  adjacency <- check_has_nodes(as_adjacency(graph))
  ranking <- resolve_ranking(ranking, adjacency)
  scenario <- resolve_scenario(given_parts(), adjacency, list(ranking))
  protected <- scenario$protected
  node <- c(NA, ranking$order)
  size <- .Call(C_attack_curve, adjacency, ranking$order, protected)
  curve <- new_curve(
    "attack_curve", adjacency, q = seq_along(node) - 1L, node = node,
    size = size, relative_size = size / adjacency$nodes,
    protected = if (length(protected)) node %in% protected
  )
  structure(curve, protected = protected)
}

#' @rdname attack_curve
#' @export
robustness <- function(graph, ranking, ..., protected) {
  check_dots(...)
  adjacency <- check_has_nodes(as_adjacency(graph))
  ranking <- resolve_ranking(ranking, adjacency)
  scenario <- resolve_scenario(given_parts(), adjacency, list(ranking))
  order <- pad_order(ranking$order, scenario$protected, adjacency$nodes)
  check_long_enough(order, adjacency$nodes, "attack_curve")
  attack_area(.Call(C_attack_curve, adjacency, order, scenario$protected))
}

#' R, from the largest cluster after 0 to N attacks
#' @param size Integer vector of length N + 1.
#' @noRd
attack_area <- function(size) {
  (sum(as.double(size)) - size[1]) / (length(size) - 1)^2
}

add_measure(
  "attack", "Robustness", "R",
  about = "Nodes are removed in the order of each ranking. The sooner the
    largest cluster falls, the better the ranking has found the weak points.
    Robustness, R, is the share of the nodes that are in the largest cluster,
    averaged over all the removals.",
  fun = function(adjacency, ranking, protected) {
    curve <- attack_curve(adjacency, ranking, protected = protected)
    list(
      summary = list2DF(list(robustness = attack_area(curve$size))),
      curve = as.data.frame(curve)[c("q", "fraction", "relative_size")]
    )
  },
  column = "robustness", value = "relative_size", better = "lower",
  axes = c("Share of nodes removed", "Share in the largest cluster"),
  by_default = function(settings) TRUE
)
