rows <- data.frame(
  from = c("a", "b", "b", "c"), to = c("b", "c", "c", "d"), p = c(1, 0, 1, 1),
  km = c(5, 1, 100, 5)
)
lines <- c("from,to,p,km", do.call(paste, c(rows, sep = ",")))
link_costs <- function(graph, cost = "km") {
  as.data.frame(suppressMessages(
    attack_rank(graph, of = "links", cost = cost, seed = 1)
  ))$cost |> sort()
}

test_that("a merged column counts row by row, as in the data frame", {
  merged <- read_text(lines, attributes = TRUE)
  kept <- read_text(lines, attributes = TRUE, repeats = "keep")
  expect_equal(igraph::as_data_frame(kept), rows, ignore_attr = TRUE)
  nodes <- data.frame(id = letters[4:1])
  joined <- simple(rows, nodes = nodes, attributes = TRUE)
  for (graph in list(rows, merged, kept, joined)) {
    expect_equal(link_costs(graph), c(5, 5, 101))
    reach <- suppressMessages(
      seeding_curve(graph, c("a", "b"), probability = "p", seed = 1)
    )$reach
    expect_equal(reach, c(0, 4, 4))
  }
  expect_equal(link_costs(merged, igraph::E(merged)$km), c(5, 5, 101))
})

test_that("the rows follow their links into a changed graph", {
  merged <- read_text(lines, attributes = TRUE)
  expect_equal(link_costs(igraph::delete_vertices(merged, "a")), c(5, 101))
  expect_equal(link_costs(igraph::permute(merged, c(2, 3, 4, 1))), c(5, 5, 101))
  expect_equal(link_costs(named_graph(merged, LETTERS[1:4])), c(5, 5, 101))
  expect_equal(link_costs(igraph::delete_edges(merged, 2)), c(5, 5))
})

test_that("a column that the user merged or rewrote stands as it is", {
  least <- read_text(lines, attributes = TRUE, combine = c(km = "min"))
  expect_equal(link_costs(least), c(1, 5, 5))
  merged <- read_text(lines, attributes = TRUE)
  igraph::E(merged)$km <- c(2, 3, 4)
  expect_equal(link_costs(merged), 2:4)
  expect_error(
    read_text(lines, repeats = "keep", combine = "sum"), class = "eprank_error"
  )
  expect_error(read_text(lines, repeats = "add"), class = "eprank_error")
})

test_that("edges are in the order of their rows, whatever is kept", {
  lines <- c("from,to,km", "3,4,1", "1,2,2", "4,4,9", "2,3,3", "4,3,4", "1,4,5")
  expected <- rbind(3:4, 1:2, 2:3, c(1, 4))
  for (attributes in c(FALSE, TRUE)) {
    graphs <- list(
      read_text(lines, attributes = attributes),
      simple(utils::read.csv(text = lines), attributes = attributes)
    )
    for (graph in graphs) {
      expect_equal(igraph::as_edgelist(graph, names = FALSE), expected)
    }
  }
})

test_that("a column is said to be summed only if it was", {
  both_ways <- c("from,to,capacity", "a,b,2", "b,a,2", "b,c,3", "c,b,3")
  said <- said_reading(both_ways, attributes = TRUE)
  expect_false(any(grepl("sum|added", said)))
  expect_match(said, "one direction", all = FALSE)
})

test_that("an amount that is made from a merged column counts by row too", {
  merged <- read_text(lines, attributes = TRUE)
  igraph::E(merged)$copy <- igraph::E(merged)$km
  expect_equal(link_costs(merged, "copy"), c(5, 5, 101))
  expect_equal(link_costs(merged, igraph::E(merged)$km / 10), c(5, 5, 101) / 10)
  for (graph in list(rows, merged)) {
    squares <- function(graph) igraph::E(graph)$km^2
    expect_equal(link_costs(graph, squares), c(25, 25, 10001))
  }
  ones <- c("from,to,x", "a,b,1", "a,b,1", "b,c,1")
  ones <- read_text(ones, attributes = TRUE)
  expect_equal(link_costs(ones, c(1, 1)), c(1, 1))
})

test_that("with repeats kept, a number for each row fits, loops included", {
  kept <- read_text(c("a,b", "b,b", "b,c", "c,b"), repeats = "keep")
  expect_equal(link_costs(kept, 1:4), c(1, 7))
})
