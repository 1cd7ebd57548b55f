# A small graph whose edges are in the order of its items.
small_graph <- function(nodes = 8, links = 9) {
  adjacency_graph(as_adjacency(igraph::sample_gnm(nodes, links)))
}

test_that("a guard of clusters equals enumeration, in any scenario", {
  withr::local_seed(1)
  for (round in slow_runs(30, 4)) {
    graph <- small_graph()
    scenario <- random_scenario(graph)
    measure <- pick(c("pairs", "largest"))
    expect_best_guard(graph, scenario, measure = measure, function(gone) {
      left <- graph_without(graph, gone, scenario)
      value <- igraph::V(left)$value
      piece <- igraph::components(left)$membership
      if (measure == "largest") {
        return(max(0, rowsum(value, piece)))
      }
      together <- outer(value, value) * outer(piece, piece, "==")
      sum(together[upper.tri(together)])
    })
  }
})

test_that("a guard of any other outcome equals enumeration", {
  withr::local_seed(2)
  reached <- function(left) is.finite(igraph::distances(left, mode = "out"))
  worth <- function(left) tcrossprod(igraph::V(left)$value)
  cases <- list(
    list(outcome = outcome("pairs", within = 2), recount = function(left) {
      near <- worth(left) * (igraph::distances(left) <= 2)
      sum(near[upper.tri(near)])
    }),
    list(outcome = "pairs", directed = TRUE, recount = function(left) {
      sum((worth(left) * reached(left))[diag(igraph::vcount(left)) == 0])
    }),
    list(outcome = "largest", directed = TRUE, recount = function(left) {
      piece <- igraph::components(left, "strong")$membership
      max(0, rowsum(igraph::V(left)$value, piece))
    }),
    list(
      outcome = outcome("supplied", sources = c("a", "b")), directed = TRUE,
      recount = function(left) {
        from <- reached(left)[igraph::V(left)$name %in% c("a", "b"), ]
        sum(igraph::V(left)$value[colSums(rbind(from)) > 0])
      }
    ),
    # A removal can raise this one.
    list(outcome = igraph::count_components, recount = igraph::count_components)
  )
  for (case in cases[rep(seq_along(cases), length(slow_runs(3, 1)))]) {
    directed <- isTRUE(case$directed)
    graph <- if (directed) random_digraph(6, 9) else small_graph(7, 8)
    igraph::V(graph)$name <- letters[seq_len(igraph::vcount(graph))]
    scenario <- random_scenario(graph)
    expect_best_guard(
      graph, scenario, outcome = case$outcome, directed = directed,
      function(gone) case$recount(graph_without(graph, gone, scenario))
    )
  }
})

test_that("efficiency, co-extinction and natural connectivity are guarded", {
  withr::local_seed(3)
  graph <- igraph::make_graph(
    c(1, 5, 1, 6, 2, 6, 2, 7, 3, 7, 3, 8, 4, 5, 4, 9), directed = FALSE
  )
  igraph::V(graph)$name <- letters[1:9]
  scenario <- list(of = "nodes")
  left <- function(gone) graph_without(graph, gone, scenario)
  expect_best_guard(graph, scenario, outcome = "efficiency", function(gone) {
    distance <- igraph::distances(left(gone))
    sum(1 / distance[upper.tri(distance)]) / choose(9, 2)
  })
  expect_best_guard(
    graph, scenario, outcome = "natural_connectivity", function(gone) {
      ties <- igraph::as_adjacency_matrix(left(gone), sparse = FALSE)
      log(mean(exp(eigen(ties)$values)))
    }
  )
  expect_best_guard(
    graph, list(of = "nodes", protected = 5:9),
    outcome = outcome("coextinction", primary = 1:4),
    function(gone) sum(igraph::degree(left(gone), letters[5:9]) > 0)
  )
})

test_that("a search is no worse than guarding a plain method's top", {
  skip_unless_slow()
  withr::local_seed(4)
  graphs <- list(
    igraph::sample_pa(70, m = 2, directed = FALSE), igraph::sample_tree(70),
    igraph::sample_grg(70, 0.19), igraph::sample_gnm(70, 100),
    igraph::make_lattice(c(4, 15)), igraph::sample_smallworld(1, 60, 2, 0.05)
  )
  for (graph in graphs) {
    guard <- guard_set(graph, 4, 3, effort = 0.2, seed = 1)
    kept <- function(nodes) critical_set(graph, 3, protected = nodes)$left
    plain <- list(
      critical_set(graph, 4, effort = 0.05, seed = 1)$nodes,
      centrality_rank(graph, "degree")$order[1:4],
      centrality_rank(graph, "betweenness")$order[1:4],
      ep_rank(graph, seed = 1)$order[1:4]
    )
    expect_identical(guard$left, kept(guard$nodes))
    expect_gte(guard$left, max(vapply(plain, kept, 0)))
  }
})

test_that("an attack that is searched proves nothing, and the result says so", {
  graph <- withr::with_seed(5, igraph::sample_grg(120, 0.14))
  search <- function(threads) {
    guard_set(graph, 3, 6, effort = 0.02, seed = 1, threads = threads)
  }
  state <- withr::with_seed(1, list(.Random.seed, search(1), .Random.seed))
  guard <- state[[2]]
  expect_identical(state[[1]], state[[3]])
  expect_identical(search(2), guard)
  expect_false(guard$optimal)
  expect_output(print(guard), "not proven best.*A better attack may exist")
  expect_gt(guard$attack$params$effort, guard$params$effort)
  expect_gte(guard$left, guard$unguarded$left)
  after <- igraph::delete_vertices(graph, guard$attack$nodes)
  expect_equal(guard$left, sum(choose(igraph::components(after)$csize, 2)))
})

test_that("no guards, no budget and more guards than nodes have answers", {
  graph <- path_graph(5)
  none <- guard_set(graph, 0, 1, seed = 1)
  expect_length(none$nodes, 0)
  expect_equal(c(none$left, none$unguarded$left), c(2, 2))
  expect_equal(guard_set(graph, 2, 0, seed = 1)$left, 10)
  all <- guard_set(graph, 9, 2, protected = 3, seed = 1)
  expect_equal(unname(all$nodes), c(1, 2, 4, 5))
  expect_equal(all$share, 1)
  lone <- guard_set(igraph::make_empty_graph(1, FALSE), 1, 1, of = "links")
  for (guard in list(none, all, lone)) {
    expect_true(guard$optimal)
    expect_output(print(guard), "proven best")
  }
})

test_that("bad input gets a clear error", {
  graph <- path_graph(5)
  expect_error(guard_set(graph, 1), "budget", class = "eprank_error")
  expect_error(guard_set(graph, 1.5, 1), "guards", class = "eprank_error")
  expect_error(guard_set(graph, 1, -1), "budget", class = "eprank_error")
  expect_error(guard_set(graph, 1, 1, target = 0.5), class = "eprank_error")
  expect_error(
    guard_set(graph, 1, 1, measure = "largest", outcome = "efficiency"),
    "not both", class = "eprank_error"
  )
})

test_that("a harm is refused, with the function that lowers it", {
  for (harm in list("outbreak", outcome("outbreak", probability = 0.5))) {
    expect_error(
      guard_set(path_graph(5), 1, 1, outcome = harm), "critical_set",
      class = "eprank_error_outcome"
    )
  }
})

test_that("arcs are guarded by a search too, and cuts keep to the scenario", {
  withr::local_seed(6)
  graph <- random_digraph(30, 90)
  cost <- sample(3, 90, TRUE)
  guard <- guard_set(
    graph, 3, 7, of = "links", cost = cost, protected = 1:20, directed = TRUE,
    effort = 0.01, seed = 1
  )
  attack <- guard$attack$edges
  expect_false(any(attack %in% c(1:20, guard$edges)) || any(guard$edges <= 20))
  expect_lte(sum(cost[attack]), 7)
  reach <- igraph::distances(igraph::delete_edges(graph, attack), mode = "out")
  expect_equal(guard$left, sum(is.finite(reach)) - 30)
})

test_that("a guard says nothing of the methods that it starts from", {
  expect_silent(guard_set(igraph::make_ring(6), 1, 1, protected = 1, seed = 1))
})

test_that("the search shows progress, which goes when it is interrupted", {
  withr::local_options(eprank.progress = TRUE, cli.progress_show_after = 0)
  calls <- 0
  links_left <- function(graph) {
    calls <<- calls + 1
    if (calls == 50) rlang::interrupt()
    igraph::ecount(graph)
  }
  shown <- capture_messages(result <- tryCatch(
    guard_set(path_graph(7), 2, 2, outcome = links_left, seed = 1),
    interrupt = function(condition) "interrupted"
  ))
  expect_identical(result, "interrupted")
  expect_match(shown, "Choosing the guard", all = FALSE)
  expect_identical(cli::cli_progress_num(), 0L)
})

test_that("the time that is foretold grows with the size, outcome and effort", {
  size <- function(nodes) network_size(as_adjacency(igraph::make_ring(nodes)))
  plain <- guard_seconds(size(1e4), list())
  expect_lt(guard_seconds(size(30), list()), plain)
  expect_gt(
    guard_seconds(size(1e4), list(outcome = outcome("efficiency"))), plain
  )
  expect_equal(guard_seconds(size(1e4), list(), effort = 2), 2 * plain)
})
