# Spreading against the baselines in simulation.c. seeding-peers.csv holds the
# quoted figures.

load_c("simulation")
inner <- asNamespace("eprank")

# `seeds` has a column for each team.
simulation <- function(graph, probability, runs, seeds) {
  adjacency <- inner$as_adjacency(graph)
  function() {
    .C(
      "simulate", adjacency$nodes, adjacency$offsets, adjacency$neighbors,
      probability, as.integer(runs), seeds - 1L, nrow(seeds), ncol(seeds),
      means = double(ncol(seeds))
    )$means
  }
}

measure_samples <- function(name, graph, runs, by_node = FALSE) {
  adjacency <- inner$as_adjacency(graph)
  probability <- inner$default_probability(adjacency)$probability
  ends <- inner$adjacency_links(adjacency) - 1L
  time <- race(
    ours = function() {
      spreading_rank(graph, realizations = runs, seed = 1, threads = 1)
    },
    plain = function() {
      .C(
        "bond_passes", adjacency$nodes, nrow(ends), ends[, 1], ends[, 2],
        probability, as.integer(runs), integer(adjacency$nodes)
      )
    },
    rounds = 2
  )
  each <- if (by_node) {
    seconds(simulation(graph, probability, runs, t(seq_len(adjacency$nodes))))
  }
  data.frame(
    Network = name, Probability = probability, Realizations = runs,
    `One thread, s` = time[["ours"]],
    `Cost in plain passes` = time[["ours"]] / time[["plain"]],
    `Times as fast as simulation` = c(each / time[["ours"]], NA)[1],
    check.names = FALSE
  )
}
report("spreading", rbind(
  measure_samples("Email", real_network("email"), 1000, TRUE),
  measure_samples("Power grid", real_network("powergrid"), 1000, TRUE),
  measure_samples("p2p-Gnutella31", real_network("p2p-Gnutella31"), 1000),
  measure_samples("BA 1e6", ba_network(1e6), 300)
))

# Three million sets, or as many as fit in 400 MB.
reverse_greedy <- function(graph, probability, count) {
  adjacency <- inner$as_adjacency(graph)
  found <- .C(
    "reverse_greedy", adjacency$nodes, adjacency$offsets, adjacency$neighbors,
    probability, sets = 3000000L, 100000000L, count, seeds = integer(count)
  )
  stopifnot(found$sets > 0)
  list(sets = found$sets, seeds = found$seeds + 1L)
}

report("seeding", digits = 5, for_rows("seeding-peers.csv", function(row) {
  graph <- real_network(row$network)
  time <- system.time(
    ours <- seeding_rank(
      graph, row$probability, n = row$seeds, seed = 1, threads = 1
    )
  )
  greedy <- reverse_greedy(graph, row$probability, row$seeds)
  top <- seq_len(row$seeds)
  teams <- cbind(
    ours$order[top], order(-igraph::degree(graph))[top], greedy$seeds
  )
  reach <- simulation(graph, row$probability, 2e4, teams)()
  data.frame(
    Network = row$network, Probability = row$probability,
    `Top degree` = reach[2], SUBSIM = row$subsim, Greedy = reach[3],
    `Its sets` = greedy$sets, `seeding_rank()` = reach[1],
    `Over SUBSIM` = round(reach[1] / row$subsim, 3),
    `Over greedy` = round(reach[1] / reach[3], 3),
    `CPU, s` = round(sum(time[c("user.self", "sys.self")]), 1),
    check.names = FALSE
  )
}))

measure_peak <- function(call) {
  use <- eval(bquote(function(graph) .(str2lang(paste0("eprank::", call)))))
  peak <- peak_memory(ba_maker(1e6), use)
  data.frame(
    Call = paste0("`", call, "`"), Seconds = peak[["seconds"]],
    `Peak, MB` = peak[["bytes"]] / 1e6, check.names = FALSE
  )
}
report("spreading-large", do.call(rbind, lapply(c(
  "spreading_rank(graph, realizations = 100)", "spreading_rank(graph)",
  "seeding_rank(graph)", "immunisation_curve(graph, igraph::degree(graph))"
), measure_peak)))
