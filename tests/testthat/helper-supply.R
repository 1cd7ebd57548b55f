# Oracles and cases for the outcomes "supplied", "coextinction" and
# "natural_connectivity". A case has a `graph`, its `adjacency` and a `scenario`
# as the outcomes' own functions take it.

# A case for an outcome, with random sources, or with the nodes split in two
# kinds and the links within a kind deleted. `pose` gives a graph's scenario.
# The arcs of a directed graph are followed.
outcome_case <- function(graph, name, pose = random_scenario) {
  nodes <- igraph::vcount(graph)
  outcome <- list(name = name)
  if (name == "supplied") {
    outcome$sources <- sort(sample(nodes, sample(ceiling(nodes / 3), 1)))
  } else if (name == "coextinction") {
    outcome$primary <- sort(sample(nodes, ceiling(0.6 * nodes)))
    graph <- two_mode_part(graph, outcome$primary)
  }
  # Edges are then numbered as links are.
  directed <- igraph::is_directed(graph)
  adjacency <- as_adjacency(graph, directed = directed)
  graph <- igraph::make_graph(
    t(adjacency_links(adjacency)), n = nodes, directed = directed
  )
  scenario <- c(pose(graph), list(outcome = outcome))
  amounts <- c("cost", "value")
  scenario[amounts] <- lapply(scenario[amounts], function(x) {
    if (length(x)) as.double(x)
  })
  if (name == "coextinction" && scenario$of == "nodes") {
    scenario$protected <- union(
      scenario$protected, setdiff(seq_len(nodes), outcome$primary)
    )
  }
  list(graph = graph, adjacency = adjacency, scenario = scenario)
}

two_mode_part <- function(graph, primary) {
  kinds <- matrix(igraph::as_edgelist(graph) %in% primary, ncol = 2)
  igraph::delete_edges(graph, which(kinds[, 1] == kinds[, 2]))
}

# A random case with at most `most` items that can be removed.
small_outcome_case <- function(name, most, directed = FALSE) {
  repeat {
    nodes <- 3 + sample(most, 1)
    links <- min(choose(nodes, 2), round(nodes * stats::runif(1, 0.7, 2.5)))
    case <- outcome_case(igraph::sample_gnm(nodes, links, directed), name)
    if (length(case_free(case)) %in% 2:most) {
      return(case)
    }
  }
}

# One of the sweep's cases, for an outcome.
sweep_outcome_case <- function(row, name, nodes) {
  made <- sweep_case(row, nodes)
  withr::local_seed(row$seed)
  outcome_case(made$graph, name, function(graph) {
    scenario <- made$scenario
    items <- length(oracle_costs(graph, scenario["of"]))
    scenario["cost"] <- list(scenario$cost[seq_len(items)])
    scenario$protected <- intersect(scenario$protected, seq_len(items))
    scenario
  })
}

case_costs <- function(case) oracle_costs(case$graph, case$scenario)

case_free <- function(case) {
  setdiff(seq_along(case_costs(case)), case$scenario$protected)
}

# The outcome once some items are deleted, counted with igraph.
oracle_outcome <- function(gone, case) {
  scenario <- case$scenario
  graph <- case$graph
  nodes <- seq_len(igraph::vcount(graph))
  value <- scenario$value %||% rep(1, length(nodes))
  if (scenario$of == "links") {
    graph <- igraph::delete_edges(graph, gone)
  } else {
    graph <- igraph::delete_vertices(graph, gone)
    nodes <- setdiff(nodes, gone)
  }
  if (length(nodes) == 0) {
    return(0)
  }
  switch(
    scenario$outcome$name,
    supplied = {
      sources <- which(nodes %in% scenario$outcome$sources)
      fed <- lapply(sources, function(source) {
        as.integer(igraph::subcomponent(graph, source, "out"))
      })
      sum(value[nodes[unique(unlist(fed))]])
    },
    coextinction = {
      partnered <- nodes[igraph::degree(graph) > 0]
      sum(value[setdiff(partnered, scenario$outcome$primary)])
    },
    natural_connectivity = {
      matrix <- igraph::as_adjacency_matrix(graph, sparse = FALSE)
      log(mean(exp(eigen(matrix, symmetric = TRUE)$values)))
    }
  )
}

# Each item's cost times what is left after it, summed over an order.
outcome_area <- function(order, case, evaluate) {
  steps <- lapply(seq_along(order), utils::head, x = order)
  sum(case_costs(case)[order] * evaluate(case$adjacency, case$scenario, steps))
}

# Expects that an order and a set are as good as the best of all.
expect_enumerated <- function(case, evaluate, order, set, label) {
  free <- case_free(case)
  cost <- case_costs(case)
  subsets <- all_subsets(free)
  left <- evaluate(case$adjacency, case$scenario, subsets)
  area <- 0
  for (at in seq_along(subsets)[-1]) {
    last <- subsets[[at]]
    before <- area[at - 2^(match(last, free) - 1)]
    area[at] <- min(before + cost[last] * left[at])
  }
  found <- order(case$adjacency, case$scenario, list(), 1, 1L)
  expect_identical(sort(found), free, label = label)
  expect_equal(outcome_area(found, case, evaluate), area[at], label = label)

  spent <- vapply(subsets, function(items) sum(cost[items]), 0)
  budget <- sort(spent)[sample(ceiling(0.7 * length(spent)), 1)]
  found <- set(case$adjacency, case$scenario, budget, list(), 1, 1L)
  own <- 1 + sum(2^(match(found, free) - 1))
  expect_true(at_most(spent[own], budget, cost), label = label)
  least <- min(left[at_most(spent, budget, cost)])
  expect_equal(left[own], least, label = label)
  without_one <- left[own - 2^(match(found, free) - 1)]
  expect_true(all(without_one > left[own]), label = label)
}

# Orders of the free items by greedy damage for the cost, by adaptive degree,
# and with the sources first.
baseline_orders <- function(case, evaluate) {
  free <- case_free(case)
  cost <- case_costs(case)
  ends <- igraph::as_edgelist(case$graph)
  links <- case$scenario$of == "links"
  in_turn <- function(score) {
    gone <- integer()
    for (step in seq_along(free)) {
      open <- setdiff(free, gone)
      gone <- c(gone, open[which.max(score(gone, open) / cost[open])])
    }
    gone
  }
  by_item <- function(x) if (links) x[ends[, 1]] + x[ends[, 2]] else x
  nodes <- seq_len(igraph::vcount(case$graph))
  is_source <- by_item(nodes %in% case$scenario$outcome$sources) > 0
  list(
    damage = in_turn(function(gone, open) {
      sets <- c(list(gone), lapply(open, c, gone))
      left <- evaluate(case$adjacency, case$scenario, sets)
      left[1] - left[-1]
    }),
    degree = in_turn(function(gone, open) {
      lost <- if (links) gone else row(ends)[ends %in% gone]
      kept <- ends[setdiff(seq_len(nrow(ends)), lost), ]
      by_item(tabulate(kept, length(nodes)))[open]
    }),
    sources = free[order(!is_source[free], cost[free])]
  )
}

# Expects that an order and a set, found with no start, are no worse than those
# of the plain methods.
expect_beats_plain <- function(case, evaluate, order, set, label, effort = 1) {
  plain <- baseline_orders(case, evaluate)
  cost <- case_costs(case)
  found <- order(case$adjacency, case$scenario, list(), effort, 1L)
  areas <- vapply(c(list(found), plain), outcome_area, 0, case, evaluate)
  expect_lte(areas[1], min(areas) * (1 + 1e-8), label = paste("order", label))
  budget <- sum(cost[case_free(case)]) / 10
  sets <- c(
    list(set(case$adjacency, case$scenario, budget, list(), effort, 1L)),
    lapply(plain, function(items) items[cumsum(cost[items]) <= budget])
  )
  left <- evaluate(case$adjacency, case$scenario, sets)
  expect_lte(left[1], min(left) * (1 + 1e-8), label = paste("set", label))
}

# Expects the same order and set when the costs and values are in other units.
expect_unit_free <- function(case, order, set, effort = 0.2) {
  answers <- lapply(c(1, 0.1, 3e7), function(unit) {
    scenario <- case$scenario
    scenario$cost <- case_costs(case) * unit
    scenario$value <- (scenario$value %||% rep(1, case$adjacency$nodes)) / unit
    list(
      order(case$adjacency, scenario, list(), effort, 1L),
      set(case$adjacency, scenario, sum(scenario$cost[1:2]), list(), effort, 1L)
    )
  })
  expect_identical(answers[[2]], answers[[1]])
  expect_identical(answers[[3]], answers[[1]])
}

# Expects that the values, curve and damage of a supply equal a recount.
expect_supply_recounted <- function(case) {
  items <- seq_along(case_costs(case))
  order <- utils::head(items[sample(length(items))], pick(c(Inf, 3)))
  steps <- lapply(c(0, seq_along(order)), function(count) {
    setdiff(order[seq_len(count)], case$scenario$protected)
  })
  left <- vapply(steps, oracle_outcome, 0, case)
  expect_equal(supply_evaluate(case$adjacency, case$scenario, steps), left)
  expect_equal(supply_curve(case$adjacency, case$scenario, order)$left, left)
  damage <- left[1] - vapply(items, oracle_outcome, 0, case)
  score <- supply_damage(case$adjacency, case$scenario)$score
  expect_true(all(abs(score - damage) <= 1e-12 * left[1]))
  expect_identical(score == 0, damage == 0)
}

# Runs `check(case, label)` on seeded small cases: a `few`, or `many` if the
# slow tests are on.
for_small_cases <- function(name, most, few, many, check, directed = FALSE) {
  for (seed in seq_len(if (nzchar(Sys.getenv("EPRANK_SLOW"))) many else few)) {
    withr::with_seed(seed, check(
      small_outcome_case(name, most, directed), paste(name, "seed", seed)
    ))
  }
}

# Checks a case through the public functions.
expect_public_outcome <- function(case, label) {
  if (oracle_outcome(integer(), case) > 0) {
    expect_outcome(
      case$graph, case$scenario[c("of", "protected", "cost", "value")],
      do.call(outcome, case$scenario$outcome),
      function(gone) oracle_outcome(gone, case)
    )
  }
}
