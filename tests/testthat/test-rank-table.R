test_that("a table is a ranking, whatever read.csv() makes of the names", {
  withr::local_seed(1)
  kinds <- list(
    NULL, c("b", "NA", "a,\"c\"", "d"), c("007", "100000", "3", "1e3"),
    c("1.10", "1.1", "2", "NA"), c("T", "F", "TRUE", "NA"), c(4, 3, 1, 2),
    c("x", "x", "y", "z"), c("9007199254740993", "9007199254740992", "1", "2")
  )
  for (names in kinds) {
    graph <- path_graph(4)
    if (length(names)) graph <- named_graph(graph, names)
    ranking <- as_ranking(graph, score = c(2, 7, 1, 5) / 3)
    tables <- list(
      as.data.frame(ranking), through_csv(ranking),
      through_csv(ranking)[sample(4), ]
    )
    for (table in tables) {
      expect_equal(resolve_ranking(table, as_adjacency(graph)), ranking)
    }
  }
})

test_that("a table follows its names, never its indices, to another graph", {
  graph <- named_graph(path_graph(4), c("07", "2", "1", "30"))
  table <- through_csv(as_ranking(graph, order = c(2, 1, 4, 3)))
  other <- named_graph(path_graph(4), c("1", "30", "07", "2"))
  expect_identical(attack_curve(other, table)$name[-1], c("2", "07", "30", "1"))
  twins <- named_graph(path_graph(4), c("1", "7", "07", "2"))
  bad <- list(
    list(twins, table), list(path_graph(4), table),
    list(graph, table[c("rank", "node")]), list(graph, rbind(table, table)),
    list(graph, table[-1, ]), list(graph, cbind(table, protected = "no"))
  )
  for (case in bad) {
    expect_error(do.call(robustness, case), class = "eprank_error_ranking")
  }
})

test_that("top_nodes() and kendall_tau() take a table too", {
  graph <- named_graph(barbell_graph(3, 2))
  ranking <- ep_rank(graph, protected = "a", seed = 1)
  table <- through_csv(ranking)
  expect_identical(top_nodes(table, Inf), top_nodes(ranking, Inf))
  expect_identical(top_nodes(head(ranking, 2)), top_nodes(ranking, 2))
  expect_identical(
    suppressMessages(kendall_tau(table, ranking)),
    suppressMessages(kendall_tau(ranking, ranking))
  )
})

test_that("head() and tail() give rows, and print no index beside a name", {
  skip_without("tibble")
  graph <- named_graph(karate_graph(), 100 + 1:34)
  ranking <- centrality_rank(graph, "degree", protected = "101")
  table <- as.data.frame(ranking)
  expect_identical(as.data.frame(head(ranking)), table[1:6, ])
  expect_identical(as.data.frame(tail(ranking, -32)), table[33:34, ])
  expect_identical(tibble::as_tibble(ranking), tibble::as_tibble(table))
  shown <- list(
    ranking, head(ranking), summary(ranking), attack_curve(graph, ranking),
    pinning_curve(graph, ranking)
  )
  for (object in shown) {
    expect_no_match(capture.output(print(object)), " node ")
  }
  expect_output(print(tail(ranking, 1)), "101 +16 +TRUE")
})

test_that("every table can be written and read back", {
  local_quiet_noise()
  graph <- named_graph(path_graph(7), c("a", "b, c", "d", "\"e\"", 5:7))
  ranking <- as_ranking(graph, order = c(4, 2, 6, 1, 3, 5, 7))
  breaks <- summary(attack_curve(graph, ranking), targets = c(1, 0.5, 0.2))
  expect_identical(through_csv(breaks)$nodes, c("", "\"e\"", "\"e\", b, c, 6"))
  expect_identical(through_csv(breaks[3:2, ])$nodes[2], "\"e\"")
  comparison <- compare_rankings(list(a = graph), "degree", seed = 1)
  alternatives <- alternative_rankings(graph, seed = 1)
  tables <- list(
    ranking, head(ranking), summary(ranking)$top, attack_curve(graph, ranking),
    pinning_curve(graph, ranking), comparison, summary(comparison),
    comparison$attack_curves, alternatives, summary(alternatives),
    network_summary(graph), ranking_methods(graph), ranking_measures(),
    noise_study(graph, "degree", repetitions = 2)
  )
  for (table in tables) {
    expect_identical(dim(through_csv(table)), dim(as.data.frame(table)) + 0:1)
  }
})

test_that("the advice for a subgraph gives the whole network's order", {
  whole <- named_graph(karate_graph(), paste0("v", 1:34))
  ranking <- ep_rank(whole, seed = 1)
  graph <- igraph::induced_subgraph(whole, 34:10)
  error <- expect_error(robustness(graph, ranking), "Rank the graph")
  advice <- sub("(?s).*`(as_ranking.*?)`.*", "\\1", error$body[2], perl = TRUE)
  expect_identical(
    top_nodes(eval(str2lang(advice)), Inf),
    intersect(top_nodes(ranking, Inf), igraph::V(graph)$name)
  )
  expect_error(robustness(graph, ranking$score), "keep the scores")
  expect_error(robustness(graph, as.data.frame(ranking)), "larger network")
})
