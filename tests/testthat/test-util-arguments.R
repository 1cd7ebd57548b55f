test_that("a likely wrong argument is answered with the right one", {
  graph <- karate_graph()
  answers <- list(
    "cost.*value.*length = " = quote(attack_rank(graph, weights = 1:78)),
    "`probability`, for" = quote(spreading_rank(graph, weights = 1:78)),
    "mean `attributes`" = quote(as_simple_graph(graph, weighted = TRUE)),
    "mean `budget`" = quote(critical_set(graph, k = 3)),
    "mean `directed`" = quote(attack_rank(graph, mode = "out")),
    "mean `cost`" = quote(attack_rank(graph, costs = 1:34)),
    "outcome\\(name, sources = \\)" = quote(attack_rank(graph, sources = 1))
  )
  for (answer in names(answers)) {
    said <- tryCatch(eval(answers[[answer]]), eprank_error = conditionMessage)
    expect_match(squish(said), answer)
  }
  said <- tryCatch(attack_rank(graph, zebra = 1), error = conditionMessage)
  expect_false(grepl("mean", said))
})

test_that("a likely slip is answered with what was probably meant", {
  graph <- named_graph(path_graph(4))
  igraph::V(graph)$id <- 4:1
  igraph::V(graph)$kind <- c("a", "b", "a", "b")
  expect_error(centrality_rank(graph, "page_rank"), "Did you mean .pagerank")
  expect_error(attack_rank(graph, protected = "kind"), "not logical")
  expect_message(
    attack_rank(graph, protected = 1), class = "eprank_message_ambiguous"
  )
  plants <- outcome("coextinction", primary = c("a", "c"))
  expect_message(
    attack_rank(graph, outcome = plants),
    "2 primary nodes, such as .a., and counting the others, such as .b."
  )
  expect_error(compare_networks(list(graph, graph), 1:2), "`groups` by name")
  chain <- igraph::make_graph(c(1, 2, 2, 3), n = 4)
  expect_message(
    robustness(chain, 4:1 / 8, directed = TRUE),
    class = "eprank_message_acyclic"
  )
  expect_message(
    robustness(chain, 4:1 / 8, outcome = "supplied", directed = TRUE),
    "1 has no arc at all"
  )
  igraph::E(graph)$weight <- 1:3
  expect_warning(class = "eprank_warning_length", compare_networks(
    graph, density = 0.4, outcome = outcome("efficiency", length = "weight"),
    repetitions = 2
  ))
})
