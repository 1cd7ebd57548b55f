test_that("a road network keeps its declared nodes and its columns", {
  lines <- c(
    "<NUMBER OF NODES> 4", "<NUMBER OF LINKS> 3", "<END OF METADATA>", "",
    "~ \tInit node \tTerm node \tCapacity \tFree Flow Time \t;",
    "\t1\t2\t900\t6\t;", "\t2\t1\t900\t6;", "~ closed", "\t2\t3\t50\t1\t;"
  )
  graph <- read_text(lines, attributes = TRUE, combine = "max")
  expect_network(graph, 1:4, c(1, 2, 2, 3))
  expect_equal(
    igraph::edge_attr(graph),
    list(capacity = c(900, 50), free_flow_time = c(6, 1))
  )
  expect_refusal(read_text(lines[-9]), NULL, "cut short")
  trips <- c("<NUMBER OF ZONES> 2", "<END OF METADATA>", "Origin 1", "2 : 5;")
  expect_refusal(read_text(trips), NULL, "trips")
})
