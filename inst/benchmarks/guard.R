# Five guards against five removals.

data_path <- function(...) file.path(Sys.getenv("EPRANK_DATA"), ...)

# The share of the connected pairs that each guard keeps. Every guard gets the
# same attack, with a seed that guard_set() has not seen. That of guard_set()
# must also stand its own.
against_plain <- function(name, graph, of = "nodes") {
  run <- timed(guard_set(graph, 5, 5, of = of, seed = 1))
  members <- function(set) set[[of]]
  items <- if (of == "links") igraph::E(graph) else igraph::V(graph)
  top <- function(ranking) items[ranking$order[1:5]]
  kept <- function(guard) {
    critical_set(graph, 5, of = of, protected = guard, seed = 2)$share
  }
  data.frame(
    Network = name, `No guard` = run$value$unguarded$share,
    `Critical set` = kept(members(run$value$unguarded)),
    Degree = kept(top(centrality_rank(graph, "degree", of = of))),
    Betweenness = kept(top(centrality_rank(graph, "betweenness", of = of))),
    EP = kept(top(ep_rank(graph, of = of, seed = 1))),
    `guard_set()` = min(run$value$share, kept(members(run$value))),
    Seconds = round(run$seconds, 1), check.names = FALSE
  )
}

tube <- suppressMessages(as_simple_graph(
  utils::read.csv(data_path("outcomes", "london.connections.csv"))[1:2]
))
grid <- suppressMessages(read_network(data_path("wild", "scigrid_lines.csv")))

report("guards", rbind(
  against_plain("Underground, stations", tube),
  against_plain("USAir, airports", real_network("usair")),
  against_plain("SciGRID, substations", grid),
  against_plain("SciGRID, lines", grid, "links")
))
