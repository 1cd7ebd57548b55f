# "pairs" and "efficiency" with direction, and a user's function.

test_that("all that users can ask of ordered pairs equals a recount", {
  withr::local_seed(1)
  local_quiet_noise()
  for (trial in seq_len(trials(6, 3))) {
    graph <- random_digraph(6, 8)
    scenario <- random_scenario(graph, c("nodes", "links")[1 + trial %% 2])
    value <- scenario$value <- sample(5, 6, TRUE)
    igraph::V(graph)$value <- value
    length <- igraph::E(graph)$minutes <- sample(3, 8, TRUE)
    kind <- 1 + trial %% 3
    recount <- function(gone) {
      rest <- graph_without(graph, gone, scenario)
      distance <-
        igraph::distances(rest, mode = "out", weights = igraph::E(rest)$minutes)
      diag(distance) <- Inf
      worth <- switch(
        kind, distance < Inf, distance <= 3,
        1 / distance / (sum(value)^2 - sum(value^2))
      )
      sum(outer(igraph::V(rest)$value, igraph::V(rest)$value) * worth)
    }
    expect_outcome(graph, scenario, recount = recount, switch(
      kind, "pairs", outcome("pairs", within = 3, length = length),
      outcome("efficiency", length = length)
    ))
  }
})

test_that("counts, curves and damage equal deleting and recounting", {
  withr::local_seed(2)
  for (family in rep(sweep_families, trials(5, 1))) {
    case <- random_arc_case(with_arcs(family(20)))
    order <- sample(case$items, pick(c(case$items, case$items %/% 3)))
    expect_oracle_curve(case, order, unique(round(0:6 * length(order) / 6)))
    sets <- c(list(integer()), as.list(sample(case$items, 6)))
    left <- vapply(sets, function(x) oracle_distances(case, x)[["left"]], 0)
    expect_each_near(left_of(case, sets), left)
    left <- left_of(case, c(list(integer()), as.list(seq_len(case$items))))
    damage <- run_distance(case, "damage")$score
    expect_each_near(damage + left[-1], rep(left[1], case$items))
    expect_true(all(damage >= 0))
  }
})

test_that("ordered pairs are right with several batches and blocks", {
  withr::local_seed(3)
  families <- c("fragments", "lattice", "scale_free", "geometric", "hub_tree")
  for (family in sweep_families[families[seq_len(trials(3, 1))]]) {
    graph <- with_arcs(family(1100), 0.3)
    for (of in c("nodes", "links")) {
      value <- if (of == "nodes") sample(0:9, igraph::vcount(graph), TRUE)
      case <- distance_case(graph, list(of = of, value = value), within = Inf)
      order <- sample(case$items)
      sets <- lapply(c(0, 20, 100, 400), utils::head, x = order)
      left <- left_of(case, sets)
      expect_equal(left[2], oracle_distances(case, sets[[2]])[["left"]])
      curve <- run_distance(case, "curve", order = order, threads = 2L)
      expect_identical(curve$left[lengths(sets) + 1], left)
      damage <- run_distance(case, "damage", threads = 2L)$score
      some <- c(order[1:30], order(-damage)[1:30])
      expect_identical(damage[some], left[1] - left_of(case, as.list(some)))
    }
  }
})

test_that("the default damage counts the ordered pairs of other nodes", {
  withr::local_seed(4)
  local_quiet_noise()
  for (family in sweep_families[seq_len(trials(15, 6))]) {
    graph <- with_arcs(family(20))
    nodes <- igraph::vcount(graph)
    value <- sample(5, nodes, TRUE) / pick(c(1, 7))
    joined <- function(graph) igraph::distances(graph, mode = "out") < Inf
    before <- outer(value, value) * joined(graph)
    parted <- vapply(seq_len(nodes), function(node) {
      sum(before[-node, -node] * !joined(igraph::delete_vertices(graph, node)))
    }, 0)
    damage <- suppressWarnings(
      centrality_rank(graph, "damage", value = value, directed = TRUE)
    )
    expect_each_near(unname(damage$score), parted)
    expect_equal(
      as.data.frame(damage)$share,
      parted[damage$order] / (sum(before) - sum(value^2))
    )
  }
})

test_that("with every arc both ways, each pair of nodes counts twice", {
  withr::local_seed(5)
  local_quiet_noise()
  graph <- igraph::sample_gnm(14, 17)
  arcs <- with_arcs(graph, 1)
  value <- sample(5, 14, TRUE)
  order <- sample(14)
  answers <- function(graph, outcome) {
    ask <- function(fun, ...) {
      fun(graph, ..., outcome = outcome, value = value,
          directed = igraph::is_directed(graph))
    }
    ranking <- as_ranking(
      graph, order = order, directed = igraph::is_directed(graph)
    )
    curve <- ask(attack_curve, ranking)
    list(
      amounts = c(
        curve$left, ask(centrality_rank, "damage")$score,
        ask(critical_set, 3, seed = 1)$left
      ),
      same = c(curve$share, curve$mean_distance)
    )
  }
  for (outcome in list("pairs", outcome("pairs", within = 2), "efficiency")) {
    expected <- answers(graph, outcome)
    if (!identical(outcome, "efficiency")) {
      expected$amounts <- 2 * expected$amounts
    }
    expect_equal(answers(arcs, outcome), expected)
  }
  expect_equal(
    centrality_rank(arcs, "damage", directed = TRUE)$score,
    2 * centrality_rank(graph, "damage")$score
  )
})

test_that("a user's function gets the arcs, and each can go alone", {
  withr::local_seed(6)
  local_quiet_noise()
  chains <- function(graph) {
    arcs_in <- igraph::degree(graph, mode = "in")
    sum(arcs_in * igraph::degree(graph, mode = "out"))
  }
  for (of in c("nodes", "links")) {
    graph <- with_arcs(igraph::make_ring(4), 0.5)
    scenario <- random_scenario(graph, of)
    expect_outcome(graph, scenario, chains, function(gone) {
      chains(graph_without(graph, gone, scenario))
    })
  }
})

test_that("two standard errors cover a sampled curve 19 times in 20", {
  withr::local_seed(7)
  seeds <- seq_len(trials(25, 3))
  bow_tie <- with_arcs(igraph::sample_gnm(300, 700), 0)
  acyclic <- with_arcs(igraph::sample_pa(300, m = 3, directed = FALSE), NA)
  heavy <- list(value = stats::rlnorm(300, sdlog = 3))
  cases <- list(
    distance_case(bow_tie, within = Inf), distance_case(bow_tie, heavy),
    distance_case(acyclic, list(of = "links"), within = Inf),
    distance_case(acyclic, within = 3)
  )
  for (case in cases) local({
    order <- sample(case$items)
    exact <- run_distance(case, "curve", order = order)
    withr::local_options(eprank.exact_seconds = 1e-4)
    sampled <- function(...) run_distance(case, "curve", order = order, ...)
    expect_identical(sampled(threads = 2L), sampled())
    expect_equal(sampled()$mean_distance, exact$mean_distance, tolerance = 0.1)
    covered <- vapply(seeds, function(seed) {
      curve <- sampled(seed = seed)
      near <- abs(curve$left - exact$left) <= 2 * curve$se + 1e-9 * exact$left
      mean(near[curve$se > 0 | !near])
    }, 0)
    expect_lte(abs(mean(covered) - 0.95), 3 * sqrt(0.05 / 2 / length(seeds)))
  })
})

test_that("the searches' own results equal enumeration", {
  withr::local_seed(8)
  for (trial in seq_len(trials(60, 8))) {
    graph <- random_digraph(pick(6:9), pick(9:11))
    expect_best_searches(random_arc_case(graph), label = trial)
  }
})

test_that("the searches are never worse than plain methods", {
  withr::local_seed(9)
  local_quiet_noise()
  for (family in rep_len(sweep_families, trials(30, 3))) {
    graph <- with_arcs(family(40))
    case <- random_arc_case(graph)
    of <- case$scenario$of
    methods <- c(
      "degree", "betweenness", "damage",
      if (of == "nodes") c("in_degree", "out_degree", "pagerank")
    )
    plain <- c(list(greedy_order(case)), lapply(methods, function(method) {
      ranking <- suppressWarnings(
        centrality_rank(graph, method, of = of, directed = TRUE)
      )
      intersect(ranking$order, free_items(case))
    }))
    starts <- run_distance(case, "starts", effort = 1)
    starts <- lapply(starts, intersect, free_items(case))
    expect_lte(
      area_of(case, find_order(case, 0.02, starts)),
      min(vapply(plain, area_of, 0, case = case)) * (1 + 1e-9)
    )
    budget <- sum(item_costs(case)) / 8
    expect_lte(
      left_of(case, list(find_set(case, budget, 0.02, starts))),
      min(left_of(case, lapply(plain, top_within, case = case, budget))) *
        (1 + 1e-9)
    )
  }
})

test_that("a set finds a cut of which no one arc does any damage", {
  withr::local_seed(10)
  # Six arcs lead from one dense half to the other, and none lead back.
  halves <- igraph::disjoint_union(
    igraph::sample_k_regular(100, 8, directed = TRUE),
    igraph::sample_k_regular(100, 8, directed = TRUE)
  )
  graph <- igraph::add_edges(halves, rbind(1:6, 101:106))
  sets <- lapply(1:2, function(threads) {
    critical_set(
      graph, 6, of = "links", directed = TRUE, effort = 0.02, seed = 1,
      threads = threads
    )
  })
  expect_identical(sets[[1]]$left, 2 * 100 * 99)
  expect_identical(sets[[1]]$links, sets[[2]]$links)
})

test_that("damage that would take too long is refused at once", {
  ring <- igraph::make_ring(2000, directed = TRUE)
  withr::local_options(eprank.exact_seconds = 1e-4)
  expect_error(
    centrality_rank(ring, "damage", directed = TRUE), "count its ordered pairs",
    class = "eprank_error_limit"
  )
  expect_error(
    critical_set(ring, 5, directed = TRUE), class = "eprank_error_limit"
  )
})
