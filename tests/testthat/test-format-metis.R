test_that("an empty line is an isolate, and a comment is no node", {
  lines <- c("% note", "4 2", "3", "", "% more", "1 4", "3")
  expect_network(read_text(lines, "graph"), 1:4, c(1, 3, 3, 4))
  sized <- c("3 1 111 2", "1 5 6 2 9", "2 7 8 1 9", "3 0 0")
  graph <- read_text(sized, attributes = TRUE, "metis")
  expect_network(graph, 1:3, 1:2)
  expect_equal(
    igraph::vertex_attr(graph)[-1],
    list(size = 1:3, weight = c(5, 7, 0), weight.1 = c(6, 8, 0))
  )
})

test_that("it is known under another name, and refused if its counts fail", {
  lines <- c("4 4", "2 3 4", "1 3", "1 2", "1")
  expect_match(said_reading(lines), "as METIS: 4 nodes, 4 links")
  expect_refusal(read_text(lines[-5], "graph"), 1, "cut short")
  expect_refusal(read_text(c(lines, "2"), "graph"), 6, "4 nodes")
  expect_refusal(read_text(c("3 1", "2", "3", ""), "graph"), 1, "both its ends")
})
