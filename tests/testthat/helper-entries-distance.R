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
  }
)
