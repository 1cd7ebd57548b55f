# The edges c-b, a loop, a-b, c-d, b-c again and b-d.
messy <- igraph::make_graph(
  c("c", "b", "a", "a", "a", "b", "c", "d", "b", "c", "b", "d")
)
quietly <- suppressMessages

test_that("scores go by the edges as given, and the table by link", {
  ranking <- quietly(centrality_rank(messy, "betweenness", of = "links"))
  expect_s3_class(ranking, "link_ranking")
  expect_identical(ranking$score, c(2, NA, 3, 1, 2, 2))
  expect_identical(ranking$rank, c(2L, NA, 1L, 4L, 2L, 3L))
  expect_identical(ranking$order, c(3L, 1L, 6L, 4L))
  expect_identical(
    as.data.frame(ranking),
    data.frame(
      rank = 1:4, from = c("a", "c", "b", "c"), to = c("b", "b", "d", "d"),
      score = c(3, 2, 2, 1)
    )
  )
  expect_output(print(ranking), "<link_ranking> betweenness, 4 links")
  expect_output(print(summary(ranking)), "Most vital")
  expect_identical(nrow(head(ranking, 2)), 2L)
  expect_true("a - b" %in% drawn_text(autoplot(ranking)))
  text <- drawn_text(quietly(plot_network(messy, ranking)))
  expect_match(text, ": a - b$", all = FALSE)
  expect_equal(
    centrality_rank(karate_graph(), "betweenness", of = "links")$score,
    igraph::edge_betweenness(karate_graph())
  )
})

test_that("links are given in any form, and repeats are one link", {
  forms <- list(
    5, 1:6 == 1, igraph::E(messy)[5], "b|c", cbind("b", "c"),
    data.frame(to = "b", from = "c", x = 1), c(2, 1, 5)
  )
  for (protected in forms) {
    ranking <- quietly(attack_rank(
      messy, of = "links", protected = protected, cost = c(1, NA, 2, 4, 8, 16)
    ))
    last <- as.data.frame(ranking)[4, c("from", "to", "protected", "cost")]
    expect_identical(unname(as.list(last)), list("c", "b", TRUE, 9))
  }
  for (bad in list(7, "a|d", cbind("a", "d"), TRUE, igraph::V(messy)[1])) {
    expect_error(
      quietly(ep_rank(messy, of = "links", protected = bad)), "protected",
      class = "eprank_error_argument"
    )
  }
  other <- igraph::make_star(7)
  expect_error(
    quietly(as_ranking(messy, order = igraph::E(other))), "other edges"
  )
})

test_that("a link ranking is measured on the same network, however it comes", {
  links <- igraph::as_data_frame(messy)
  links$km <- c(1, 9, 2, 4, 8, 16)
  ranking <- quietly(attack_rank(
    links, of = "links", cost = "km", value = c(a = 1, b = 2, c = 0, d = 4),
    protected = "c|d"
  ))
  r <- quietly(robustness(links, ranking))
  expect_equal(r, (2 * 6 + 9 * 6 + 16 * 4 + 4 * 4) / (31 * 7))
  graphs <- list(messy, links[6:1, ], simple(igraph::permute(messy, 4:1)))
  for (graph in graphs) {
    expect_equal(quietly(robustness(graph, ranking)), r)
    expect_equal(quietly(robustness(graph, through_csv(ranking))), r)
  }
  expect_equal(quietly(kendall_tau(ranking, through_csv(ranking))), 1)
  breaks <- summary(quietly(attack_curve(links, ranking)), targets = 0.9)
  expect_identical(through_csv(breaks)$links, "a|b")
  expect_error(quietly(robustness(links[-6, ], ranking)), "other links")
  expect_error(quietly(pinning_curve(links, ranking)), "not links")
  expect_error(top_nodes(ranking), "head")
})

test_that("comparisons and studies rank and attack links", {
  graph <- karate_graph()
  own <- igraph::edge_betweenness(graph)
  methods <- list(
    "attack", "betweenness", own = own, made = igraph::edge_betweenness
  )
  comparison <- expect_silent(compare_rankings(
    graph, methods, of = "links", cost = 1:78, protected = 1:3, effort = 0.2,
    seed = 1
  ))
  expect_named(comparison$table, c("method", "robustness"))
  expect_equal(
    comparison$table$robustness[1:4],
    unname(vapply(comparison$rankings, robustness, 0, graph = graph))
  )
  expect_length(unique(comparison$table$robustness[2:4]), 1)
  expect_identical(summary(comparison)$method[c(1, 5)], c("attack", "random"))
  plain <- compare_rankings(graph, of = "links", seed = 1)
  expect_true("Share of links removed" %in% drawn_text(autoplot(plain)))
  study <- protection_study(graph, of = "links", shares = 1, repetitions = 2)
  expect_identical(study$robustness, rep(1, 4))
  runs <- alternative_rankings(graph, of = "links", realizations = 20)
  expect_gt(length(drawn_layers(autoplot(runs))), 0)
  expect_error(compare_rankings(graph, "closeness", of = "links"), "no meaning")
  expect_error(
    compare_rankings(graph, list(ep_rank(graph), a = comparison$rankings$own)),
    "same `of`"
  )
})

test_that("EP of links is the same on threads and workers, and in tidygraph", {
  skip_without("future")
  skip_without("tidygraph")
  skip_unless_installed()
  graph <- karate_graph()
  rank <- function(...) {
    ep_rank(graph, 200, of = "links", value = 1:34, seed = 1, ...)
  }
  expect_identical(rank(threads = 2), rank(threads = 1))
  expect_identical(rank(distribute = TRUE), rank(threads = 1))
  edges <- tidygraph::activate(tidygraph::as_tbl_graph(graph), "edges")
  edges <- tidygraph::mutate(
    edges, ep = centrality_edge_ep(200, value = 1:34, seed = 1)
  )
  expect_identical(igraph::E(edges)$ep, rank()$score)
})
