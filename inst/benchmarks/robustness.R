# robustness() of the degree order on the power grid, against other packages'
# attack curves. A package that is not installed is left out.

graph <- real_network("powergrid")
degree <- igraph::degree(graph)
# Names slow igraph down, and the baselines do not need them.
bare <- igraph::delete_vertex_attr(graph, "name")

baselines <- list(
  igraph = function() {
    order <- order(-degree)
    vapply(seq_along(order), function(q) {
      left <- igraph::delete_vertices(bare, order[seq_len(q)])
      max(0, igraph::components(left)$csize)
    }, 0)
  },
  brainGraph = function() brainGraph::robustness(bare, "vertex", "degree"),
  cograph = function() cograph::robustness(bare, "vertex", "degree", "static")
)
present <- vapply(names(baselines), requireNamespace, TRUE, quietly = TRUE)

time <- do.call(race, c(
  eprank = function() eprank::robustness(graph, degree), baselines[present]
))
report("robustness", data.frame(
  Package = names(time), Seconds = time,
  `Times eprank's` = time / time[["eprank"]], check.names = FALSE
))
