test_that("SIF has several targets, lone nodes, and spaces only with tabs", {
  expect_network(
    read_text(c("a pp b c", "d", "c pd a"), "sif"), letters[1:4], c(1, 2, 1, 3)
  )
  expect_network(
    read_text(c("source\tinteraction\ttarget", "a b\tpp\tc", "d e"), "sif"),
    c("a b", "c", "d e"), 1:2
  )
  expect_refusal(read_text(c("a pp b", "b c"), "sif"), 2, "two fields")
  mixed <- c("a\tpp\tb", "b pp c")
  expect_ambiguous(read_text(mixed, "sif"), 2, "spaces")
  expect_equal(igraph::ecount(read_text(mixed, "sif", sep = " ")), 2)
})

test_that("an adjacency list has a node and its neighbours on each line", {
  networkx <- c("#write.py", "# GMT today", "# ", "3 1 2", "1", "0")
  expect_network(read_text(networkx, "adjlist"), 0:3, c(4, 2, 4, 3))
  expect_network(
    read_text(c("a;b;c", "d;;"), format = "adjlist"), letters[1:4],
    c(1, 2, 1, 3)
  )
})

test_that("the counts in a multiline adjacency list are no nodes", {
  lines <- c("#write.py", "# ", "7 2", "8 {'weight': 3}", "9 {'weight': 4}")
  lines <- c(lines, "8 0", "9 0", "5 0")
  for (extension in c("adjlist", "txt")) {
    graph <- read_text(lines, extension, attributes = TRUE)
    expect_network(graph, c(5, 7:9), c(2, 3, 2, 4))
    expect_equal(igraph::edge_attr(graph), list(weight = 3:4))
  }
  bare <- c("a 2", "b", "c", "d 1", "e")
  expect_network(read_text(bare), letters[1:5], c(1, 2, 1, 3, 4, 5))
  expect_refusal(read_text(c(bare, "f 2", "a")), 6, "neighbours")
})
