test_that("an outbreak's results speak of immunising and cases", {
  graph <- karate_graph()
  flu <- outcome("outbreak", probability = 0.3, sources = 9, realizations = 500)
  ask <- function(fun, ...) fun(graph, ..., outcome = flu, seed = 1)
  set <- ask(critical_set, 3, effort = 0.01)
  order <- ask(attack_rank, effort = 0.01)
  cut <- ask(critical_set, 3, of = "links", effort = 0.01)
  expect_output(print(set), "3 nodes to immunise, not proven best")
  expect_output(
    print(set),
    "Cases .*standard error .* with these immune, and .* with nobody immune"
  )
  expect_output(print(set), "from 500 simulations that played no part")
  expect_output(print(cut), "links to cut")
  expect_output(print(order), "order to immunise")
  expect_output(print(ask(centrality_rank, "damage")), "cases prevented")
  for (result in list(set, order, cut)) {
    text <- c(
      utils::capture.output(print(result)), unlist(autoplot(result)$labels),
      unlist(plot_network(graph, result)$labels)
    )
    expect_false(any(grepl("attack|remov", text, ignore.case = TRUE)))
  }
  expect_identical(autoplot(attack_curve(graph, order))$labels$x, "Doses")
  expect_identical(summary(set)$se, set$se)

  caption <- squish(plot_network(graph, set)$labels$caption)
  sentence <- describe_fall(set$change, set$share, scenario_of(set))[1]
  expect_match(caption, sentence, fixed = TRUE)
})

test_that("a sum over every state is said to be exact", {
  flu <- outcome("outbreak", probability = 0.5, sources = 1)
  set <- critical_set(path_graph(4), 1, outcome = flu)
  expect_equal(set$change$left, c(1.875, 1))
  expect_identical(set$se, 0)
  expect_output(print(set), "1 node to immunise, proven best.*are exact")
})
