# The two outcomes that depend only on which nodes are connected.

#' The `largest` cluster and the connected `pairs` after each step of an attack
#' @param order Integer vector of items.
#' @noRd
cluster_steps <- function(adjacency, scenario, order) {
  .Call(C_attack_curve, adjacency, order, compiled_scenario(scenario))
}

#' An outcome's `evaluate`, for one column of `cluster_steps()`
#' @param column String.
#' @noRd
cluster_evaluator <- function(column) {
  function(adjacency, scenario, sets) {
    compiled <- compiled_scenario(scenario)
    vapply(sets, function(set) {
      .Call(C_attack_curve, adjacency, set, compiled)[[column]][length(set) + 1]
    }, 0)
  }
}

total_value <- function(adjacency, scenario) {
  sum(scenario$value %||% as.double(adjacency$nodes))
}

# The cluster of each item: its own, or that of a link's ends. The clusters are
# numbered by `values`, most valuable first.
item_clusters <- function(adjacency, scenario) {
  whole <- cut_pieces(adjacency, integer(), scenario)
  cluster <- unname(whole$membership)
  if (scenario$of == "links") {
    cluster <- cluster[adjacency_links(adjacency)[, 1]]
  }
  list(cluster = cluster, values = whole$pieces)
}

add_outcome(
  "largest", "Largest cluster", measure = "largest", arcs = strong_fields,
  about = "The value of the most valuable cluster: a set of nodes that can still
    reach each other.",
  phrase = paste("the", c("size", "value"), "of the largest piece"),
  counts = "nodes",
  evaluate = cluster_evaluator("largest"), total = total_value,
  curve = function(adjacency, scenario, order) {
    steps <- cluster_steps(adjacency, scenario, order)
    list(left = steps$largest, pairs = steps$pairs)
  },
  damage = function(adjacency, scenario, progress) {
    lost <- .Call(C_cut_off, adjacency, compiled_scenario(scenario), progress)
    whole <- item_clusters(adjacency, scenario)
    # It can fall no further than to the second largest.
    lead <- fall_from(whole$values[1], c(whole$values, 0)[2])
    list(score = pmin(lost, lead) * (whole$cluster == 1))
  }
)
