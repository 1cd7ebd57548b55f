resolve_protected <- function(protected, adjacency) {
  resolve_scenario(list(protected = protected), adjacency)$protected
}

test_that("protected nodes may be given in any form", {
  graph <- named_graph(path_graph(4))
  adjacency <- as_adjacency(graph)
  forms <- list(
    c(4, 2, 2), c("d", "b"), factor(c("d", "b")), igraph::V(graph)[c(2, 4)],
    c(FALSE, TRUE, FALSE, TRUE), c(d = TRUE, b = TRUE, a = FALSE, c = FALSE)
  )
  for (form in forms) {
    expect_identical(resolve_protected(form, adjacency), c(2L, 4L))
  }
  expect_identical(resolve_protected(character(), adjacency), integer())
  wrong <- list(
    TRUE, NA, c(TRUE, NA, TRUE, TRUE), 5, 0.5, "z", list(1), igraph::E(graph)
  )
  for (bad in wrong) {
    expect_error(
      resolve_protected(bad, adjacency), "protected",
      class = "eprank_error_argument"
    )
  }
})

test_that("a name that several vertices share is refused", {
  graph <- named_graph(path_graph(3), c("x", "y", "x"))
  adjacency <- as_adjacency(graph)
  expect_identical(resolve_protected("y", adjacency), 2L)
  expect_identical(resolve_protected(igraph::V(graph)[3], adjacency), 3L)
  expect_error(
    resolve_protected("x", adjacency), "share", class = "eprank_error"
  )
  expect_equal(robustness(graph, igraph::degree(graph)), 2 / 9)
})

test_that("numbers that are the names of other vertices are refused", {
  graph <- named_graph(path_graph(4), c("1", "4", "9", "2"))
  adjacency <- as_adjacency(graph)
  expect_error(
    resolve_protected(4, adjacency), "names or indices", class = "eprank_error"
  )
  expect_identical(resolve_protected("4", adjacency), 2L)
  expect_identical(resolve_protected(igraph::V(graph)[4], adjacency), 4L)
  expect_identical(resolve_protected(c(1, 2, 4), adjacency), c(1L, 2L, 4L))
  expect_identical(resolve_protected(3, adjacency), 3L)
  study <- protection_study(graph, "degree", shares = 0.25, seed = 1)
  expect_identical(study$protected, 1L)
})

test_that("an order of numbers that name other vertices gives a warning", {
  graph <- named_graph(path_graph(4), c("6", "4", "1", "2"))
  expect_warning(
    ranking <- as_ranking(graph, order = c(4, 1)), "taken as indices",
    class = "eprank_warning_ambiguous"
  )
  expect_identical(top_nodes(ranking), c("2", "6"))
  expect_silent(as_ranking(graph, order = c("4", "1")))
  expect_silent(as_ranking(graph, order = igraph::V(graph)[c(4, 1)]))
  expect_silent(as_ranking(graph, order = c(3, 1)))
  expect_silent(as_ranking(named_graph(graph, 1:4), order = c(4, 1)))
})
