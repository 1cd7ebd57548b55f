# Oracles for the outcomes that depend on distances. A `case` has a `graph`
# whose edges are in the order of adjacency_links(), its `adjacency`, a resolved
# `scenario` and the outcome's `record`.

distance_case <- function(graph, scenario = list(), length = NULL,
                          within = NULL) {
  adjacency <- as_adjacency(graph)
  scenario$of <- scenario$of %||% "nodes"
  scenario$protected <- sort(as.integer(scenario$protected))
  for (part in c("cost", "value")) {
    if (!is.null(scenario[[part]])) mode(scenario[[part]]) <- "double"
  }
  scenario$outcome <- list(length = length, within = within)
  list(
    graph = adjacency_graph(adjacency), adjacency = adjacency,
    scenario = scenario, items = count_items(adjacency, scenario),
    record = records$outcome[[if (is.null(within)) "efficiency" else "within"]]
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
  igraph::E(graph)$weight <- scenario$outcome[["length"]] %||% 1
  if (scenario$of == "nodes") {
    ends <- igraph::as_edgelist(graph)
    gone <- which(ends[, 1] %in% gone | ends[, 2] %in% gone)
  }
  distance <- igraph::distances(igraph::delete_edges(graph, gone))
  diag(distance) <- Inf
  joined <- is.finite(distance)
  within <- scenario$outcome[["within"]]
  c(
    left = if (length(within)) {
      sum(weights[distance <= within * (1 + 1e-12)])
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
