add_outcome(
  "pairs", "Connected pairs", measure = "pairs",
  about = "The pairs of nodes that can still reach each other, each weighted by
    the product of their values.",
  phrase = paste0(
    "the number of connected pairs of {nodes}", c("", " (weighted by value)")
  ),
  counts = "pairs",
  evaluate = cluster_evaluator("pairs"),
  curve = function(adjacency, scenario, order) {
    list(left = cluster_steps(adjacency, scenario, order)$pairs)
  },
  damage = function(adjacency, scenario, progress) {
    score <- .Call(C_damage, adjacency, compiled_scenario(scenario), progress)
    if (scenario$of == "nodes") {
      value <- scenario$value %||% rep(1, adjacency$nodes)
      cluster <- item_clusters(adjacency, scenario)$cluster
      score <- score + value * stats::ave(value, cluster, FUN = sum_of_others)
    }
    list(score = score)
  },
  set = function(adjacency, scenario, budget, effort, seed, threads) {
    scenario["outcome"] <- list(NULL)
    set <- call_lean(critical_set, c(
      list(adjacency, budget, effort = effort, seed = seed, threads = threads),
      scenario_arguments(scenario[removal_parts])
    ))
    by_link(set$ranking)$order
  },
  arcs = list(
    title = "Ordered pairs",
    phrase = paste0(
      "the number of ordered pairs of {nodes} that a path joins",
      c("", " (weighted by value)")
    ),
    about = "The ordered pairs of nodes in which the first can still reach the
      second along the arcs, each weighted by the product of their values.",
    evaluate = near_pairs_left, curve = near_pairs_curve,
    damage = reach_damage, order = distance_order, set = distance_set,
    starts = arc_starts, work = reach_work
  )
)

#' For each of some numbers, the sum of the rest, with no subtraction in which a
#' small sum could be lost
#' @param x Double vector.
#' @noRd
sum_of_others <- function(x) {
  before <- function(x) cumsum(c(0, x[-length(x)]))
  before(x) + rev(before(rev(x)))
}
