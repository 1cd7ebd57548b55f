test_that("errors name the function, the argument and the value", {
  graph <- path_graph(3)
  expect_snapshot(error = TRUE, {
    ep_rank(graph, realisations = 5)
    ep_rank(graph, 5, 2)
    ep_rank(graph, 2.5)
    attack_rank(graph, effort = 0)
    ep_rank(graph, distribute = "yes")
    robustness(graph)
    robustness(graph, 1:3)
  })
})

test_that("a misspelt option is refused before it is evaluated", {
  expect_error(
    robustness(path_graph(3), c(1, 2, 1), protect = stop("evaluated")),
    class = "eprank_error_argument"
  )
})
