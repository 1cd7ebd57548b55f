# The null networks that a comparison ranks, as a user's function gets them.
nulls_of <- function(graph, ...) {
  seen <- list()
  spy <- function(g) {
    seen[[length(seen) + 1]] <<- g
    igraph::degree(g) + 0.5
  }
  suppressMessages(
    compare_networks(graph, spy, ..., null = 3, repetitions = 1, seed = 1)
  )
  seen[-1]
}

test_that("nulls keep degrees, modes, direction and the set of weights", {
  web <- random_web()
  arcs <- igraph::make_graph(t(igraph::as_edgelist(web)), n = 14)
  two_mode_arcs <- igraph::add_edges(arcs, c(8, 1, 9, 2, 10, 3, 11, 4))
  igraph::V(two_mode_arcs)$type <- igraph::V(web)$type
  graphs <- list(
    karate_graph(), web, random_networks(1, directed = TRUE)$a,
    igraph::simplify(two_mode_arcs)
  )
  for (graph in graphs) {
    nulls <- nulls_of(
      graph, directed = igraph::is_directed(graph), outcome = "pairs"
    )
    expect_length(nulls, 3)
    for (null in nulls) {
      for (mode in c("in", "out")) {
        expect_equal(
          igraph::degree(null, mode = mode), igraph::degree(graph, mode = mode)
        )
      }
      expect_gt(igraph::ecount(igraph::difference(null, graph)), 0)
      expect_equal(sort(igraph::E(null)$weight), igraph::E(graph)$weight)
      ends <- igraph::as_edgelist(null)
      type <- igraph::V(graph)$type
      expect_true(all(type[ends[, 1]] != type[ends[, 2]]))
    }
  }
})

test_that("primary nodes are a mode, and a likely one is noticed", {
  web <- igraph::delete_vertex_attr(random_web(), "type")
  lost <- outcome("coextinction", primary = 1:6)
  for (null in nulls_of(web, outcome = lost)) {
    expect_true(all(rowSums(igraph::as_edgelist(null) <= 6) == 1))
  }
  expect_warning(nulls_of(web), class = "eprank_warning_modes")
})

test_that("every network with the same degrees is equally likely", {
  # Of the 70 networks of six nodes with two links each, 10 are two triangles.
  ring <- as_adjacency(igraph::make_ring(6))
  split <- withr::with_seed(1, replicate(400, {
    ends <- rewired_links(ring, NULL)
    !igraph::is_connected(igraph::make_graph(t(ends), directed = FALSE))
  }))
  expect_gt(stats::binom.test(sum(split), 400, 1 / 7)$p.value, 0.001)
})

test_that("a link's length, cost and protection go to a null's link together", {
  web <- random_web()
  given <- list(
    of = "links", cost = "weight", protected = 1:3,
    outcome = outcome("efficiency", length = "weight")
  )
  settings <- attack_settings(list(web), list("degree"), list(), given, 1)[[1]]
  null <- null_settings(settings, 1)
  scenario <- null$scenario
  expect_setequal(scenario$cost, igraph::E(web)$weight)
  expect_identical(scenario$outcome$length, scenario$cost)
  expect_setequal(scenario$cost[scenario$protected], 1:3)
  expect_identical(scenario$outcome$ends, adjacency_links(null$adjacency))
})

test_that("z and p set a network against its nulls, and p is never 0", {
  graph <- barbell_graph(5, 1)
  found <- compare_networks(
    graph, "betweenness", null = 19, repetitions = 2, seed = 1
  )
  nulls <- found$nulls$robustness
  row <- as.data.frame(found)
  expect_equal(row$z, (row$robustness - mean(nulls)) / stats::sd(nulls))
  expect_equal(row$p, 2 / 20)
  expect_output(print(found), "cannot be below 0.1")
  expect_equal(against_nulls(2, c(1, 2, 3, 4, 5, 6, 7))$p, 2 * 3 / 8)
  expect_warning(
    star <- compare_networks(star_graph(6), null = 3, seed = 1),
    class = "eprank_warning_null"
  )
  expect_identical(star$table[c("z", "p")], data.frame(z = NA_real_, p = 1))
})
