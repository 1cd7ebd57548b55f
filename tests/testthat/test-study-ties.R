test_that("ties fall every way, and nothing else moves", {
  graph <- path_graph(5)
  ranking <- as_ranking(graph, score = c(1, 2, 2, 2, 9), protected = 5)
  orders <- vapply(1:60, function(seed) {
    paste(shuffle_ties(ranking, seed)$order, collapse = "")
  }, "")
  expect_setequal(
    orders, paste0(vapply(all_orders(2:4), paste, "", collapse = ""), 15)
  )
  shuffled <- shuffle_ties(ranking, 1)
  expect_identical(check_ranking(shuffled), shuffled)
  adaptive <- centrality_rank(graph, "adaptive_degree")
  expect_identical(shuffle_ties(adaptive, 1), adaptive)
})

test_that("adaptive degree always takes a node of the highest degree left", {
  graph <- random_networks(1)$a
  links <- igraph::as_adjacency_matrix(graph, sparse = FALSE)
  orders <- compare_networks(
    graph, "adaptive_degree", protected = 3, repetitions = 6, seed = 1
  )$orders[[1]]
  expect_gt(ncol(unique(orders, MARGIN = 2)), 1)
  for (order in asplit(orders, 2)) {
    greedy <- vapply(1:11, function(at) {
      left <- order[at:12]
      degree <- rowSums(links[left, left])
      degree[1] == max(degree[left != 3])
    }, NA)
    expect_true(all(greedy) && order[12] == 3)
  }
})

test_that("a repeated comparison has the mean over all ways to break ties", {
  graph <- path_graph(6)
  all <- vapply(all_orders(2:5), function(inner) {
    sum(oracle_attack_sizes(graph, c(inner, 1, 6))[-1]) / 36
  }, 0)
  found <- compare_rankings(
    graph, list("degree", mine = 1:6 / 10), pinning = FALSE, baseline = 2,
    repetitions = 40, seed = 1
  )
  table <- found$table
  expect_named(table, c("method", "robustness", "robustness_se"))
  expect_lt(abs(table$robustness[1] - mean(all)), 3 * table$robustness_se[1])
  runs <- found$runs$robustness[found$runs$method == "degree"]
  expect_equal(table$robustness_se[1:2], c(stats::sd(runs) / sqrt(40), 0))
  curve <- found$attack_curves[found$attack_curves$method == "degree", ]
  expect_equal(mean(curve$relative_size[-1]), table$robustness[1])
  expect_equal(runs[1], robustness(graph, found$rankings$degree))
  expect_output(print(found), "Means of 40 runs")
})

test_that("a random method runs afresh, first under the seed itself", {
  graph <- karate_graph()
  found <- compare_rankings(
    graph, "ep", realizations = 5, baseline = 0, repetitions = 3, seed = 7
  )
  expect_identical(found$rankings$ep$score, ep_rank(graph, 5, seed = 7)$score)
  expect_length(unique(found$runs$pinning_efficiency), 3)
  expect_gt(found$table$pinning_efficiency_se, 0)
})
