links_of <- function(graph) {
  links <- igraph::as_edgelist(graph, names = FALSE)
  links <- cbind(pmin(links[, 1], links[, 2]), pmax(links[, 1], links[, 2]))
  links <- unique(links[links[, 1] != links[, 2], , drop = FALSE])
  links[order(links[, 1], links[, 2]), , drop = FALSE]
}

test_that("an adjacency holds each distinct link once, in order", {
  withr::local_seed(1)
  for (run in 1:30) {
    n <- sample(60, 1)
    ends <- sample(n, 2 * sample(0:900, 1), replace = TRUE)
    graph <- igraph::add_edges(igraph::make_empty_graph(n, run %% 2 == 0), ends)
    adjacency <- suppressMessages(as_adjacency(graph))
    expect_equal(adjacency_links(adjacency), links_of(graph))
    expect_equal(links_of(adjacency_graph(adjacency)), links_of(graph))
    expect_equal(igraph::vcount(adjacency_graph(adjacency)), n)
  }
})

test_that("a large graph is read whole, in chunks", {
  graph <- path_graph(large_count + 7)
  from <- seq_len(large_count + 6)
  expect_identical(
    adjacency_links(as_adjacency(graph)), unname(cbind(from, from + 1L))
  )
})

test_that("one message says what was dropped", {
  graph <- igraph::make_graph(c(1, 2, 2, 1, 2, 3, 3, 3))
  graph <- igraph::set_edge_attr(graph, "weight", value = 1:4)
  expect_snapshot(ranking <- ep_rank(graph))
  said <- expect_message(ep_rank(graph), class = "eprank_message_simplified")
  expect_equal(c(said$loops, said$repeats), c(1, 1))
  expect_silent(ep_rank(path_graph(3)))
})

test_that("numeric vertex names are written in full", {
  graph <- named_graph(path_graph(3), c(1e5, 2.5, 1e15))
  expect_named(ep_rank(graph)$score, c("100000", "2.5", "1000000000000000"))
})

test_that("weights are said to be dropped unless a link's amount uses them", {
  graph <- barbell_graph(3, 1)
  igraph::E(graph)$weight <- 1:8 / 10
  igraph::E(graph)$km <- 8:1
  says <- function(code) sum(grepl("dropped weights", capture_messages(code)))
  askers <- list(
    function(...) attack_rank(graph, ...),
    function(...) critical_set(graph, 1, ...),
    function(...) compare_rankings(graph, "degree", baseline = 1, ...),
    function(...) protection_study(graph, "degree", repetitions = 1, ...),
    function(...) alternative_rankings(graph, 2, ...)
  )
  for (ask in askers) {
    expect_equal(says(ask(cost = 1:7)), 1)
    expect_equal(says(ask(of = "links")), 1)
    expect_equal(says(ask(of = "links", cost = "km")), 1)
    expect_equal(says(ask(of = "links", cost = "weight")), 0)
    expect_equal(says(ask(of = "links", cost = 1 / 1:8)), 0)
  }
  cuts <- attack_rank(graph, of = "links", cost = "weight")
  expect_equal(says(robustness(graph, cuts)), 0)
  expect_equal(says(robustness(graph, as.data.frame(cuts))), 0)
  expect_equal(says(robustness(graph, cuts, cost = NULL)), 1)
  expect_equal(says(spreading_rank(graph, "weight")), 0)
  expect_equal(says(seeding_rank(graph, 0.2, n = 1, effort = 0.01)), 1)
})
