entry_calls_distance <- list(
  distance_count = function() {
    ring <- distance_case(igraph::make_ring(6), list(value = 1:6))
    run_distance(ring, "evaluate", sets = list(1:2, 4L), threads = 2L)
  },
  distance_damage = function() {
    ring <- distance_case(igraph::make_ring(5), list(of = "links"), 1:5 / 2)
    run_distance(ring, "damage")
  },
  distance_curve = function() {
    run_distance(distance_case(path_graph(5)), "curve", order = c(3L, 1L))
  },
  distance_sample = function() {
    compiled <- compiled_distances(as_adjacency(path_graph(4)), list())
    .Call(C_distance_curve, compiled, 2:3, 0L, 1L, 1L, 1L, NULL)
  },
  distance_set = function() {
    ring <- distance_case(igraph::make_ring(7), within = 2, length = 1:7 / 4)
    run_distance(ring, "set", budget = 2, starts = list(1:7), effort = 0.01)
  },
  distance_order = function() {
    ring <- distance_case(igraph::make_ring(4), list(protected = 4))
    run_distance(ring, "order", starts = list(1:3), effort = 0.001)
  },
  reach_damage = function() run_distance(bow_tie_case("nodes"), "damage"),
  reach_curve = function() {
    case <- bow_tie_case("links")
    compiled <- compiled_distances(case$adjacency, case$scenario)
    stage_sums(compiled, 2:3, list(first = 1L, per_block = 1L), 1L)
  },
  reach_set = function() {
    case <- bow_tie_case("links")
    run_distance(case, "set", budget = 2, starts = list(1:7), effort = 1e-4)
  }
)

bow_tie_case <- function(of) {
  arcs <- c(1, 2, 2, 3, 3, 2, 3, 4, 4, 2, 4, 5, 1, 5)
  distance_case(igraph::make_graph(arcs), list(of = of), within = Inf)
}
