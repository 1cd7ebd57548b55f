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
  attack <- resolve_attack(graph, ranking, given_parts(), whole = FALSE)
  scenario <- attack$scenario
  curve <- attack_steps(attack$adjacency, attack$order, scenario)
  taken <- c(NA, attack$order)
  table <- curve_table(
    "attack_curve", curve, attack$adjacency, taken, scenario,
    size = if (is.null(scenario$value)) as.integer(curve$left) else curve$left,
    relative_size = curve_share(curve), cost = curve_cost(curve),
    spent = curve_spent(curve), pairs = curve$pairs,
    protected = if (length(scenario$protected)) taken %in% scenario$protected
  )
  structure(table, params = scenario_params(scenario))
}

#' @rdname attack_curve
#' @export
robustness <- function(graph, ranking, ..., protected, cost, value) {
  check_dots(...)
  attack <- resolve_attack(graph, ranking, given_parts(), whole = TRUE)
  curve_area(attack_steps(attack$adjacency, attack$order, attack$scenario))
}

#' The `adjacency`, `scenario` and `order` of the attack that a user asks for
#' @param graph,ranking Any objects: the user's arguments.
#' @param whole Logical: whether the order must be complete.
#' @noRd
resolve_attack <- function(graph, ranking, given, whole) {
  check_given(ranking)
  adjacency <- as_adjacency(graph, report = FALSE)
  ranking <- resolve_ranking(ranking, check_has_nodes(adjacency))
  scenario <- resolve_scenario(given, adjacency, list(ranking))
  order <- ranking$order
  if (whole) {
    count <- count_items(adjacency, scenario)
    order <- pad_order(order, scenario$protected, count)
    check_long_enough(order, count, "attack_curve", scenario$of)
  }
  list(adjacency = adjacency, scenario = scenario, order = order)
}

#' The curve of the largest cluster under an attack, with the connected `pairs`
#' @param order Integer vector of items.
#' @noRd
attack_steps <- function(adjacency, order, scenario) {
  count <- count_items(adjacency, scenario)
  if (count == 0) {
    abort("{.arg graph} has no links, so there is nothing to measure.", "graph")
  }
  left <- .Call(C_attack_curve, adjacency, order, compiled_scenario(scenario))
  curve <- new_curve(
    left$largest, count, total = total_value(adjacency, scenario),
    costs = scenario$cost[order], all_costs = scenario$cost
  )
  c(curve, left["pairs"])
}

total_value <- function(adjacency, scenario) {
  sum(scenario$value %||% as.double(adjacency$nodes))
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
    curve <- attack_steps(adjacency, ranking$order, scenario)
    list(summary = list(robustness = curve_area(curve)), curve = curve)
  },
  column = "robustness", value = "relative_size", better = "lower",
  axes = attack_axes, zoom = function(values) end_of_fall(values, 0.06),
  by_default = function(settings) TRUE
)
