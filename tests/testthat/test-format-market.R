market <- function(kind, ...) c(paste("%%MatrixMarket matrix", kind), ...)

test_that("coordinate files keep their isolates", {
  files <- list(
    market("coordinate pattern symmetric", "%", "4 4 2", "2 1", "3 2"),
    market("coordinate real general", "4 4 3", "1 2 .5", "2 3 -1e3", "1 4 0"),
    market("coordinate complex hermitian", "4 4 2", "2 1 0 1", "3 2 1 0"),
    c("%MatrixMarket matrix coordinate pattern symmetric ", "4 4 2",
      "2 1", "3 2"),
    market("coordinate pattern general", "% 4 4 2", "1 2", "2 3"),
    c("4 4 2", "1 2", "2 3"),
    market("array real symmetric", "4 4", 0, 1, 0, 0, 0, 1, 0, 0, 0, 0),
    market("array real skew-symmetric", "4 4", 1, 0, 0, 1, 0, 0)
  )
  for (lines in files) {
    expect_network(read_text(lines, "mtx"), 1:4, c(1, 2, 2, 3))
  }
})

test_that("a rectangular matrix is two-mode", {
  names <- c("L1", "L2", "R1", "R2", "R3")
  files <- list(
    market("coordinate integer general", "2 3 2", "1 1 1", "2 3 1"),
    market("array integer general", "2 3", 1, 0, 0, 0, 0, 1)
  )
  for (lines in files) expect_network(read_text(lines), names, c(1, 3, 2, 5))
})

test_that("what Matrix writes comes back", {
  skip_without("Matrix")
  for (graph in test_graphs()[c("sparse", "disconnected")]) {
    path <- withr::local_tempfile()
    Matrix::writeMM(igraph::as_adjacency_matrix(graph), path)
    read <- suppressMessages(read_network(path))
    expect_equal(igraph::vcount(read), igraph::vcount(graph))
    expect_identical(link_set(read), link_set(graph))
  }
})

test_that("a damaged file is an error at its line", {
  damaged <- function(...) read_text(market("coordinate real symmetric", ...))
  expect_refusal(damaged("3 3 3", "2 1 1", "3 2 1"), 2, "3 entries, but has 2")
  expect_refusal(damaged("3 3 2", "2 1 1", "3 0 1"), 4, "from 1 to 3")
  expect_refusal(damaged("3 3 1", "2 1 x"), 3, "not a number")
  expect_refusal(damaged("3 4 1", "2 1 1"), 2, "square")
  expect_refusal(damaged("1 2", "2 3"), 2, "edgelist")
})
