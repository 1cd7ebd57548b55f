# A seeded question on a graph, as the arguments of critical_set().
random_question <- function(graph) {
  scenario <- random_scenario(graph)
  costs <- oracle_costs(graph, scenario)
  free <- setdiff(seq_along(costs), scenario$protected)
  total <- sum(scenario$value %||% igraph::vcount(graph))
  least <- oracle_largest(graph, free, scenario) / total
  bought <- sample(length(costs), ceiling(length(costs) / pick(2:6)))
  budget <- sum(costs[bought])
  c(scenario, pick(list(
    list(budget = budget), list(budget = budget, measure = "largest"),
    list(target = min(1, least + (1 - least) * stats::runif(1)^2))
  )))
}

# What some items score for a question: infinite if they break its limit.
oracle_score <- function(gone, graph, question) {
  cost <- sum(oracle_costs(graph, question)[gone])
  total <- sum(question$value %||% igraph::vcount(graph))
  if (length(question$target)) {
    largest <- oracle_largest(graph, gone, question)
    return(if (largest > question$target * total * (1 + 1e-12)) Inf else cost)
  }
  if (cost > question$budget * (1 + 1e-12)) {
    return(Inf)
  }
  measure <- if (length(question$measure)) oracle_largest else oracle_pairs
  measure(graph, gone, question)
}

members <- function(set) unname(set$nodes %||% set$edges)

# Relative, however small the numbers are.
expect_close <- function(actual, expected) {
  expect_true(all(abs(actual - expected) <= 1e-10 * expected))
}

expect_recount <- function(set, graph, question) {
  gone <- members(set)
  expect_false(any(gone %in% question$protected))
  expect_close(set$cost, sum(oracle_costs(graph, question)[gone]))
  expect_close(set$pairs, oracle_pairs(graph, gone, question))
  expect_close(set$largest, oracle_largest(graph, gone, question))
  clusters <- vapply(oracle_clusters(graph, gone, question), sum, 0)
  expect_equal(set$pieces, sort(unname(clusters), decreasing = TRUE))
  value <- question$value %||% rep(1, igraph::vcount(graph))
  expect_equal(set$pieces, as.double(tapply(value, set$membership, sum)))
}

test_that("small questions of every kind get the exhaustive answer", {
  withr::local_seed(1)
  for (case in 1:45) {
    graph <- igraph::sample_gnm(pick(5:7), pick(5:8))
    question <- random_question(graph)
    set <- rlang::exec(critical_set, graph, !!!question)
    items <- seq_along(oracle_costs(graph, question))
    free <- setdiff(items, question$protected)
    subsets <- all_subsets(free)
    scores <- vapply(subsets, oracle_score, 0, graph, question)
    expect_close(oracle_score(members(set), graph, question), min(scores))
    expect_true(set$optimal)
    expect_recount(set, graph, question)
    few <- length(question$target) | lengths(subsets) <= length(members(set))
    ties <- subsets[scores <= min(scores) * (1 + 1e-13) & few]
    expect_equal(set$sets, length(ties))
    shares <- as.vector(table(unlist(ties))) / length(ties)
    expect_equal(sort(set$chosen$chosen), sort(shares))
  }
})

test_that("the search finds what enumeration proves", {
  withr::local_seed(2)
  for (case in 1:30) {
    graph <- igraph::sample_gnm(pick(12:16), pick(14:18))
    question <- random_question(graph)
    exact <- rlang::exec(critical_set, graph, !!!question)
    asked <- new_question(as_adjacency(graph), scenario_of(exact), exact$params)
    found <- search_sets(asked, starting_order(asked, NULL), NULL, FALSE)
    expect_close(found$outcome[[asked$goal]], exact[[asked$goal]])
  }
})

test_that("a search is counted rightly, and beats the attack's top", {
  skip_unless_slow()
  withr::local_seed(3)
  for (case in 1:9) {
    graph <- igraph::sample_gnm(70, pick(c(70, 110)))
    question <- random_question(graph)
    search <- function(effort) {
      rlang::exec(
        critical_set, graph, !!!question, effort = effort, seed = case
      )
    }
    sets <- lapply(c(1e-6, 0.02, 0.1), search)
    expect_recount(sets[[2]], graph, question)
    scores <- vapply(lapply(sets, members), oracle_score, 0, graph, question)
    attack <- rlang::exec(attack_rank, graph, !!!question[1:4], seed = case)
    order <- setdiff(attack$order, question$protected)
    tops <- lapply(0:length(order), head, x = order)
    scores <- c(min(vapply(tops, oracle_score, 0, graph, question)), scores)
    expect_true(all(scores[-1] <= scores[-4] * (1 + 1e-12)))
  }
})

test_that("threads and workers make no difference", {
  graph <- igraph::make_lattice(c(9, 9))
  search <- function(...) critical_set(graph, 14, effort = 0.05, seed = 1, ...)
  set <- search(threads = 1)
  expect_false(set$optimal)
  expect_identical(search(threads = 2), set)
  expect_lte(set$pairs, search(restarts = 1)$pairs)
  skip_unless_installed()
  skip_without("future")
  expect_identical(search(distribute = TRUE), set)
})

test_that("shares tell the indispensable from the interchangeable", {
  # Stars whose hubs must go, and a path with two nodes at its middle.
  graph <- igraph::disjoint_union(
    c(rep(list(star_graph(9)), 12), list(path_graph(8)))
  )
  set <- critical_set(graph, 13, effort = 0.05, seed = 1)
  expect_false(set$optimal)
  expect_equal(set$sets, 2)
  expect_equal(set$chosen$chosen, rep(c(1, 0.5), c(12, 2)))
  expect_setequal(set$chosen$node, c(0:11 * 9 + 1, 112, 113))
})

test_that("a budget of two or three is exact on a larger graph", {
  graph <- igraph::make_ring(120)
  set <- critical_set(graph, 3)
  expect_true(set$optimal)
  expect_equal(c(set$pairs, set$sets), c(3 * choose(39, 2), 40))
  set <- critical_set(graph, target = 0.5, of = "links", effort = 0.01)
  expect_true(set$optimal)
  expect_equal(c(set$cost, set$sets), c(2, 60))
})

test_that("limits that are idle or out of reach get a clear answer", {
  graph <- karate_graph()
  set <- critical_set(graph, 1, cost = rep(2, 34))
  expect_identical(set$nodes, integer())
  expect_output(print(set), "buys nothing: the cheapest node costs 2")
  expect_output(print(critical_set(graph, target = 1)), "meets the target")
  set <- critical_set(graph, Inf, effort = 0.1, seed = 1)
  expect_true(set$optimal)
  expect_equal(c(set$pairs, set$cost), c(0, 34 - igraph::ivs_size(graph)))
  error <- expect_error(
    critical_set(graph, target = 0.05, protected = 1:4),
    class = "eprank_error_target"
  )
  expect_equal(error$least, 4 / 34)
  expect_equal(critical_set(edgeless_graph(3), 1, of = "links")$cost, 0)
  wrong <- list(
    list(), list(2, target = 0.5), list(-1), list(target = 2), list(NA),
    list(2, measure = "size"), list(target = 0.5, measure = "pairs"),
    list(2, restarts = 0), list(2, threads = 0)
  )
  for (arguments in wrong) {
    expect_error(
      rlang::exec(critical_set, graph, !!!arguments),
      class = "eprank_error_argument"
    )
  }
})

test_that("real networks come near the published results", {
  skip_unless_slow()
  published <- list(
    ErdosRenyi_n235 = c(235, 50, 295), USAir97 = c(332, 33, 4336)
  )
  for (name in names(published)) {
    row <- published[[name]]
    links <- utils::read.table(data_file("records", paste0(name, ".edges")))
    graph <- igraph::make_graph(t(links), row[1], directed = FALSE)
    expect_lte(critical_set(graph, row[2], seed = 1)$pairs, 1.01 * row[3])
  }
})
