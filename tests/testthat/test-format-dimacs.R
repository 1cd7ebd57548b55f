test_that("each challenge's lines are read", {
  files <- list(
    c("c it's \"x", "p col 4 2", "e 1 2", "c more", "e 2 3"),
    c("p edge 4 4", "e 1 2", "e 2 3"), c("p tw 4 2", "1 2", "2 3"),
    c("p max 4 2", "n 1 s", "n 3 t", "a 1 2 5", "a 2 3 6")
  )
  for (lines in files) expect_network(read_text(lines), 1:4, c(1, 2, 2, 3))
  flows <- read_text(files[[4]], attributes = TRUE)
  expect_equal(igraph::E(flows)$capacity, 5:6)
  expect_identical(igraph::V(flows)$value, c("s", NA, "t", NA))
  expect_refusal(read_text(c("p edge 4 3", "e 1 2")), 1, "cut short")
  expect_refusal(read_text(c("p edge 2 1", "e 1 3")), 2, "1 to 2")
  expect_refusal(read_text(c("p cnf 2 1", "1 2 0")), 1, "DIMACS graph")
})

test_that("sets of nodes are not cut down to links", {
  expect_refusal(read_text(c("p hs 5 2", "1 2 3", "3 4 5")), 1, "graph starts")
  expect_refusal(read_text(c("p x 5 1", "1 2 3 4")), 2, "more than two")
})
