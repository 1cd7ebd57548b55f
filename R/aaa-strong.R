# The outcome "largest" with direction: the most valuable strongly connected
# component. R/outcome-largest.R holds the record that these fields change.

strong_left <- function(adjacency, scenario, sets) {
  .Call(
    C_strong_left, adjacency, compiled_scenario(scenario),
    lapply(sets, as.integer)
  )
}

strong_fields <- list(
  title = "Largest strong component",
  about = "The value of the most valuable strongly connected component: a set of
    nodes that can all still reach each other along the arcs.",
  evaluate = strong_left,
  curve = function(adjacency, scenario, order) {
    compiled <- compiled_scenario(scenario)
    list(left = .Call(C_strong_curve, adjacency, compiled, order))
  },
  damage = function(adjacency, scenario) {
    left <- .Call(C_strong_damage, adjacency, compiled_scenario(scenario))
    intact <- strong_left(adjacency, scenario, list(integer()))
    list(score = pmax(0, fall_from(intact, left)))
  }
)
