# Peak memory and time of ep_rank() on large and awkward graphs.

graphs <- list(
  `BA 1e6` = function() igraph::sample_pa(1e6, m = 4, directed = FALSE),
  `Star, 2e6` = function() igraph::make_star(2e6, mode = "undirected"),
  `Path, 2e6` = function() igraph::make_ring(2e6, circular = FALSE),
  `Clique, 3000` = function() igraph::make_full_graph(3000),
  `BA 1e7` = function() igraph::sample_pa(1e7, m = 4, directed = FALSE)
)
nodes <- c(1e6, 2e6, 2e6, 3000, 1e7)
links <- c(4e6, 2e6, 2e6, choose(3000, 2), 4e7)

measure <- function(at, threads, realizations) {
  use <- eval(bquote(function(graph) {
    eprank::ep_rank(graph, .(realizations), threads = .(threads))
  }))
  peak <- peak_memory(graphs[[at]], use)
  data.frame(
    Graph = names(graphs)[at], Threads = threads, Realizations = realizations,
    Seconds = peak[["seconds"]], `Peak, MB` = peak[["bytes"]] / 1e6,
    `Share of the bound` =
      peak[["bytes"]] / (32 * links[at] + 48 * nodes[at] * threads),
    check.names = FALSE
  )
}

report("memory", rbind(
  measure(1, 1, 4), measure(1, 1, 40), measure(1, 2, 40), measure(2, 1, 10),
  measure(3, 1, 10), measure(4, 1, 10), measure(5, 2, 10)
))
