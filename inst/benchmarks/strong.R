# The outcome "largest" along arcs. strong-peers.csv holds the quoted figures.

against_peers <- function(row) {
  folder <- file.path(Sys.getenv("EPRANK_DATA"), "outcomes")
  sizes <- utils::read.csv(file.path(folder, "networks.csv"))
  nodes <- sizes$nodes[sizes$network == row$network]
  arcs <- utils::read.table(file.path(folder, paste0(row$network, ".edges")))
  graph <- igraph::simplify(igraph::make_graph(t(arcs[1:2]), nodes))
  run <- timed(attack_rank(graph, directed = TRUE, seed = 1, threads = 1))
  area <- mean(attack_curve(graph, run$value)$share[seq_len(nodes)])
  data.frame(
    Network = sub("arcs-", "", row$network), Nodes = nodes, Degree = row$degree,
    TAD = row$TAD, Yardstick = row$in_out_greedy, `attack_rank()` = area,
    `Over TAD` = area / row$TAD, Seconds = run$seconds, check.names = FALSE
  )
}

report("strong", local({
  rows <- for_rows("strong-peers.csv", against_peers)
  last <- nrow(rows) + 1
  ratio <- geometric_mean(rows$`Over TAD`)
  rows[last, c("Network", "Over TAD")] <- list("Geometric mean", ratio)
  rows
}))

large_attack <- function(directed) {
  make <- function() {
    withr::with_seed(1, igraph::sample_gnm(1e6, 4e6, directed = TRUE))
  }
  curve <- peak_memory(make, eval(bquote(function(graph) {
    eprank::attack_curve(graph, igraph::degree(graph), directed = .(directed))
  })))
  order <- peak_memory(make, eval(bquote(function(graph) {
    eprank::attack_rank(graph, directed = .(directed), seed = 1, threads = 2)
  })))
  data.frame(
    Network = if (directed) "Directed" else "Two-way",
    `Curve, s` = curve[["seconds"]], `Curve, MB` = curve[["bytes"]] / 1e6,
    `Order, s` = order[["seconds"]], `Order, MB` = order[["bytes"]] / 1e6,
    check.names = FALSE
  )
}

report("strong-large", rbind(large_attack(TRUE), large_attack(FALSE)))
