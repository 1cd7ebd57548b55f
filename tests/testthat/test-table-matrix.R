test_that("cells may be blank, logical, decimal or a triangle", {
  files <- list(
    c(",a,b,c", "a,,1,", "b,1,,1", "c,,1,"),
    c(",a,b,c", "a,-,1,0", "b,1,-,1", "c,0,1,-"),
    c(",a,b,c", "a,NA,1,0", "b,NA,NA,1", "c,NA,NA,NA"),
    c(",a,b,c", "a,0", "b,1,0", "c,0,1,0"),
    c(";a;b;c", "a;0;0,5;0,0", "b;0,5;0;1.200,5", "c;0;2;0"),
    c(",a,b,c", "a,FALSE,TRUE,FALSE", "b,TRUE,FALSE,TRUE", "c,FALSE,TRUE,FALSE")
  )
  for (lines in files) {
    expect_network(read_text(lines), letters[1:3], c(1, 2, 2, 3))
  }
  expect_false(grepl("dropped", said_reading(files[[1]])))
  expect_match(said_reading(c("0 2 0", "1 0 1", "0 0 0")), "direction, weights")
})

test_that("a table of two kinds of node is a two-mode network", {
  lines <- c(",bee,fly,moth", "rose,3,0,0", "iris,0,1,2")
  graph <- read_text(lines)
  expect_network(
    graph, c("rose", "iris", "bee", "fly", "moth"), c(1, 3, 2, 4, 2, 5)
  )
  expect_identical(igraph::V(graph)$type, 1:5 > 2)
  square <- c(lines, "lily,0,0,1")
  expect_ambiguous(read_text(square), 1, "bipartite = FALSE")
  expect_equal(igraph::vcount(read_text(square, bipartite = TRUE)), 6)
  expect_equal(igraph::vcount(read_text(square, bipartite = FALSE)), 3)
})

test_that("a damaged matrix is an error at its line", {
  lines <- c(",a,b,c", "a,0,1,0", "b,1,0,1", "c,0,1,0")
  expect_refusal(read_text(replace(lines, 3, "b,1,0")), 3, "2 cells")
  expect_refusal(read_text(replace(lines, 3, "b,1,0,NA")), 3, "not a number")
  expect_ambiguous(read_text(lines[-4]), 1, "\"c\" is on one side")
  expect_ambiguous(read_text(c("0 1 0 1", "1 0 1 0", "0 1 0 0")), 1, "3 rows")
})
