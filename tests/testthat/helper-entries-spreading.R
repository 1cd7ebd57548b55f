entry_calls_spreading <- list(
  scores = function() spreading_rank(karate_graph(), realizations = 2000),
  seeds = function() {
    seeding_rank(karate_graph(), 1:78 / 200, n = 2, effort = 0.002)
  },
  seeding = function() {
    seeding_curve(path_graph(5), c(1, 3, 5, 3, 1) / 2, realizations = 9)
  },
  immunisation = function() {
    immunisation_curve(path_graph(5), c(1, 3, 5, 3, 1) / 2, realizations = 9)
  }
)
