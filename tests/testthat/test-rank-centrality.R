scores <- function(graph, method, ...) {
  unname(centrality_rank(graph, method, ...)$score)
}

random_graphs <- function(count, seed) {
  withr::local_seed(seed)
  lapply(seq_len(count), function(index) {
    nodes <- sample(2:150, 1)
    igraph::sample_gnp(nodes, min(1, stats::runif(1, 0.5, 5) / nodes))
  })
}

test_that("each centrality equals its definition", {
  local_quiet_noise()
  for (graph in c(test_graphs(), random_graphs(15, 1))) {
    expect_equal(scores(graph, "degree"), as.double(igraph::degree(graph)))
    expect_each_close(
      scores(graph, "closeness"), oracle_closeness(graph), 1e-13
    )
    expect_each_close(scores(graph, "harmonic"), oracle_harmonic(graph), 1e-13)
    expect_each_close(scores(graph, "pagerank"), oracle_pagerank(graph), 1e-12)
    expect_equal(scores(graph, "betweenness"), igraph::betweenness(graph))
    expect_equal(scores(graph, "coreness"), igraph::coreness(graph))
    expect_identical(
      centrality_rank(graph, "adaptive_degree")$order,
      oracle_adaptive_order(graph)
    )
    for (radius in c(0:4, 30)) {
      expect_equal(
        scores(graph, "collective_influence", radius = radius),
        oracle_influence(graph, radius)
      )
    }
  }
})

test_that("each entry of the eigenvector is accurate for its own size", {
  local_quiet_noise()
  graphs <- c(
    test_graphs(), random_graphs(25, 2),
    list(lollipop_graph(12, 100), barbell_graph(10, 60))
  )
  for (graph in graphs) {
    expect_each_close(
      scores(graph, "eigenvector"), oracle_eigenvector(graph), 1e-8
    )
  }
  expect_lt(min(scores(lollipop_graph(12, 100), "eigenvector")), 1e-100)
})

test_that("a small spectral gap does not spoil the eigenvector", {
  wave <- function(n) sin(pi * seq_len(n) / (n + 1))
  expect_each_close(
    scores(path_graph(2001), "eigenvector"), wave(2001), 1e-10
  )
  expect_each_close(
    scores(igraph::make_lattice(c(41, 61)), "eigenvector"),
    as.vector(outer(wave(41), wave(61))), 1e-11
  )
  # A leaf makes one clique the heavier, and leaves the other near 1e-36.
  lopsided <- igraph::add_edges(
    igraph::add_vertices(barbell_graph(10, 40), 1), c(11, 61)
  )
  expect_each_close(
    scores(lopsided, "eigenvector"), oracle_eigenvector(lopsided, 30), 1e-8
  )
})

test_that("entries below the smallest double keep their order", {
  graph <- lollipop_graph(10, 1000)
  shuffle <- withr::with_seed(1, sample(1010))
  ranking <- centrality_rank(igraph::permute(graph, shuffle), "eigenvector")
  expect_identical(ranking$order[11:1010], shuffle[11:1010])
  expect_identical(ranking$score[shuffle[1010]], 0)
})

test_that("tied components share the eigenvector and the others get 0", {
  # A ring and a star with four leaves both have the eigenvalue 2.
  graph <- igraph::disjoint_union(
    path_graph(30), igraph::make_ring(7), star_graph(5), edgeless_graph(1)
  )
  expect_equal(
    scores(graph, "eigenvector"),
    c(rep(0, 30), rep(2 / 3, 7), 1, rep(0.5, 4), 0), tolerance = 1e-13
  )
})

test_that("an eigenvector that doubles cannot resolve is an error", {
  for (place in c(18, 25)) {
    graph <- igraph::add_edges(
      igraph::add_vertices(barbell_graph(10, 60), 1), c(place, 81)
    )
    expect_error(
      centrality_rank(graph, "eigenvector"), "almost equal",
      class = "eprank_error_convergence"
    )
  }
})

test_that("symmetric nodes tie, and so keep vertex order", {
  local_quiet_noise()
  graph <- igraph::make_lattice(c(21, 21))
  for (method in grep("random|adaptive", centrality_methods, invert = TRUE,
                      value = TRUE)) {
    rank <- centrality_rank(graph, method)$rank
    expect_true(all(rank[1:220] < rank[441:222]), label = method)
  }
})

test_that("shared hubs do not make collective influence quadratic", {
  local_quiet_noise()
  leaves <- 1e5
  graph <- igraph::make_full_bipartite_graph(3, leaves)
  expect_identical(
    scores(graph, "collective_influence"),
    rep(c(2 * (leaves - 1)^2, 4 * (leaves - 1)), c(3, leaves))
  )
  expect_identical(
    centrality_rank(graph, "adaptive_degree")$order, seq_len(leaves + 3)
  )
})

test_that("every method takes tiny graphs, keeps names and ignores weights", {
  graph <- named_graph(barbell_graph(4, 2))
  weighted <- igraph::set_edge_attr(graph, "weight", value = 1:15)
  for (method in centrality_methods) {
    rank <- function(graph) centrality_rank(graph, method, seed = 1)
    expect_identical(rank(edgeless_graph(0))$order, integer())
    expect_true(is.finite(rank(edgeless_graph(1))$score))
    expect_named(rank(graph)$score, letters[1:10])
    expect_identical(suppressMessages(rank(weighted)), rank(graph))
  }
})

test_that("only an unseeded random order draws from R's generator", {
  graph <- karate_graph()
  for (method in setdiff(centrality_methods, "random")) {
    expect_no_draws(centrality_rank(graph, method))
  }
  expect_no_draws(centrality_rank(graph, "random", seed = 3))
  drawn <- withr::with_seed(1, centrality_rank(graph, "random"))
  expect_identical(
    centrality_rank(graph, "random", seed = drawn$params$seed), drawn
  )
  expect_setequal(drawn$order, 1:34)
})

test_that("bad arguments are refused", {
  refused <- function(...) {
    expect_error(
      centrality_rank(karate_graph(), ...), class = "eprank_error_argument"
    )
  }
  refused()
  refused("deg")
  refused("collective_influence", 1)
  refused("collective_influence", radius = -1)
  refused("degree", seed = "a")
})

test_that("the paper's networks give the independently computed R and P", {
  skip_unless_slow()
  expected <- read.csv(
    test_path("fixtures", "paper-recomputed.csv"), comment.char = "#"
  )
  expect_identical(nrow(expected), 42L)
  for (name in paper_names) {
    graph <- oracle_network(name)
    rows <- expected[expected$network == name, ]
    methods <- list(
      "degree", "closeness", "harmonic", "eigenvector",
      collective_influence_1 =
        centrality_rank(graph, "collective_influence", radius = 1),
      collective_influence_2 = "collective_influence", "adaptive_degree"
    )
    table <- suppressMessages(
      compare_rankings(graph, methods, baseline = 0)$table
    )
    expect_identical(table$method, rows$method)
    expect_each_close(table$robustness, rows$robustness, 1e-8)
    expect_each_close(table$pinning_efficiency, rows$pinning_efficiency, 1e-7)
  }
})

test_that("betweenness is refused where the counts of paths overflow", {
  # A chain of 1100 diamonds has 2^1100 shortest paths from end to end.
  corner <- 3 * (0:1099) + 1
  sides <- outer(c(0, 1, 0, 2, 1, 3, 2, 3), corner, `+`)
  chain <- igraph::make_graph(c(sides), directed = FALSE)
  expect_error(
    centrality_rank(chain, "betweenness"), class = "eprank_error_convergence"
  )
})

test_that("another method's option is refused, with the arguments there are", {
  expect_error(
    centrality_rank(path_graph(3), "degree", effort = 2),
    "Unknown argument `effort`.*The arguments are `graph`, `method`"
  )
})
