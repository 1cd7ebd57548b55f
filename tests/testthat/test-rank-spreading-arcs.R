test_that("scores, curves and their errors agree with enumeration", {
  for (case in small_arc_cases()) {
    outcomes <- arc_outcomes(case$graph, case$probability)
    exact <- function(seeds) {
      exact_moments(outcomes, reached_by_arcs(outcomes, seeds))
    }
    ranking <- spreading_rank(
      case$graph, case$probability, directed = TRUE, realizations = 4e4,
      seed = 1
    )
    expect_estimates(ranking$score, ranking$se, sapply(1:6, exact), 4e4)
    measure <- function(order) {
      seeding_curve(
        case$graph, as_ranking(case$graph, order = order, directed = TRUE),
        probability = case$probability, realizations = 4e4, seed = 1
      )
    }
    curve <- measure(case$order)
    teams <- lapply(0:6, head, x = case$order)
    expect_estimates(curve$reach, curve$se, sapply(teams, exact), 4e4)
    expect_equal(measure(case$order[1:3])$reach, curve$reach[1:4])
  }
})

test_that("the seeds are as good as the best set, by enumeration", {
  for (case in small_arc_cases()) {
    outcomes <- arc_outcomes(case$graph, case$probability)
    reach <- function(x) sum(outcomes$chance * reached_by_arcs(outcomes, x))
    # This makes every set of two or more nodes play roulette.
    roulette <- c(seeding.safe_work = 1, seeding.safe_cost = 1)
    for (tuning in list(NULL, roulette)) {
      withr::local_options(eprank.tuning = tuning)
      for (n in 1:3) {
        seeds <- seeding_rank(
          case$graph, case$probability, n = n, directed = TRUE, effort = 0.3,
          seed = 1
        )
        expect_gt(reach(top_nodes(seeds, n)), 0.995 * max(combn(6, n, reach)))
      }
    }
  }
})

test_that("certain arcs give each node's descendants", {
  withr::local_seed(1)
  graphs <- c(
    lapply(c(0, 40, 70, 90, 150), random_digraph, nodes = 60),
    list(deep_acyclic_graph(1500), igraph::make_empty_graph(0))
  )
  local_quiet_noise()
  for (graph in graphs) {
    ranking <- spreading_rank(graph, 1, directed = TRUE, realizations = 2)
    expect_equal(
      ranking$score, as.double(igraph::ego_size(graph, 1500, mode = "out"))
    )
    expect_true(all(ranking$se == 0))
  }
})

test_that("estimated counts have no bias, and their errors are honest", {
  graph <- deep_acyclic_graph(1500)
  # Hardly an arc is ever closed, but each realization is counted on its own.
  ranking <- spreading_rank(
    graph, 1 - 1e-12, directed = TRUE, realizations = 200, seed = 1
  )
  exact <- igraph::ego_size(graph, 1500, mode = "out")
  estimated <- ranking$se > 0
  expect_gt(sum(estimated), 500)
  expect_equal(ranking$score[!estimated], exact[!estimated])
  expect_lt(max((abs(ranking$score - exact) / ranking$se)[estimated]), 4)
  expect_lt(max(ranking$se / exact), 0.03)
})

test_that("with every arc both ways, the answers are the two-way ones", {
  graph <- karate_graph()
  arcs <- with_reverse_arcs(graph)
  expect_alike <- function(x, y, column) {
    error <- sqrt(x$se^2 + y$se^2)
    expect_true(all(abs(x[[column]] - y[[column]]) <= 4.5 * error))
  }
  plain <- spreading_rank(graph, realizations = 1e4, seed = 1)
  along <- spreading_rank(arcs, directed = TRUE, realizations = 1e4, seed = 1)
  expect_equal(along$params$probability, plain$params$probability)
  expect_alike(along, plain, "score")
  expect_alike(
    seeding_curve(arcs, plain, directed = TRUE, seed = 1),
    seeding_curve(graph, plain, seed = 1), "reach"
  )
  reach <- function(...) {
    seeds <- seeding_rank(..., n = 4, effort = 0.1, seed = 1)
    seeding_curve(graph, seeds, directed = FALSE, realizations = 2e4, seed = 1)
  }
  expect_equal(
    reach(arcs, directed = TRUE)$reach[5], reach(graph)$reach[5],
    tolerance = 0.01
  )
})

test_that("scores and seeds agree with a step-by-step simulation of email", {
  skip_unless_slow()
  rows <- read.table(data_file("outcomes", "arcs-email-core.edges"))
  rows <- rows[rows[[1]] != rows[[2]], ]
  graph <- igraph::make_graph(t(rows[1:2]))
  simulate <- arc_simulator(graph, rows[[3]])
  withr::local_seed(1)
  expect_simulated <- function(estimate, se, seeds) {
    sizes <- replicate(1500, simulate(seeds))
    expect_lt(abs(mean(sizes) - estimate), 4 * sqrt(var(sizes) / 1500 + se^2))
  }
  ranking <- spreading_rank(
    graph, rows[[3]], directed = TRUE, realizations = 5000, seed = 1
  )
  for (node in ranking$order[c(1, 200, 600)]) {
    expect_simulated(ranking$score[node], ranking$se[node], node)
  }
  seeds <- seeding_rank(
    graph, rows[[3]], n = 20, directed = TRUE, effort = 0.2, seed = 1
  )
  row <- seeding_curve(graph, seeds, seed = 1)[21, ]
  expect_simulated(row$reach, row$se, top_nodes(seeds, 20))
})

test_that("no family of directed graphs is seeded better by a plain team", {
  local_quiet_noise()
  withr::local_seed(1)
  nodes <- if (is_slow()) 400 else 60
  citing <- igraph::sample_pa(nodes, m = 3)
  graphs <- list(
    random_digraph(nodes, nodes), random_digraph(nodes, 5 * nodes), citing,
    igraph::make_graph(t(igraph::as_edgelist(citing)[, 2:1])),
    deep_acyclic_graph(nodes), igraph::make_tree(nodes, 3),
    igraph::make_lattice(c(nodes / 10, 10), directed = TRUE)
  )
  for (graph in graphs) {
    curve <- function(ranking) {
      seeding_curve(graph, ranking, probability = 0.4, seed = 2)
    }
    plain <- list(
      curve(centrality_rank(graph, "out_degree", directed = TRUE)),
      curve(spreading_rank(graph, 0.4, directed = TRUE, seed = 1))
    )
    for (n in c(1, 15)) {
      own <- curve(seeding_rank(
        graph, 0.4, n = n, directed = TRUE, effort = nodes / 4000, seed = 1
      ))[n + 1, ]
      for (other in lapply(plain, function(x) x[n + 1, ])) {
        expect_lte(other$reach - own$reach, 3 * sqrt(other$se^2 + own$se^2))
      }
    }
  }
})

test_that("threads change nothing, and any graph gives a whole order", {
  local_quiet_noise()
  withr::local_seed(1)
  graphs <- c(
    lapply(0:2, igraph::make_empty_graph),
    list(random_digraph(300, 900), deep_acyclic_graph(1200))
  )
  for (graph in graphs) {
    run <- function(threads) {
      list(
        seeds = if (igraph::vcount(graph) < 1000) {
          seeding_rank(
            graph, n = 3, directed = TRUE, effort = 0.01, seed = 1,
            threads = threads
          )
        },
        scores = spreading_rank(
          graph, 0.9, directed = TRUE, realizations = 40, seed = 1,
          threads = threads
        )
      )
    }
    found <- run(1)
    expect_identical(run(2), found)
    for (ranking in Filter(length, found)) {
      expect_identical(sort(ranking$order), seq_len(igraph::vcount(graph)))
    }
  }
})

test_that("the default probability lets a case cause 1.5 more", {
  withr::local_seed(1)
  graph <- random_digraph(20, 120)
  arcs <- as.matrix(igraph::as_adjacency_matrix(graph))
  walks <- arcs %*% arcs
  ranking <- spreading_rank(graph, directed = TRUE, realizations = 1)
  expect_equal(
    ranking$params$probability, 1.5 * 120 / (sum(walks) - sum(diag(walks)))
  )
  star <- igraph::make_star(5, "in")
  expect_equal(spreading_rank(star, directed = TRUE)$score, c(1, 2, 2, 2, 2))
})

test_that("only arcs in the same direction are repeats", {
  moves <- data.frame(
    from = c("a", "a", "b"), to = c("b", "b", "a"), p = c(0.5, 0.5, 0.1)
  )
  suppressMessages(expect_message(
    ranking <- spreading_rank(moves, "p", directed = TRUE),
    "in the same direction", class = "eprank_message_combined"
  ))
  expect_equal(ranking$params$probability, c(0.75, 0.1))
})

test_that("a ranking keeps its direction and its arcs' probabilities", {
  case <- small_arc_cases()[[4]]
  graph <- igraph::set_vertex_attr(case$graph, "name", value = letters[1:6])
  ranking <- spreading_rank(graph, case$probability, directed = TRUE, seed = 1)
  run <- function(graph, ...) {
    seeding_curve(graph, ..., realizations = 2e4, seed = 1)
  }
  curve <- run(graph, ranking)
  expect_output(print(summary(curve)), "follows the arcs")
  expect_equal(
    run(graph, as.data.frame(ranking), probability = case$probability), curve
  )
  shuffled <- run(igraph::permute(graph, c(3, 1, 6, 2, 4, 5)), ranking)
  expect_equal(shuffled$reach, curve$reach, tolerance = 0.02)
  expect_error(run(graph, ranking, directed = FALSE), class = "eprank_error")
})

test_that("comparisons rank and measure along the arcs", {
  withr::local_seed(1)
  graph <- random_digraph(30, 80)
  chances <- stats::runif(80)
  comparison <- compare_rankings(
    graph, c("spreading", "seeding", "out_degree", "ep"), directed = TRUE,
    measures = c("seeding", "spreading"), probability = chances, seeds = 3,
    effort = 0.05, baseline = 0, seed = 1
  )
  expect_named(
    comparison$rankings, c("spreading", "seeding", "out_degree", "ep (two-way)")
  )
  outcomes <- vapply(comparison$rankings, function(ranking) {
    seeding_curve(
      graph, ranking, probability = chances, directed = TRUE, seed = 1
    )$reach[4]
  }, 0)
  expect_equal(comparison$table$reach, unname(outcomes))
  expect_identical(which.max(outcomes), c(seeding = 2L))
  expect_gt(comparison$table$tau[1], 0.9)
})
