arcs <- data.frame(
  from = c("a", "b", "b", "c", "d", "a"), to = c("b", "a", "c", "a", "a", "b"),
  toll = c(1, 2, 4, 8, 16, 32)
)
graph <- igraph::graph_from_data_frame(arcs)
simple <- igraph::delete_edges(graph, 6)
count_arcs <- function(graph) igraph::ecount(igraph::simplify(graph))

test_that("dropped direction is named, unless the user chose that", {
  expect_message(centrality_rank(simple, "degree"), "directed = TRUE")
  expect_silent(centrality_rank(simple, "degree", directed = FALSE))
  expect_silent(centrality_rank(simple, "degree", directed = TRUE))
  expect_silent(ep_rank(simple, 5, directed = FALSE))
  expect_message(
    centrality_rank(graph, "degree", directed = TRUE),
    "simple directed graph: dropped 1 repeated link"
  )
})

test_that("what has no direction refuses it, and names what to use", {
  refused <- function(code, text) {
    expect_error(code, text, class = "eprank_error_direction")
  }
  refused(ep_rank(simple, directed = TRUE), "attack_rank")
  refused(pinning_rank(simple, directed = TRUE), "seeding_rank")
  refused(pinning_efficiency(simple, "a", directed = TRUE), "seeding_rank")
  refused(centrality_rank(simple, "closeness", directed = TRUE), "pagerank")
  refused(attack_rank(karate_graph(), directed = TRUE), "is undirected")
  refused(
    attack_rank(simple, outcome = "natural_connectivity", directed = TRUE),
    "no meaning"
  )
  refused(
    compare_rankings(simple, "degree", measures = "pinning", directed = TRUE),
    "two-way"
  )
  expect_error(attack_rank(simple, directed = NA), "TRUE or FALSE")
})

test_that("opposite arcs have their own costs, and repeats add theirs", {
  for (form in list(arcs, graph)) {
    curve <- suppressMessages(attack_curve(
      form, as_ranking(form, order = c("b|a", "a|b"), of = "links",
                       directed = TRUE),
      cost = "toll", outcome = count_arcs
    ))
    expect_equal(curve$cost, c(0, 2, 35))
    expect_equal(curve$left, 5:3)
  }
  expect_error(
    as_ranking(simple, order = "c|b", of = "links", directed = TRUE), "c|b"
  )
})

test_that("a ranking keeps its direction, in its table and in another order", {
  shuffled <- igraph::permute(simple, c(2, 3, 4, 1))
  for (of in c("nodes", "links")) {
    ranking <- centrality_rank(simple, "betweenness", of = of, directed = TRUE)
    left <- function(graph, x) attack_curve(graph, x, outcome = count_arcs)$left
    expected <- left(simple, ranking)
    expect_equal(expected[1], 5)
    expect_equal(left(simple, as.data.frame(ranking)), expected)
    expect_equal(left(shuffled, ranking), expected)
  }
})

test_that("a two-way method ranks the two-way network, and is labelled so", {
  for (of in c("nodes", "links")) {
    comparison <- compare_rankings(
      simple, c("ep", "degree"), of = of, outcome = count_arcs,
      directed = TRUE, baseline = 0, seed = 1
    )
    expect_named(comparison$rankings, c("ep (two-way)", "degree"))
    alone <- ep_rank(simple, of = of, directed = FALSE, seed = 1)
    expect_equal(comparison$rankings[[1]]$score, alone$score)
    expect_equal(
      comparison$table$robustness[1],
      robustness(simple, alone, outcome = count_arcs, directed = TRUE)
    )
  }
})

test_that("noise adds each missing arc equally often", {
  adjacency <- as_adjacency(simple, directed = TRUE)
  keys <- function(ends) paste(ends[, 1], ends[, 2])
  every <- which(diag(4) == 0, arr.ind = TRUE)
  expect_setequal(keys(perturbed_links(adjacency, 7, 1)), keys(every))
  added <- vapply(1:280, function(seed) {
    keys(perturbed_links(adjacency, 1, seed))[6]
  }, "")
  expect_length(table(added), 7)
  expect_gt(stats::chisq.test(table(added))$p.value, 0.001)
})
