# A seeded random scenario on a simple graph, as arguments.
random_scenario <- function(graph, of = pick(c("nodes", "links"))) {
  nodes <- igraph::vcount(graph)
  count <- if (of == "links") igraph::ecount(graph) else nodes
  amounts <- function(n) {
    switch(sample(4, 1), NULL, sample(5, n, TRUE), stats::runif(n),
           10^stats::runif(n, -4, 5))
  }
  value <- amounts(nodes)
  if (length(value)) value[sample(nodes, pick(0:2) %% nodes)] <- 0
  list(
    of = of, protected = sample(count, pick(c(0, 0, 1, count %/% 3))),
    cost = amounts(count), value = value
  )
}

# The value of each cluster, once some nodes or edges are deleted.
oracle_clusters <- function(graph, gone, scenario) {
  value <- scenario$value %||% rep(1, igraph::vcount(graph))
  if (scenario$of == "links") {
    graph <- igraph::delete_edges(graph, gone)
  } else {
    graph <- igraph::delete_vertices(graph, gone)
    value <- value[!seq_along(value) %in% gone]
  }
  split(value, igraph::components(graph)$membership)
}

oracle_largest <- function(graph, gone, scenario) {
  max(0, vapply(oracle_clusters(graph, gone, scenario), sum, 0))
}

oracle_pairs <- function(graph, gone, scenario) {
  sum(vapply(oracle_clusters(graph, gone, scenario), function(value) {
    products <- outer(value, value)
    sum(products[upper.tri(products)])
  }, 0))
}

oracle_costs <- function(graph, scenario) {
  count <- if (scenario$of == "links") igraph::ecount else igraph::vcount
  scenario$cost %||% rep(1, count(graph))
}

# Each subset of some items, as a list in which bit k of the index less 1 is
# item k.
all_subsets <- function(items) {
  lapply(seq_len(2^length(items)) - 1, function(set) {
    items[bitwAnd(set, 2^(seq_along(items) - 1)) > 0]
  })
}

# The least R of any order that attacks the protected items last.
oracle_best_area <- function(graph, scenario) {
  cost <- oracle_costs(graph, scenario)
  free <- setdiff(seq_along(cost), scenario$protected)
  subsets <- all_subsets(free)
  largest <- vapply(
    subsets, oracle_largest, 0, graph = graph, scenario = scenario
  )
  area <- 0
  for (at in seq_along(subsets)[-1]) {
    last <- subsets[[at]]
    before <- area[at - 2^(match(last, free) - 1)]
    area[at] <- min(before + cost[last] * largest[at])
  }
  total <- sum(scenario$value %||% igraph::vcount(graph))
  (
    utils::tail(area, 1) +
      sum(cost[scenario$protected]) * utils::tail(largest, 1)
  ) /
    (sum(cost) * total)
}

# The exact mean step of each free item in the Achlioptas process.
oracle_general_ep <- function(graph, scenario, candidates) {
  count <- length(oracle_costs(graph, scenario))
  free <- setdiff(seq_len(count), scenario$protected)
  value <- scenario$value %||% rep(1, igraph::vcount(graph))
  weight <- function(item, active) {
    on <- c(active, item, scenario$protected)
    if (scenario$of == "links") {
      part <- igraph::delete_edges(graph, setdiff(seq_len(count), on))
      item <- igraph::ends(graph, item)[1]
    } else {
      off <- matrix(!igraph::as_edgelist(graph) %in% on, ncol = 2)
      part <- igraph::delete_edges(graph, which(off[, 1] | off[, 2]))
    }
    sum(value[as.vector(igraph::subcomponent(part, item))])
  }
  subsets <- all_subsets(free)
  chance <- c(1, numeric(length(subsets) - 1))
  mean <- numeric(count)
  for (at in seq_len(length(subsets) - 1)) {
    left <- setdiff(free, subsets[[at]])
    weights <- vapply(left, weight, 0, subsets[[at]])
    draws <- utils::combn(length(left), min(candidates, length(left)))
    wins <- apply(draws, 2, function(drawn) {
      best <- drawn[weights[drawn] <= min(weights[drawn]) * (1 + 1e-12)]
      seq_along(left) %in% best / length(best)
    })
    wins <- rowMeans(matrix(wins, nrow = length(left)))
    following <- at + 2^(match(left, free) - 1)
    chance[following] <- chance[following] + chance[at] * wins
    mean[left] <- mean[left] + chance[at] * wins * (count - length(left) + 1)
  }
  mean[free]
}
