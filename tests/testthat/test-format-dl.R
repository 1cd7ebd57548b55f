test_that("every layout of one network reads alike", {
  labels <- c("labels:", "a, b", "\"c d\"")
  files <- list(
    c("DL N = 3", labels, "Data:", "0 1 0", "1 0 1 0", "1 0"),
    c("dl n=3", "row labels:", "a", "b", "c d", "diagonal = absent", "data:",
      "1 0", "1 1", "0 1"),
    c("dl n 3 format upperhalf", labels, "data:", "0 1 0", "0 1", "0"),
    c("dl n=3 format=lowerhalf diagonal absent", labels, "data:", "1", "0 1"),
    c("dl n=3", "labels embedded", "data:", "\"c d\" b a", "a 0 1 0", "b 1 0 1",
      "\"c d\" 0 1 0"),
    c("dl n=3", labels, "format = edgelist1", "data:", "1 2", "2,3,1", "1 3 0"),
    c("dl n=3 format=el1", "labels embedded:", "data:", "a b", "B \"c d\""),
    c("dl n=3 format=nodelist1", labels, "data:", "2 1 3", "3")
  )
  for (lines in files) {
    expect_network(read_text(lines), c("a", "b", "c d"), c(1, 2, 2, 3))
  }
})

test_that("rows and columns may be two kinds of node", {
  files <- list(
    c("dl nr=2 nc=2", "row labels:", "a b", "col labels:", "x y", "data:",
      "1 0", "1 1"),
    c("dl nr=2, nc=2", "row labels embedded", "column labels embedded", "data:",
      "x y", "a 1 0", "b 1 1"),
    c(
      "dl nr=2 nc=2 format=nodelist2", "labels embedded", "data:", "a x",
      "b x y"
    )
  )
  for (lines in files) {
    graph <- read_text(lines)
    expect_network(graph, c("a", "b", "x", "y"), c(1, 3, 2, 3, 2, 4))
    expect_identical(igraph::V(graph)$type, 1:4 > 2)
  }
})

test_that("of matrices that differ, one must be chosen", {
  head <- c("dl n=3 nm=2 format=el1", "matrix labels:", "kin work", "data:")
  lines <- c(head, "1 2", "!", "2 3")
  expect_ambiguous(read_text(lines), NULL, "\"kin\" and \"work\"")
  expect_network(read_text(lines, network = "work"), 1:3, 2:3)
})

test_that("a damaged file is refused", {
  expect_refusal(read_text(c("dl n=2", "data:", "0 1 1")), 3, "cut short")
  expect_refusal(read_text(c("dl n=2 format=el1", "data:", "1 3")), 3, "1 to 2")
  expect_refusal(read_text(c("dl n=2", "labels:", "a", "data:")), 3, "1 label")
  expect_refusal(read_text("dl n=2 format=blockmatrix data:"), NULL, "UCINET")
})

test_that("a missing value is no link, in a matrix or a list", {
  for (mark in c("na", "NA", ".", "1E38", "1.0e+38")) {
    cells <- c("dl n=3", "data:", "0 1 0", paste("1 0", mark), "0 0 0")
    expect_network(read_text(cells), 1:3, 1:2)
    pairs <- c("dl n=3 format=el1", "data:", "1 2", paste("2 3", mark))
    expect_network(read_text(pairs), 1:3, 1:2)
  }
})

test_that("labels are blind to case, unless they are declared in two", {
  lines <- c("dl n=3 format=el1", "labels embedded", "data:", "a b", "A b")
  expect_equal(igraph::ecount(read_text(lines)), 1)
  expect_network(read_text(lines, ids = "text"), c("a", "b", "A"), c(1:3, 2))
  declared <- append(lines, c("labels:", "a A b"), 1)
  expect_network(read_text(declared), c("a", "A", "b"), c(1, 3, 2, 3))
})
