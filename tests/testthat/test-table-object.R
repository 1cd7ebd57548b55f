test_that("ids are labels whatever their type", {
  from <- c(100000, 2, 2)
  to <- c(2, 10, 7)
  types <- list(identity, as.integer, as_labels, I, function(x) {
    factor(as.integer(x), c(10L, 7L, 3L, 2L, 100000L))
  })
  for (one in types) {
    for (other in types) {
      graph <- as_simple_graph(data.frame(a = one(from), b = other(to)))
      expect_network(graph, c(2, 7, 10, "100000"), c(4, 1, 1, 3, 1, 2))
    }
  }
  expect_network(
    as_simple_graph(cbind(from, to)), c(2, 7, 10, "100000"), c(4, 1, 1, 3, 1, 2)
  )
})

test_that("text ids come in order of first appearance, as written", {
  links <- rbind(c("z", "007"), c("NA", "z"), c("7", "{x}"))
  expect_network(
    as_simple_graph(links), c("z", "007", "NA", "7", "{x}"), c(1, 2, 3, 1, 4, 5)
  )
  expect_equal(igraph::vcount(as_simple_graph(links[0, ])), 0)
})

test_that("the ends are found by name, and other columns are kept", {
  skip_without("tibble")
  links <- tibble::tibble(
    weight = 1:2, Target = c("b", "c"), kind = c("x", "y"), Source = c("a", "b")
  )
  expect_message(graph <- as_simple_graph(links), "weights")
  expect_network(graph, c("a", "b", "c"), c(1, 2, 2, 3))
  expect_identical(igraph::edge_attr(graph), list(kind = c("x", "y")))
  expect_network(
    simple(links, columns = c("kind", "Source")), c("x", "a", "y", "b"), 1:4
  )
  expect_error(simple(links, columns = c("kind", "to")), "no column \"to\"")
  expect_error(simple(links, columns = c(1, 1)), "two different")
})

test_that("a missing or damaged end is an error that says where", {
  for (end in list(c(2, NA), c(2, NaN), c("b", ""), factor(c("b", NA)))) {
    expect_error(as_simple_graph(data.frame(from = 1:2, to = end)), "row 2")
  }
  expect_error(simple(data.frame(from = 2^60, to = 1)), "too many digits")
  expect_error(simple(data.frame(from = 1, to = I(list(1)))), "Column 2")
  expect_error(simple(data.frame(from = 1:3)), "1 column")
})

test_that("a table that could be read two ways names what settles it", {
  square <- matrix(c(1, 2, 2, 3), 2)
  weighted <- cbind(1:4, 2:5, 0.5)
  for (x in list(square, weighted, weighted[1:3, ], data.frame(1 - diag(3)))) {
    expect_error(simple(x), "edgelist", class = "eprank_error_ambiguous")
  }
  expect_network(simple(square, format = "edgelist"), 1:3, c(1, 2, 2, 3))
  expect_equal(igraph::vcount(simple(square, format = "adjacency")), 2)
  expect_equal(igraph::ecount(simple(weighted, format = "edgelist")), 4)
  numbered <- data.frame(X = 1:3, p = c("a", "b", "c"), q = c("b", "c", "d"))
  graph <- expect_guess(simple(numbered))
  expect_network(graph, letters[1:4], c(1, 2, 2, 3, 3, 4))
  expect_warning(simple(data.frame(X = 1:3, p = 7:9, q = 8:10)), "c\\(2, 3\\)")
})

test_that("a two-mode table has two sets of ids", {
  graph <- simple(
    data.frame(from = c(1, 1, 2), to = c(1, 2, 2)), bipartite = TRUE
  )
  expect_network(graph, c("L1", "L2", "R1", "R2"), c(1, 3, 1, 4, 2, 4))
  expect_identical(igraph::V(graph)$type, 1:4 > 2)
})

test_that("a number is one node however the other column spells it", {
  links <- data.frame(a = c(1e5, 2, 3), b = factor(c(2, 1e5, 1e5)))
  expect_network(simple(links), c("2", "3", "100000"), c(1, 3, 2, 3))
})

test_that("a small square of links with ids from 0 is not taken for a matrix", {
  links <- rbind(c(0, 1, 5), c(1, 2, 3), c(2, 0, 4))
  expect_error(as_simple_graph(links), class = "eprank_error_ambiguous")
})
