# Run code that counts shortest paths, which may be too many for a double.
counting_paths <- function(code) {
  result <- tryCatch(code, eprank_error_convergence = function(error) NULL)
  if (is.null(result)) {
    abort(c(
      "The betweenness of {.arg graph} cannot be found, because it has more
       shortest paths than a double can count.",
      i = "Use another method, such as {.val closeness}."
    ), "convergence")
  }
  result
}

add_method(
  "betweenness", "Betweenness",
  about = "Counts the shortest paths that pass through a node.",
  fun = function(adjacency, of, progress) {
    counting_paths(
      .Call(
        C_betweenness, adjacency, compiled_scenario(list(of = of)), progress
      )
    )
  },
  colour = "#882255", linetype = "41", shape = 5, centrality = TRUE,
  arcs = TRUE,
  affordable = function(size) size$nodes * size$links <= 5e8,
  seconds = function(size, scenario) 2e-8 * size$nodes * size$links
)

add_method(
  "adaptive_betweenness", "Adaptive betweenness",
  about = "Removes what has the most shortest paths through it in the largest
    cluster, counts again, and repeats.",
  fun = function(adjacency, of, protected, value, progress) {
    scenario <- list(of = of, protected = protected, value = value)
    steps <- counting_paths(.Call(
      C_adaptive_betweenness, adjacency, compiled_scenario(scenario), progress
    ))
    # Clusters of equal value go by turn, even if their sums round differently.
    by_turn <- order(steps$turn)
    list(order = by_turn[order_scores(steps$value[by_turn])])
  },
  colour = "#EE6677", linetype = "41", shape = 10, centrality = TRUE,
  adaptive = TRUE,
  affordable = function(size) size$nodes^2 * size$links <= 2e11,
  seconds = function(size, scenario) {
    4e-9 * size$nodes * size$links * size[[scenario$of]]
  },
  reported = FALSE
)
