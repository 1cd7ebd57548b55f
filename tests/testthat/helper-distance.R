# Oracles for the outcomes that depend on distances. A `case` has a `graph`
# whose edges are in the order of adjacency_links(), its `adjacency`, a resolved
# `scenario` and the outcome's `record`. The arcs of a directed graph are
# followed, and `within = Inf` then stands for the pairs that any path joins.

distance_case <- function(graph, scenario = list(), length = NULL,
                          within = NULL) {
  directed <- igraph::is_directed(graph)
  adjacency <- as_adjacency(graph, directed = directed)
  scenario$of <- scenario$of %||% "nodes"
  scenario$protected <- sort(as.integer(scenario$protected))
  for (part in c("cost", "value")) {
    if (!is.null(scenario[[part]])) mode(scenario[[part]]) <- "double"
  }
  scenario$outcome <- list(
    name = if (is.null(within)) "efficiency" else "pairs", length = length
  )
  if (!identical(within, Inf)) scenario$outcome$within <- within
  list(
    graph = adjacency_graph(adjacency), adjacency = adjacency,
    scenario = scenario, items = count_items(adjacency, scenario),
    record = outcome_record(scenario$outcome, directed)
  )
}

# Tenths make many paths that are equally short but for rounding.
random_distance_case <- function(graph, scenario = random_scenario(graph)) {
  links <- igraph::ecount(graph)
  lengths <- switch(
    sample(6, 1), NULL, NULL, NULL, rep(0.1, links),
    sample(4, links, TRUE) / 10, stats::rlnorm(links, -1.5)
  )
  within <- pick(c(1, 2, 3, 4, 6)) / if (is.null(lengths)) 1 else 10
  distance_case(graph, scenario, lengths, if (stats::runif(1) < 0.5) within)
}

# One of the record's functions, called with the arguments that it takes.
run_distance <- function(case, job, ..., threads = 1L, seed = 1L) {
  values <- list(..., seed = seed, threads = threads, progress = NULL)
  fun <- case$record[[job]]
  do.call(fun, c(
    list(case$adjacency, case$scenario),
    values[names(values) %in% names(formals(fun))]
  ))
}

# The number of trials in CI, and in a quick run.
trials <- function(slow, quick) {
  if (nzchar(Sys.getenv("EPRANK_SLOW"))) slow else quick
}

free_items <- function(case) {
  setdiff(seq_len(case$items), case$scenario$protected)
}

# What is `left`, and the `mean_distance`, by deleting and recounting.
oracle_distances <- function(case, gone) {
  scenario <- case$scenario
  graph <- case$graph
  value <- scenario$value %||% rep(1, igraph::vcount(graph))
  weights <- outer(value, value) * upper.tri(diag(length(value)))
  if (igraph::is_directed(graph)) weights <- weights + t(weights)
  igraph::E(graph)$weight <- scenario$outcome[["length"]] %||% 1
  if (scenario$of == "nodes") {
    ends <- igraph::as_edgelist(graph)
    gone <- which(ends[, 1] %in% gone | ends[, 2] %in% gone)
  }
  distance <- igraph::distances(igraph::delete_edges(graph, gone), mode = "out")
  diag(distance) <- Inf
  joined <- is.finite(distance)
  within <- scenario$outcome[["within"]] %||% Inf
  c(
    left = if (scenario$outcome$name == "pairs") {
      sum(weights[joined & distance <= within * (1 + 1e-12)])
    } else {
      sum(weights / distance) / max(sum(weights), 1e-300)
    },
    mean_distance = sum((weights * distance)[joined]) / sum(weights[joined])
  )
}

oracle_distance_curve <- function(case, order, steps = 0:length(order)) {
  as.data.frame(t(vapply(steps, function(step) {
    gone <- setdiff(order[seq_len(step)], case$scenario$protected)
    oracle_distances(case, gone)
  }, c(left = 0, mean_distance = 0))))
}

# Each number is right to a share of its own size, however small.
expect_each_near <- function(found, right, tolerance = 1e-9, label = NULL) {
  close <- abs(found - right) <= tolerance * abs(right) |
    is.na(found) & is.na(right)
  expect_true(
    length(found) == length(right) && isTRUE(all(close)), label = label
  )
}

expect_oracle_curve <- function(case, order, steps = 0:length(order)) {
  curve <- run_distance(case, "curve", order = order, threads = 2L)
  right <- oracle_distance_curve(case, order, steps)
  expect_null(curve$se)
  expect_length(curve$left, length(order) + 1)
  for (column in names(curve)) {
    expect_each_near(curve[[column]][steps + 1], right[[column]])
  }
}

item_costs <- function(case) oracle_costs(case$graph, case$scenario)

left_of <- function(case, sets) run_distance(case, "evaluate", sets = sets)

area_of <- function(case, order) {
  left <- run_distance(case, "curve", order = order)$left
  sum(item_costs(case)[order] * left[-1])
}

# By default the searches get no good start, and so are tested on their own.
find_order <- function(case, effort = 1, starts = list(free_items(case))) {
  run_distance(case, "order", starts = starts, effort = effort)
}

find_set <- function(case, budget, effort = 1,
                     starts = list(free_items(case))) {
  run_distance(case, "set", budget = budget, starts = starts, effort = effort)
}

top_within <- function(case, order, budget) {
  order[cumsum(item_costs(case)[order]) <= budget]
}

greedy_order <- function(case) {
  gone <- integer()
  while (length(open <- setdiff(free_items(case), gone))) {
    left <- left_of(case, c(list(gone), lapply(open, c, gone)))
    gain <- (left[1] - left[-1]) / item_costs(case)[open]
    gone <- c(gone, open[which.max(gain)])
  }
  gone
}

# A directed graph from a two-way one. Its links become arcs that go either way,
# or with no cycle, or mostly or always both ways.
with_arcs <- function(graph, both = pick(c(NA, 0, 0, 0.2, 0.7, 1))) {
  ends <- igraph::as_edgelist(igraph::simplify(graph))
  turned <- stats::runif(nrow(ends)) < 0.5 & !is.na(both)
  ends[turned, ] <- ends[turned, 2:1]
  back <- ends[which(stats::runif(nrow(ends)) < both), 2:1, drop = FALSE]
  arcs <- t(rbind(ends, back))
  sorted_digraph(igraph::make_graph(arcs, igraph::vcount(graph)))
}

# Two times in three, a case of the pairs that any path joins.
random_arc_case <- function(graph, scenario = random_scenario(graph)) {
  if (stats::runif(1) < 1 / 3) {
    return(random_distance_case(graph, scenario))
  }
  distance_case(graph, scenario, within = Inf)
}

# The order and a set against enumeration.
expect_best_searches <- function(case, label) {
  free <- free_items(case)
  cost <- item_costs(case)
  subsets <- all_subsets(free)
  left <- left_of(case, subsets)

  area <- 0
  for (at in seq_along(subsets)[-1]) {
    last <- subsets[[at]]
    before <- area[at - 2^(match(last, free) - 1)]
    area[at] <- min(before + cost[last] * left[at])
  }
  order <- find_order(case)
  expect_identical(sort(order), free)
  expect_each_near(area_of(case, order), area[length(area)], label = label)

  budget <- sum(cost[sample(free, pick(1:4))])
  fits <- vapply(subsets, function(x) at_most(sum(cost[x]), budget, cost), NA)
  set <- find_set(case, budget)
  expect_true(all(set %in% free) && at_most(sum(cost[set]), budget, cost))
  found <- left_of(case, c(list(set), lapply(set, setdiff, x = set)))
  expect_each_near(found[1], min(left[fits]), label = label)
  expect_true(all(found[-1] > found[1]))
}
