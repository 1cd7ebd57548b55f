# ep_rank() against the baselines in baselines.c.

# The baselines get their adjacency for free; ep_rank() pays for its own.
baseline <- function(method, adjacency, realizations) {
  method <- match(method, c("floor", "textbook", "search")) - 1L
  function() {
    .C(
      "baseline", method, adjacency$nodes, adjacency$offsets,
      adjacency$neighbors, as.integer(realizations), double(adjacency$nodes)
    )
  }
}

measure <- function(name, graph, realizations, rounds, search = FALSE) {
  adjacency <- asNamespace("eprank")$as_adjacency(graph)
  time <- race(
    one = function() ep_rank(graph, realizations, seed = 1, threads = 1),
    two = function() ep_rank(graph, realizations, seed = 1, threads = 2),
    textbook = baseline("textbook", adjacency, realizations),
    floor = baseline("floor", adjacency, realizations),
    rounds = rounds
  )
  paper <- if (search) seconds(baseline("search", adjacency, realizations))
  data.frame(
    Network = name, Realizations = realizations,
    `One thread, s` = time[["one"]],
    `Times as fast as the paper's` = c(paper / time[["one"]], NA)[1],
    `Times as fast as textbook` = time[["textbook"]] / time[["one"]],
    `Cost in floor passes` = time[["one"]] / time[["floor"]],
    `Speed-up on two threads` = time[["one"]] / time[["two"]],
    check.names = FALSE
  )
}

load_c("baselines")
report("ep", rbind(
  measure("Power grid", real_network("powergrid"), 500, 9, search = TRUE),
  measure("Email", real_network("email"), 500, 9, search = TRUE),
  measure("BA 1e5", ba_network(1e5), 200, 3),
  measure("BA 1e6", ba_network(1e6), 60, 1)
))
