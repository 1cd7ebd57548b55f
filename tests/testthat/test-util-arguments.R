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
