# What is left of a graph whose vertices carry their `value`.
graph_without <- function(graph, gone, scenario) {
  igraph::V(graph)$value <- scenario$value %||% rep(1, igraph::vcount(graph))
  gone <- setdiff(gone, scenario$protected)
  if (scenario$of == "links") {
    return(igraph::delete_edges(graph, gone))
  }
  igraph::delete_vertices(graph, gone)
}

# A directed graph, made simple, with its arcs by tail and then by head.
sorted_digraph <- function(graph) {
  adjacency_graph(as_adjacency(graph, report = FALSE, directed = TRUE))
}

random_digraph <- function(nodes, arcs) {
  sorted_digraph(igraph::sample_gnm(nodes, arcs, directed = TRUE))
}

# Checks everything that a user can ask of an outcome against `recount`, a
# function of the items that are gone, on a graph small enough to enumerate.
# The arcs of a directed graph are followed. The edges must be in the order of
# adjacency_links(), as those of random_digraph() are.
expect_outcome <- function(graph, scenario, outcome, recount, total = NULL) {
  directed <- igraph::is_directed(graph)
  ask <- function(fun, ..., parts = names(scenario)) {
    do.call(fun, c(
      list(graph, ..., outcome = outcome, directed = directed), scenario[parts]
    ))
  }
  cost <- oracle_costs(graph, scenario)
  free <- setdiff(seq_along(cost), scenario$protected)
  subsets <- all_subsets(free)
  left <- vapply(subsets, recount, 0)
  left_of <- function(gone) {
    left[1 + sum(2^(match(intersect(gone, free), free) - 1))]
  }
  total <- total %||% left[1]

  order <- sample(length(cost))
  ranking <- as_ranking(
    graph, order = order, of = scenario$of, directed = directed
  )
  curve <- ask(attack_curve, ranking, parts = c("protected", "cost", "value"))
  steps <- vapply(0:length(order), function(q) left_of(order[seq_len(q)]), 0)
  expect_equal(curve$left, steps)
  expect_equal(curve$share, steps / total)

  damage <- suppressMessages(suppressWarnings(
    ask(centrality_rank, "damage", parts = c("of", "value"))
  ))
  falls <- left[1] - vapply(free, left_of, 0)
  expect_equal(unname(damage$score[free]) + total, falls + total)
  expect_equal(as.data.frame(damage)$share, damage$score[damage$order] / total,
               ignore_attr = TRUE)

  area <- 0
  for (at in seq_along(subsets)[-1]) {
    last <- subsets[[at]]
    before <- area[at - 2^(match(last, free) - 1)]
    area[at] <- min(before + cost[last] * left[at])
  }
  least <- area[length(area)] + sum(cost[scenario$protected]) * left_of(free)
  attack <- suppressWarnings(ask(attack_rank, seed = 1))
  expect_equal(robustness(graph, attack), least / sum(cost) / total)

  spent <- vapply(subsets, function(set) sum(cost[set]), 0)
  budget <- stats::runif(1, 0.1, 0.6) * sum(cost)
  set <- ask(critical_set, budget, seed = 1)
  expect_true(set$optimal && set$cost <= budget)
  expect_equal(set$left, min(left[spent <= budget]))
  expect_equal(set$left, left_of(set$ranking$order))
  target <- stats::runif(1)
  meets <- left <= target * total
  if (any(meets)) {
    set <- ask(critical_set, target = target, seed = 1)
    expect_equal(set$cost, min(spent[meets]))
    expect_lte(set$share, target)
  } else {
    expect_error(ask(critical_set, target = target), "out of reach")
  }
}
