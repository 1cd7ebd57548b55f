#' Robustness under attack
#'
#' Removes nodes or links in the order of a ranking and follows the largest
#' cluster. Robustness is the area under that curve, Eq. 4 of Qiu et al. (2021):
#' \deqn{R = \frac{1}{N} \sum_{Q=1}^{N} \frac{S(Q)}{N},}{
#' R = (S(1) + ... + S(N)) / N^2,}
#' where \eqn{S(Q)} is the size of the largest cluster after \eqn{Q} attacks.
#' The lower it is, the better the ranking. It takes near-linear time.
#'
#' For links, the steps are the \eqn{M} links. With costs and values, each step
#' weighs by its share of the cost, and \eqn{S} is the value of the most
#' valuable cluster, as a share of all value; see [scenario].
#'
#' Sizes are divided by all \eqn{N} nodes. brainGraph and cograph divide by the
#' initial largest component, so they differ on a disconnected graph.
#'
#' @inheritParams as_ranking
#' @param ranking A [node_ranking], a [link_ranking] or the table of one; or a
#'   numeric vector of scores (highest first, matched by name if it has names);
#'   or vertex names or a vertex sequence, as an order. For vertex indices or
#'   ranks see [as_ranking()]. A partial order gives a partial curve, and no
#'   summary that needs more of it.
#' @param protected Nodes that cannot be removed: vertex names (text), vertex
#'   indices (numbers), a vertex sequence or a logical vector. An attack on one
#'   spends its step and removes nothing. If it is left out, the ranking's own
#'   are protected; `NULL` protects none. See [scenario].
#' @param cost,value What each node or link takes to remove, and what each node
#'   is worth: numbers in the graph's order or named, or the name of an
#'   attribute. If one is left out, the ranking's own is used; `NULL` is 1 for
#'   each.
#' @return `robustness()` gives one number. `attack_curve()` gives a data frame
#'   of class `attack_curve`, with a row for each `q` from 0 to all the attacks:
#'   * `q`, `fraction`: the attacks so far, and their share of all.
#'   * `node`, `name`: the vertex index of the node attacked at this step, and
#'     its name if the graph has names. For links, `from` and `to` instead.
#'   * `size`, `relative_size`: the largest cluster and its share of the nodes;
#'     with values, the most valuable one's value and share.
#'   * `cost`: the cost spent so far. With costs, `spent` is its share of all.
#'   * `pairs`: the connected pairs of nodes, each weighed by the product of
#'     their values.
#'   * `protected`: only if anything is, whether this step's target is.
#' @seealso [summary.attack_curve()] for the nodes that break a network.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' robustness(g, igraph::degree(g))
#' head(attack_curve(g, igraph::degree(g)))
attack_curve <- function(graph, ranking, ..., protected, cost, value) {
  check_dots(...)
  attack <- run_attack(graph, ranking, given_parts(), whole = FALSE)
  items <- c(NA, attack$order)
  scenario <- attack$scenario
  size <- attack$largest
  curve <- new_curve(
    "attack_curve", attack$adjacency, seq_along(items) - 1L, items, scenario,
    size = if (is.null(scenario$value)) as.integer(size) else size,
    relative_size = size / attack$value, cost = cumsum(c(0, attack$costs)),
    spent = if (length(scenario$cost)) cumsum(c(0, attack$costs)) / attack$cost,
    pairs = attack$pairs,
    protected = if (length(scenario$protected)) items %in% scenario$protected
  )
  structure(curve, params = scenario_params(scenario))
}

#' @rdname attack_curve
#' @export
robustness <- function(graph, ranking, ..., protected, cost, value) {
  check_dots(...)
  attack_area(run_attack(graph, ranking, given_parts(), whole = TRUE))
}

#' Carry out an attack
#' @param graph,ranking Any objects: the user's arguments.
#' @param whole Logical: whether the order must be complete.
#' @return A list: the `adjacency`, `scenario` and `order`, the `costs` of its
#'   steps, the total `cost` and `value`, and what is left after each step, as
#'   `largest` and `pairs`.
#' @noRd
run_attack <- function(graph, ranking, given, whole) {
  check_given(ranking)
  adjacency <- as_adjacency(graph, report = FALSE)
  ranking <- resolve_ranking(ranking, check_has_nodes(adjacency))
  scenario <- resolve_scenario(given, adjacency, list(ranking))
  count <- count_items(adjacency, scenario)
  if (count == 0) {
    abort("{.arg graph} has no links, so there is nothing to measure.", "graph")
  }
  order <- ranking$order
  if (whole) {
    order <- pad_order(order, scenario$protected, count)
    check_long_enough(order, count, "attack_curve", scenario$of)
  }
  c(
    .Call(C_attack_curve, adjacency, order, compiled_scenario(scenario)),
    list(
      adjacency = adjacency, scenario = scenario, order = order,
      costs = scenario$cost[order] %||% rep(1, length(order)),
      cost = sum(scenario$cost %||% as.double(count)),
      value = sum(scenario$value %||% as.double(adjacency$nodes))
    )
  )
}

#' R of a whole attack
#' @param attack List from `run_attack()`.
#' @noRd
attack_area <- function(attack) {
  sum(attack$costs * attack$largest[-1]) / (attack$cost * attack$value)
}

# The titles of an attack curve's axes.
attack_axes <- function(scenario) {
  c(
    if (length(scenario$cost)) {
      "Share of all cost spent"
    } else {
      paste("Share of", scenario$of, "removed")
    },
    paste0("Largest cluster", if (length(scenario$value)) "'s value", ", share")
  )
}

add_measure(
  "attack", "Robustness", "R",
  about = "Nodes are removed in the order of each ranking. The sooner the
    largest cluster falls, the better the ranking has found the weak points.
    Robustness, R, is the share of the nodes that are in the largest cluster,
    averaged over all the removals.",
  fun = function(adjacency, ranking, scenario) {
    cost <- scenario$cost
    attack <- run_attack(adjacency, ranking, scenario_arguments(scenario[removal_parts]), whole = TRUE)
    q <- seq_along(attack$largest) - 1L
    curve <- list(
      q = q, fraction = q / max(q),
      relative_size = attack$largest / attack$value
    )
    curve$spent <- if (length(cost)) cumsum(c(0, attack$costs)) / attack$cost
    list(
      summary = list2DF(list(robustness = attack_area(attack))),
      curve = list2DF(curve)
    )
  },
  column = "robustness", value = "relative_size", better = "lower",
  axes = attack_axes, zoom = function(values) end_of_fall(values, 0.06),
  by_default = function(settings) TRUE
)
