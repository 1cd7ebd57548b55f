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
