test_that("users' text in a message stays text", {
  graph <- named_graph(path_graph(2))
  for (name in c("{stop('run')}", "{", "<b>x</b>", "%s", "{.val {1 + 1}}")) {
    expect_error(ep_rank(graph, protected = name), name, fixed = TRUE)
    expect_error(ep_rank(graph, seed = name), name, fixed = TRUE)
  }
})

test_that("an error is reported from the function that the user called", {
  graph <- path_graph(3)
  error <- expect_error(robustness(graph, ep_rank(graph, -1)))
  expect_identical(error$call[[1]], quote(ep_rank))
})
