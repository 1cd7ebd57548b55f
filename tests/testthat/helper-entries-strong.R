entry_calls_strong <- list(
  strong_nodes = function() {
    strong_entries(list(of = "nodes", protected = 2L, value = 1:7 / 2))
  },
  strong_arcs = function() {
    strong_entries(list(of = "links", protected = 2L, cost = 1:12 / 4))
  }
)

strong_entries <- function(scenario) {
  adjacency <- new_adjacency(
    7, c(1:6, 1:3, 5, 6, 7), c(2:6, 1, 4, 1, 6, 2, 7, 3), directed = TRUE
  )
  strong_fields$curve(adjacency, scenario, c(3L, 2L, 5L))
  strong_fields$damage(adjacency, scenario)
  starts <- list(setdiff(seq_len(count_items(adjacency, scenario)), 2L))
  search <- function(...) {
    strong_search(adjacency, scenario, starts, 2e-5, 1L, 2, NULL, ...)
  }
  list(search(), search(budget = 1), search(limit = 7))
}
