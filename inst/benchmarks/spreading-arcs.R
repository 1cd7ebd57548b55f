# Spreading with direction. directed-seeding-peers.csv holds the quoted figures.

load_c("simulation")

# The mean reach of each column of `seeds`, by simulation.c.
simulated_reach <- function(graph, probability, runs, seeds) {
  arcs <- igraph::as_edgelist(graph, names = FALSE)
  by_tail <- order(arcs[, 1])
  nodes <- as.integer(igraph::vcount(graph))
  .C(
    "simulate_arcs", nodes, c(0L, cumsum(tabulate(arcs[, 1], nodes))),
    as.integer(arcs[by_tail, 2] - 1), probability[by_tail], as.integer(runs),
    seeds - 1L, nrow(seeds), ncol(seeds), means = double(ncol(seeds))
  )$means
}

measure_seeds <- function(row) {
  file <- file.path(
    Sys.getenv("EPRANK_DATA"), "outcomes", paste0(row$network, ".edges")
  )
  arcs <- utils::read.table(file)
  graph <- igraph::make_graph(t(arcs[1:2]))
  probability <- 1 / igraph::degree(graph, mode = "in")[arcs[[2]]]
  time <- system.time(ours <- suppressMessages(seeding_rank(
    graph, probability, n = row$seeds, directed = TRUE, seed = 1, threads = 1
  )))
  seeds <- cbind(ours$order[seq_len(row$seeds)])
  reach <- simulated_reach(graph, probability, 1e5, seeds)
  data.frame(
    Network = row$network, `Top out-degree` = row$out_degree,
    SUBSIM = row$subsim, Greedy = row$sampled_greedy, `seeding_rank()` = reach,
    `Over greedy` = round(reach / row$sampled_greedy, 4),
    `CPU, s` = round(sum(time[c("user.self", "sys.self")]), 1),
    check.names = FALSE
  )
}
report("directed-seeding", digits = 5, for_rows(
  "directed-seeding-peers.csv", measure_seeds
))

# BA 1e6, with each link made an arc that goes either way by chance.
make_arcs <- function() {
  withr::local_seed(1)
  ends <- igraph::as_edgelist(igraph::sample_pa(1e6, m = 4))
  turned <- stats::runif(nrow(ends)) < 0.5
  ends[turned, ] <- ends[turned, 2:1]
  igraph::make_graph(t(ends))
}

measure_both_ways <- function(call) {
  peaks <- lapply(c(TRUE, FALSE), function(directed) {
    code <- str2lang(paste0("eprank::", call))
    code$directed <- directed
    peak_memory(make_arcs, eval(bquote(function(graph) .(code))))
  })
  data.frame(
    Call = paste0("`", call, "`"), `Directed, s` = peaks[[1]][["seconds"]],
    `Directed, MB` = peaks[[1]][["bytes"]] / 1e6,
    `Two-way, s` = peaks[[2]][["seconds"]],
    `Two-way, MB` = peaks[[2]][["bytes"]] / 1e6, check.names = FALSE
  )
}
report("directed-spreading-large", do.call(rbind, lapply(c(
  "seeding_rank(graph)", "spreading_rank(graph, realizations = 100)",
  "seeding_curve(graph, igraph::degree(graph), realizations = 100)"
), measure_both_ways)))
