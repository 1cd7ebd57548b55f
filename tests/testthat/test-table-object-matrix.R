cells <- matrix(0, 4, 4, dimnames = rep(list(c("a b", "2", "c", "d")), 2))
cells[cbind(c(1, 2, 2, 3), c(2, 1, 3, 2))] <- 1

expect_cells <- function(x) {
  graph <- testthat::expect_silent(as_simple_graph(x))
  expect_network(graph, rownames(cells), c(1, 2, 2, 3)) # nolint: object_usage.
}

test_that("dense matrices and data frames give the same graph", {
  labelled <- data.frame(id = rownames(cells), cells, row.names = NULL)
  forms <- list(
    cells, cells > 0, as.table(cells), cells[, 4:1], cells * upper.tri(cells),
    `diag<-`(cells, NA), data.frame(cells), labelled
  )
  for (form in forms) expect_cells(form)
  expect_null(node_names(as_simple_graph(unname(cells))))
})

test_that("every kind of Matrix gives the same graph", {
  skip_without("Matrix")
  sparse <- function(...) {
    Matrix::sparseMatrix(..., dims = c(4, 4), dimnames = dimnames(cells))
  }
  forms <- list(
    Matrix::Matrix(cells, sparse = TRUE), Matrix::Matrix(cells, sparse = FALSE),
    sparse(1:2, 2:3, symmetric = TRUE), sparse(1:2, 2:3, triangular = TRUE),
    sparse(1:3, 2:4, x = c(1, 1, 0), repr = "T")
  )
  for (form in forms) expect_cells(form)
  expect_equal(igraph::ecount(simple(Matrix::Diagonal(3))), 0)
  large <- Matrix::sparseMatrix(1:2, 2:3, x = 2, dims = c(2e5, 2e5))
  expect_equal(igraph::ecount(simple(large)), 2)
  large[5, 7] <- NA
  expect_error(simple(large), "row 5, column 7")
})

test_that("what a matrix loses is said", {
  cells[1, 4] <- 2.5
  cells[4, 4] <- 1
  expect_message(as_simple_graph(cells), "direction, weights, 1 loop")
  cells[1, 3] <- NA
  expect_error(as_simple_graph(cells), "row 1, column 3")
})

test_that("rows and columns that differ need `bipartite`", {
  colnames(cells) <- c("w", "x", "y", "z")
  expect_error(simple(cells), "bipartite", class = "eprank_error_ambiguous")
  expect_error(simple(cells[1:3, ]), "bipartite")
  expect_network(
    simple(cells, bipartite = FALSE), rownames(cells), c(1, 2, 2, 3)
  )
  expect_network(
    simple(cells[1:2, ], bipartite = TRUE), c("a b", "2", "w", "x", "y", "z"),
    c(1, 4, 2, 3, 2, 5)
  )
  expect_error(simple(matrix("a", 3, 3), format = "adjacency"), "numbers")
})

test_that("a data frame's numbers are cells, and its old row numbers are not", {
  weights <- data.frame(abs(outer(1:4, 1:4, "-")))
  expect_equal(igraph::ecount(simple(weights, format = "adjacency")), 6)
  labelled <- data.frame(id = rownames(cells), cells, row.names = NULL)
  expect_identical(link_set(simple(labelled[4:1, ])), link_set(simple(cells)))
})
