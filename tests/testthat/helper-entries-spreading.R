entry_calls_spreading <- list(
  scores = function() spreading_rank(karate_graph(), realizations = 2000),
  seeds = function() {
    seeding_rank(karate_graph(), 1:78 / 200, n = 2, effort = 0.002)
  },
  seeding = function() {
    seeding_curve(path_graph(5), c(1, 3, 5, 3, 1) / 2, realizations = 9)
  },
  arc_scores = function() {
    arcs <- with_reverse_arcs(karate_graph())
    spreading_rank(arcs, directed = TRUE, realizations = 9)
  },
  arc_seeds = function() {
    arcs <- with_reverse_arcs(karate_graph())
    seeding_rank(arcs, 1:156 / 400, n = 2, directed = TRUE, effort = 0.002)
  },
  arc_seeding = function() {
    seeding_curve(
      with_reverse_arcs(path_graph(5)), c(1, 3, 5, 3, 1) / 2, directed = TRUE,
      realizations = 9
    )
  },
  immunisation = function() {
    immunisation_curve(path_graph(5), c(1, 3, 5, 3, 1) / 2, realizations = 9)
  }
)
