entry_calls_supply <- list(
  supplied = function() {
    scenario <- list(
      of = "links", protected = 2L, cost = 1:24 / 4,
      outcome = list(name = "supplied", sources = c(1L, 7L, 16L))
    )
    supply_entries(as_adjacency(igraph::make_lattice(c(4, 4))), scenario)
  },
  supplied_arcs = function() {
    scenario <- list(
      of = "links", outcome = list(name = "supplied", sources = 1:2)
    )
    web <- new_adjacency(4, c(1, 2, 2, 3, 4), c(3, 3, 4, 4, 3), directed = TRUE)
    supply_curve(web, scenario, c(2L, 4L))
  },
  coextinction = function() {
    scenario <- list(
      of = "nodes", protected = 2L * 1:7, value = 1:15 / 2,
      outcome = list(name = "coextinction", primary = 2L * 0:7 + 1L)
    )
    supply_entries(as_adjacency(igraph::make_lattice(c(5, 3))), scenario)
  }
)

supply_entries <- function(adjacency, scenario) {
  order <- supply_order(adjacency, scenario, list(), 0.01, 1L, 2)
  supply_set(adjacency, scenario, 3, list(order), 0.01, 1L, 2)
  supply_evaluate(adjacency, scenario, list(order[1:2], order), 2)
  supply_live(adjacency, scenario, order[1:2])
  supply_curve(adjacency, scenario, order)
  supply_damage(adjacency, scenario)
}
