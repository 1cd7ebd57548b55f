test_that("the noisy graph is ranked and the true one attacked", {
  graph <- named_graph(karate_graph(), paste0("v", 1:34))
  seen <- list()
  spy <- function(noisy) {
    seen[[length(seen) + 1]] <<- noisy
    igraph::degree(noisy)
  }
  study <- noise_study(
    graph, list("degree", spy = spy), links = c(-30, 0, 40), repetitions = 4,
    seed = 1
  )
  expect_equal(vapply(seen, igraph::ecount, 0), rep(c(48, 78, 118), 4))
  values <- matrix(nrow = 3, vapply(seen, function(noisy) {
    robustness(graph, igraph::degree(noisy))
  }, 0))
  expect_identical(study$links, rep(c(-30L, 0L, 40L), each = 2))
  expect_equal(study$robustness, rep(rowMeans(values), each = 2))
  expect_equal(study$se, rep(apply(values, 1, stats::sd) / 2, each = 2))
})

test_that("the default noise is the paper's, as far as the graph allows", {
  local_quiet_noise()
  levels <- function(graph) {
    noise_study(graph, "degree", repetitions = 1, seed = 1)$links
  }
  expect_identical(levels(path_graph(100)), -5:5 * 2L)
  expect_identical(levels(igraph::make_full_graph(20)), -2:0)
  expect_identical(levels(edgeless_graph(20)), 0:2)
})

test_that("impossible noise is refused", {
  for (links in list(-79, 484, 0.1, "a")) {
    expect_error(noise_study(karate_graph(), links = links), "links")
  }
})

test_that("noise keeps a two-mode network's kinds apart", {
  web <- as_adjacency(path_graph(6))
  ends <- withr::with_seed(1, add_between_kinds(web, 4, c(1L, 3L, 5L)))
  expect_equal(new_adjacency(6, ends[, 1], ends[, 2])$links, 9)
  expect_true(all(rowSums(ends) %% 2 == 1))
  study <- function(links) {
    noise_study(
      web, "attack", links = links, repetitions = 2, seed = 1,
      outcome = outcome("coextinction", primary = c(1, 3, 5))
    )$robustness
  }
  expect_equal(study(0), (2 + 1 + 0) / 9)
  expect_gte(study(2), 1 / 3)
  expect_error(study(5), class = "eprank_error_argument")
})
