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
#' With an [outcome()], \eqn{S / N} is the share of that outcome that is left.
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
#' @param outcome What is followed: a name, an [outcome()] or a function. If it
#'   is left out, the ranking's own is used; `NULL` is the largest cluster.
#' @param directed Logical: whether to follow the arcs. If it is left out, it is
#'   as the ranking was made.
#' @param seed `NULL` or a whole number, for an outcome that is sampled on a
#'   large network.
#' @param threads `NULL` or a whole number, as in [ep_rank()].
#' @return `robustness()` gives one number. `attack_curve()` gives a data frame
#'   of class `attack_curve`, with a row for each `q` from 0 to all the attacks:
#'   * `q`, `fraction`: the attacks so far, and their share of all.
#'   * `node`, `name`: the vertex index of the node attacked at this step, and
#'     its name if the graph has names. For links, `from` and `to` instead.
#'   * `left`, `share`: the outcome in its own unit, and as a share. If it was
#'     sampled, `se` is the standard error of `left`. An outcome may add
#'     columns.
#'   * `cost`: the cost spent so far. With costs, `spent` is its share of all.
#'   * `size`, `relative_size`, `pairs`: only for the largest cluster. The first
#'     two are `left` and `share` again. `pairs` is the connected pairs of
#'     nodes, each weighted by the product of their values.
#'   * `protected`: only if anything is, whether this step's target is.
#' @seealso [summary.attack_curve()] for the nodes that break a network.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' robustness(g, igraph::degree(g))
#' head(attack_curve(g, igraph::degree(g)))
attack_curve <- function(graph, ranking, ..., protected, cost, value, outcome,
                         directed, seed = NULL, threads = NULL) {
  check_dots(...)
  attack <- resolve_attack(graph, ranking, given_parts(), whole = FALSE)
  scenario <- attack$scenario
  curve <- attack_steps(attack$adjacency, attack$order, scenario, seed, threads)
  taken <- c(NA, curve$order)
  protected <- setdiff(scenario$protected, out_of_play(scenario))
  outcome <- list(left = curve$left, share = curve_share(curve), se = curve$se)
  spending <- list(cost = curve_cost(curve), spent = curve_spent(curve))
  columns <- if (is_largest(scenario)) {
    size <- if (is.null(scenario$value)) as.integer(curve$left) else curve$left
    largest <- list(size = size, relative_size = outcome$share)
    c(largest, spending, curve$columns, outcome)
  } else {
    c(outcome, curve$columns, spending)
  }
  table <- rlang::exec(
    curve_table, "attack_curve", curve, attack$adjacency, taken, scenario,
    !!!columns, protected = if (length(protected)) taken %in% protected
  )
  structure(table, params = scenario_params(scenario))
}

#' @rdname attack_curve
#' @export
robustness <- function(graph, ranking, ..., protected, cost, value, outcome,
                       directed, seed = NULL, threads = NULL) {
  check_dots(...)
  attack <- resolve_attack(graph, ranking, given_parts(), whole = TRUE)
  curve_area(
    attack_steps(attack$adjacency, attack$order, attack$scenario, seed, threads)
  )
}

#' The `adjacency`, `scenario` and `order` of the attack that a user asks for
#' @param graph,ranking Any objects: the user's arguments.
#' @param whole Logical: whether the order must be complete.
#' @noRd
resolve_attack <- function(graph, ranking, given, whole) {
  check_given(ranking)
  adjacency <- scenario_adjacency(graph, given, list(ranking))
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

#' The curve of an attack, with the `order` that it has steps for and the
#' outcome's further `columns`
#' @param order Integer vector of items.
#' @noRd
attack_steps <- function(adjacency, order, scenario, seed = NULL,
                         threads = NULL) {
  idle <- out_of_play(scenario)
  count <- count_items(adjacency, scenario) - length(idle)
  if (count == 0) {
    abort("{.arg graph} has no links, so there is nothing to measure.", "graph")
  }
  if (length(idle)) order <- setdiff(order, idle)
  if (length(seed)) seed <- resolve_seed(seed)
  found <- outcome_columns(adjacency, order, scenario, seed, threads)
  total <- outcome_total(adjacency, scenario, found$left[1])
  if (scenario$directed && is_largest(scenario)) {
    report_no_cycles(adjacency, scenario, found$left[1])
  }
  curve <- new_curve(
    found$left, count, total = total, costs = scenario$cost[order],
    all_costs = if (length(idle)) scenario$cost[-idle] else scenario$cost,
    se = found[["se"]]
  )
  columns <- found[setdiff(names(found), c("left", "se"))]
  c(curve, list(order = order, columns = columns))
}

#' Say, once for a network, if there is no strong component to break up
#' @param intact Number: the value of the most valuable one.
#' @noRd
report_no_cycles <- function(adjacency, scenario, intact) {
  origin <- adjacency$origin %||% new.env()
  if (intact <= max(scenario$value %||% 1) && is.null(origin$said_no_cycles)) {
    origin$said_no_cycles <- TRUE
    inform(c(
      "The largest strongly connected component is a single node, as in a
       network with no cycles. So it says little about any attack.",
      i = "Give {.code outcome = \"pairs\"} for who can reach whom, or
           {.code outcome = \"supplied\"} for a food web."
    ), "acyclic")
  }
}

# Whether the outcome is the largest cluster, whose tables have columns of their
# own and whose searches are compiled.
is_largest <- function(scenario) {
  outcome_record(scenario[["outcome"]])$name == "largest"
}

# What the measure is called, and drawn as, under a scenario.
attack_under <- function(scenario) {
  words <- harm_words(scenario)
  across <- if (length(scenario$cost)) {
    "Share of all cost spent"
  } else {
    primary <- if (length(out_of_play(scenario))) "primary"
    paste(c("Share of", primary, scenario$of, "removed"), collapse = " ")
  }
  title <- words$cases %||% scenario_record(scenario)$title
  if (length(words) && is.null(scenario$cost)) {
    axes <- c(words$steps, paste0(title, ", share"))
    return(list(value = "share", across = "q", axes = axes))
  }
  if (!is_largest(scenario)) {
    return(list(
      value = "share", axes = c(across, paste0(title, ", share")),
      about = "Nodes are removed in the order of each ranking. The sooner the
        outcome falls, the better the ranking has found those that matter. R is
        the share of the outcome that is left, averaged over all the removals."
    ))
  }
  valued <- if (length(scenario$value)) "'s value"
  list(axes = c(across, paste0(title, valued, ", share")))
}

add_measure(
  "attack", "Robustness", "R",
  about = "Nodes are removed in the order of each ranking. The sooner the
    largest cluster falls, the better the ranking has found the weak points.
    Robustness, R, is the share of the nodes that are in the largest cluster,
    averaged over all the removals.",
  fun = function(adjacency, ranking, scenario, any_seed, threads) {
    seed <- if (is_harm(scenario)) any_seed
    curve <-
      attack_steps(adjacency, ranking$order, scenario, seed %||% 1L, threads)
    list(summary = list(robustness = curve_area(curve)), curve = curve)
  },
  column = "robustness", value = "relative_size", better = "lower",
  under = attack_under, zoom = function(values) end_of_fall(values, 0.06),
  by_default = function(settings) TRUE, arcs = TRUE, sets = TRUE
)
