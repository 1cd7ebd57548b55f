# pinning_efficiency() against RSpectra, and pinning_rank() against its peers.

# The lowest eigenpair with some pins, by shift-and-invert.
lowest_pair <- function(laplacian, pins, vector = FALSE) {
  RSpectra::eigs_sym(
    laplacian[-pins, -pins], 1, sigma = 0, opts = list(retvec = vector)
  )
}

pin_count <- function(graph) round(0.3 * igraph::vcount(graph))

baseline_curve <- function(graph, order) {
  laplacian <- igraph::laplacian_matrix(graph, sparse = TRUE)
  vapply(seq_len(pin_count(graph)), function(q) {
    lowest_pair(laplacian, order[seq_len(q)])$values
  }, 0)
}

# Starts at the top degree, then pins the node with the largest
# u^2 (degree - mu), for the lowest eigenpair (mu, u).
perturbation_greedy <- function(graph) {
  laplacian <- igraph::laplacian_matrix(graph, sparse = TRUE)
  degree <- unname(igraph::degree(graph))
  pins <- which.max(degree)
  while (length(pins) < pin_count(graph)) {
    free <- seq_along(degree)[-pins]
    pair <- lowest_pair(laplacian, pins, vector = TRUE)
    gains <- pair$vectors[, 1]^2 * (degree[free] - pair$values)
    pins <- c(pins, free[which.max(gains)])
  }
  as_ranking(graph, order = pins)
}

measure_exact <- function(name, graph) {
  ranking <- ep_rank(graph, seed = 1)
  time <- race(
    one = function() pinning_efficiency(graph, ranking, threads = 1),
    two = function() pinning_efficiency(graph, ranking, threads = 2)
  )
  baseline <- timed(baseline_curve(graph, ranking$order))
  gaps <- abs(pinning_curve(graph, ranking)$eigenvalue / baseline$value - 1)
  data.frame(
    Network = name, `RSpectra, s` = baseline$seconds,
    `One thread, s` = time[["one"]], `Two threads, s` = time[["two"]],
    `Times as fast, one thread` = baseline$seconds / time[["one"]],
    `Largest relative difference` = format(max(gaps), digits = 2),
    check.names = FALSE
  )
}

measure_tolerance <- function(name, graph) {
  ranking <- ep_rank(graph, 100, seed = 1)
  runs <- lapply(1:2, function(threads) {
    timed(
      pinning_efficiency(graph, ranking, tolerance = 0.01, threads = threads)
    )
  })
  data.frame(
    Network = name, P = runs[[1]]$value, `One thread, s` = runs[[1]]$seconds,
    `Two threads, s` = runs[[2]]$seconds, check.names = FALSE
  )
}

measure_rank <- function(name, graph, paper = NA_real_) {
  runs <- lapply(1:3, function(seed) {
    timed(pinning_rank(graph, seed = seed, threads = 1))
  })
  found <- vapply(runs, function(run) pinning_efficiency(graph, run$value), 0)
  greedy <- pinning_efficiency(graph, perturbation_greedy(graph))
  data.frame(
    Network = name, EP = pinning_efficiency(graph, ep_rank(graph, seed = 1)),
    `Best in the paper` = paper,
    `Perturbation greedy` = greedy,
    `pinning_rank(), mean` = mean(found), `Worst seed` = max(found),
    `One thread, s` = round(mean(vapply(runs, `[[`, 0, "seconds")), 1),
    check.names = FALSE
  )
}

measure_scale <- function(name, graph) {
  run <- timed(pinning_rank(graph, seed = 1, threads = 1))
  efficiency <- function(x) pinning_efficiency(graph, x, tolerance = 0.02)
  data.frame(
    Network = name, Nodes = as.integer(igraph::vcount(graph)),
    Degree = efficiency(igraph::degree(graph)),
    `pinning_rank()` = efficiency(run$value),
    `One thread, s` = round(run$seconds, 1), check.names = FALSE
  )
}

lattice <- igraph::make_lattice(c(300, 300))

report("pinning-exact", rbind(
  measure_exact("Power grid", real_network("powergrid")),
  measure_exact("Email", real_network("email"))
))
report("pinning-tolerance", rbind(
  measure_tolerance("BA 1e5", ba_network(1e5)),
  measure_tolerance("Lattice 300 x 300", lattice)
))
report("pinning-rank", digits = 4, rbind(
  measure_rank("Jazz", real_network("jazz"), 1.749),
  measure_rank("USAir", real_network("usair"), 5.955),
  measure_rank("Netscience", real_network("netscience"), 12.673),
  measure_rank("Email", real_network("email"), 2.880),
  measure_rank("Power grid", real_network("powergrid"), 61.825),
  measure_rank("london_transport", real_network("london_transport")),
  measure_rank("arenas-meta", real_network("arenas-meta")),
  measure_rank("eu-powergrid", connected_network("eu-powergrid")),
  measure_rank("petster-hamster", connected_network("petster-hamster"))
))
report("pinning-scale", rbind(
  measure_scale(
    "gridkit-eupowergrid", connected_network("gridkit-eupowergrid")
  ),
  measure_scale("p2p-Gnutella31", connected_network("p2p-Gnutella31")),
  measure_scale("Lattice 300 x 300", lattice),
  measure_scale("BA 1e5", ba_network(1e5))
))
