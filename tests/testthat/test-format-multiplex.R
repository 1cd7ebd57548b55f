test_that("layers are merged, in the plain and the extended form", {
  plain <- c("1 1 2 1", "1 2 3 2", "2 1 2 4")
  graphs <- list(
    read_text(plain, "multiplex.edges", attributes = TRUE),
    read_text(
      c("1 1 2 1 1", "2 1 3 1 2", "1 2 2 2 4", "1 1 1 2 1"),
      format = "multiplex", attributes = TRUE
    )
  )
  for (graph in graphs) {
    expect_network(graph, 1:3, c(1, 2, 2, 3))
    expect_equal(igraph::E(graph)$weight, c(5, 2))
  }
})
