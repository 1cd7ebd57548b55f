test_that("curves and R equal deleting and counting again, in any scenario", {
  withr::local_seed(1)
  for (run in 1:40) {
    graph <- igraph::sample_gnm(12, pick(c(6, 12, 20)))
    scenario <- random_scenario(graph)
    cost <- oracle_costs(graph, scenario)
    order <- sample(length(cost))
    ranking <- as_ranking(graph, order = order, of = scenario$of)
    gone <- lapply(c(0, seq_along(order)), function(q) {
      setdiff(order[seq_len(q)], scenario$protected)
    })
    recount <- function(oracle) vapply(gone, oracle, 0, graph = graph, scenario)
    largest <- recount(oracle_largest)
    arguments <- c(list(graph, ranking), scenario[-1])
    curve <- do.call(attack_curve, arguments)
    total <- sum(scenario$value %||% 12)
    expect_equal(curve$size + 0, largest, tolerance = 1e-12)
    expect_equal(curve$relative_size, largest / total)
    expect_true(
      all(abs(curve$pairs - recount(oracle_pairs)) <= 1e-12 * curve$pairs)
    )
    expect_equal(curve$cost, cumsum(c(0, cost[order])))
    expect_equal(
      do.call(robustness, arguments) * sum(cost) * total,
      sum(cost[order] * largest[-1]), tolerance = 1e-12
    )
  }
})

test_that("the search is optimal on small graphs, in any scenario", {
  local_quiet_noise()
  withr::local_seed(2)
  for (run in 1:40) {
    graph <- igraph::sample_gnm(pick(4:8), pick(3:6))
    scenario <- random_scenario(graph)
    ranking <- do.call(attack_rank, c(list(graph), scenario))
    best <- oracle_best_area(graph, scenario)
    expect_lte(abs(robustness(graph, ranking) - best), 1e-12 * best)
  }
})

test_that("beyond that size it comes to the optimum, or near it", {
  withr::local_seed(3)
  gaps <- replicate(20, {
    graph <- igraph::sample_gnm(11, 16)
    scenario <- random_scenario(graph)
    scenario$protected <- NULL
    exact <- do.call(attack_rank, c(list(graph), scenario))
    # Worthless, nearly free items take the graph past the exact size.
    links <- scenario$of == "links"
    padded <- igraph::disjoint_union(graph, path_graph(18 + links))
    scenario$cost <- oracle_costs(graph, scenario)
    scenario$cost <- c(scenario$cost, rep(1e-9 * min(scenario$cost), 18))
    scenario$value <- c(scenario$value %||% rep(1, 11), numeric(18 + links))
    found <- do.call(attack_rank, c(list(padded), scenario, seed = 1))
    robustness(padded, found) / robustness(graph, exact)
  })
  expect_gte(min(gaps), 1 - 1e-6)
  expect_lt(stats::median(gaps), 1.001)
  expect_lt(mean(gaps), 1.02)
})

test_that("equal costs and values change no order", {
  graph <- test_graphs()$scale_free
  for (of in c("nodes", "links")) {
    count <- length(oracle_costs(graph, list(of = of)))
    attack <- function(...) {
      attack_rank(graph, of = of, effort = 0.2, seed = 1, ...)
    }
    even <- attack(cost = rep(3, count), value = rep(0.1, 90))
    expect_identical(even$order, attack()$order)
    expect_equal(robustness(graph, even), robustness(graph, attack()))
    expect_identical(
      ep_rank(graph, 20, of = of, value = rep(2, 90), seed = 1)$score,
      ep_rank(graph, 20, of = of, seed = 1)$score
    )
  }
})

test_that("threads make no difference, and more effort is never worse", {
  local_quiet_noise()
  withr::local_seed(4)
  for (graph in test_graphs()[c(-1, -8)]) {
    scenario <- random_scenario(graph)
    attack <- function(...) {
      do.call(attack_rank, c(list(graph), scenario, seed = 1, list(...)))
    }
    short <- attack(effort = 0.1, threads = 1)
    expect_identical(attack(effort = 0.1, threads = 2), short)
    expect_lte(
      robustness(graph, attack(effort = 0.7)), robustness(graph, short)
    )
  }
})

test_that("EP of links, and with values, agrees with its exact expectation", {
  local_quiet_noise()
  withr::local_seed(5)
  for (run in 1:12) {
    graph <- igraph::sample_gnm(pick(5:6), 6)
    scenario <- random_scenario(graph, c("nodes", "links")[1 + run %% 2])
    scenario$cost <- NULL
    if (scenario$of == "nodes") {
      scenario$value <- scenario$value %||% c(0, 1:5 / 10)
    }
    scenario$value <- scenario$value[seq_len(igraph::vcount(graph))]
    candidates <- pick(c(1, 2, 2, 3, 9))
    ranking <- do.call(
      ep_rank,
      c(list(graph, 20000), scenario, candidates = candidates, seed = run)
    )
    free <- setdiff(seq_along(ranking$score), scenario$protected)
    gap <- abs(
      ranking$score[free] - oracle_general_ep(graph, scenario, candidates)
    )
    expect_true(all(gap <= 4.5 * ranking$se[free] + 1e-9))
  }
})

test_that("damage is the pairs lost with one node or link", {
  local_quiet_noise()
  withr::local_seed(6)
  for (run in 1:30) {
    graph <- igraph::sample_gnm(14, pick(c(8, 14, 18)))
    scenario <- random_scenario(graph)[c("of", "value")]
    score <- do.call(centrality_rank, c(list(graph, "damage"), scenario))$score
    value <- scenario$value %||% rep(1, 14)
    connected <- function(graph) is.finite(igraph::distances(graph))
    expected <- vapply(seq_along(score), function(item) {
      lost <- switch(scenario$of, links = item, igraph::incident(graph, item))
      apart <- connected(graph) & !connected(igraph::delete_edges(graph, lost))
      if (scenario$of == "nodes") value[item] <- 0
      sum(outer(value, value)[apart]) / 2
    }, 0)
    expect_true(all(abs(score - expected) <= 1e-12 * expected))
  }
})

test_that("adaptive betweenness is recomputed in the largest cluster", {
  withr::local_seed(7)
  for (run in 1:16) {
    graph <- adjacency_graph(as_adjacency(igraph::sample_gnm(14, 20)))
    scenario <- random_scenario(graph)[c("of", "protected")]
    links <- scenario$of == "links"
    ends <- igraph::as_edgelist(graph)
    order <- integer()
    free <- setdiff(seq_len(if (links) 20 else 14), scenario$protected)
    while (length(free)) {
      kept <- if (links) !1:20 %in% order else !ends[, 1] %in% order &
        !ends[, 2] %in% order
      rest <- igraph::delete_edges(graph, which(!kept))
      score <- igraph::betweenness(rest)
      if (links) {
        score <- replace(numeric(20), kept, igraph::edge_betweenness(rest))
      }
      parts <- igraph::components(rest)
      part <- parts$membership[if (links) ends[free, 1] else free]
      inside <- free[part == part[order(-parts$csize[part], part)[1]]]
      order <- c(order, inside[score[inside] >= max(score[inside]) - 1e-9][1])
      free <- setdiff(free, order)
    }
    ranking <- do.call(
      centrality_rank, c(list(graph, "adaptive_betweenness"), scenario)
    )
    expect_identical(ranking$order, c(order, sort(scenario$protected)))
  }
})

test_that("amounts go by position, name or attribute, and stay", {
  graph <- named_graph(path_graph(4))
  igraph::V(graph)$load <- c(4, 0, 2, 1)
  forms <- list(c(4, 0, 2, 1), c(d = 1, b = 0, a = 4, c = 2), "load")
  for (value in forms) {
    ranking <- attack_rank(graph, cost = c(1, 5, 2, 9), value = value)
    expect_identical(ranking$params$value, c(4, 0, 2, 1))
  }
  own <- robustness(graph, ranking)
  expect_equal(own, (1 * 3 + 2 * 1 + 9 * 0) / (17 * 7))
  expect_equal(robustness(igraph::permute(graph, 4:1), ranking), own)
  expect_equal(robustness(graph, through_csv(ranking)), own)
  expect_equal(robustness(graph, ranking, cost = NULL, value = NULL), 5 / 16)
  expect_error(attack_curve(graph, head(ranking, 2)), "does not hold all")
  expect_identical(summary(attack_curve(graph, ranking), targets = 0.2)$cost, 3)

  comparison <- expect_silent(
    compare_rankings(graph, list(ranking, "ep", "damage"), seed = 1)
  )
  expect_equal(
    comparison$table$robustness[1:3],
    unname(vapply(comparison$rankings, robustness, 0, graph = graph))
  )
  plot <- autoplot(comparison)
  expect_true("Share of all cost spent" %in% drawn_text(plot))
  lines <- utils::tail(drawn_layers(plot), 1)[[1]]
  expect_equal(lines$x[lines$colour == "#000000"][1:3], c(0, 1, 3) / 17)
})

test_that("a bad cost or value is an error that names the node or link", {
  graph <- named_graph(path_graph(3))
  refused <- function(pattern, ...) {
    error <- expect_error(
      attack_rank(graph, ...), class = "eprank_error_argument"
    )
    expect_match(squish(conditionMessage(error)), pattern, fixed = TRUE)
  }
  refused("node \"b\" is -1", value = c(1, -1, 1))
  refused("node \"c\" is 0", cost = c(1, 1, 0))
  refused("node \"a\" is missing", cost = c(NA, 1, 1))
  refused("node \"a\" is Inf", value = c(Inf, 1, 1))
  refused("node \"b\" is missing", value = c(a = 1, c = 1))
  refused("names \"z\"", value = c(a = 1, b = 1, z = 1))
  refused("has 2 values", value = 1:2)
  refused("is 0, so", value = numeric(3))
  refused("\"load\", which is not", value = "load")
  refused("must be a number", cost = c("1", "2", "3"))
  refused("link \"b|c\" is -2", of = "links", cost = c(1, -2))
  refused("link \"a|b\"", of = "links", cost = c(`c|b` = 1))
  refused("names \"a|c\"", of = "links", cost = c(`a|c` = 1, `b|c` = 1))
  refused("`of`", of = "edges")
})

test_that("an attribute of text is not answered with advice on reading", {
  graph <- path_graph(3)
  igraph::V(graph)$mw <- c("1", "2", "3")
  expect_error(attack_rank(graph, value = "mw"), "as.numeric")
})
