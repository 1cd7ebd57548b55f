entry_calls_outbreak <- list(
  outbreak_clusters = function() outbreak_entries(FALSE, "nodes", NULL),
  outbreak_sources = function() outbreak_entries(FALSE, "links", c(1, 7)),
  outbreak_roots = function() outbreak_entries(TRUE, "nodes", NULL)
)

outbreak_entries <- function(directed, of, sources) {
  graph <- igraph::make_lattice(c(4, 4), directed = directed)
  adjacency <- as_adjacency(graph, directed = directed)
  scenario <- list(
    of = of, directed = directed, protected = 2L, value = 1:16 / 2,
    outcome = list(
      probability = list(probability = 1:24 / 25), sources = sources,
      realizations = 5L
    )
  )
  withr::local_options(eprank.tuning = c(outbreak.least_samples = 2))
  outbreak_search(adjacency, scenario, 2, list(3:6), 3e-4, 1L, 2, NULL)
  outbreak_curve(adjacency, scenario, 1:3, 1L, 2)
  outbreak_damage(adjacency, scenario, 1L, 2)
}
