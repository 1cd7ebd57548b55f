vertices <- c("*Vertices 4", '1 "a b" 0.1 0.2 ic Red', "3 007", '2 "% c"')
names <- c("a b", "% c", "007", "4")

test_that("every kind of section gives the same links", {
  sections <- list(
    c("*Arcs", "*Edges", "1 2 1 c Blue", "% a comment", "", "2 3"),
    c('*arcs :1 "likes"', "1 2", '*ARCS :2 "hates"', "3 2 -1 [1-5]"),
    c("*Edgeslist", "2 1 3", "4"), c("*Arcslist", "1 2", "2 -3"),
    c("*Matrix", "0 1 0 0", "1 0 2.5 0", "0 1", "0 0", "0 0 0 0")
  )
  for (lines in sections) {
    expect_network(read_text(c(vertices, lines), "net"), names, c(1, 2, 2, 3))
  }
  expect_network(read_text("*Vertices 2"), 1:2, integer())
  from_zero <- c("*Vertices 3", "0 a", "1", "2 c", "*Edges", "0 2")
  expect_network(read_text(from_zero), c("a", "1", "c"), c(1, 3))
})

test_that("a two-mode network has its sides", {
  sections <- list(c("*Edges", "1 3", "2 5"), c("*Matrix", "1 0 0", "0 0 1"))
  for (lines in sections) {
    graph <- read_text(c("*Vertices 5 2", lines))
    expect_network(graph, 1:5, c(1, 3, 2, 5))
    expect_identical(igraph::V(graph)$type, 1:5 > 2)
  }
})

test_that("a project's partitions are passed over, and a network is chosen", {
  project <- c(
    "*Partition kinds", "*Vertices 4", 1, 1, 2, 2, "*Network first one",
    vertices, "*Edges", "1 2", "*Vector sizes", "*Vertices 4", 1:4 / 2
  )
  expect_network(read_text(project, "paj"), names, 1:2)
  project <- c(project, "*Network second", "*Vertices 2", "*Arcs", "2 1")
  expect_ambiguous(read_text(project), 21, "\"first one\" and \"second\"")
  expect_network(read_text(project, network = 2), 1:2, 1:2)
  expect_network(read_text(project, network = "first one"), names, 1:2)
  expect_ambiguous(read_text(project, network = 3), 21, "3 is not one")
})

test_that("a damaged file is an error at its line", {
  damaged <- function(...) read_text(c(vertices, ...))
  expect_refusal(damaged("*Edges", "1 2", "1 5"), 7, "from 1 to 4")
  expect_refusal(damaged("*Edges", "1"), 6, "missing")
  expect_refusal(damaged("*Edgez", "1 2"), 5, "unknown")
  expect_refusal(damaged(), 4, "cut short")
  expect_refusal(damaged("1 2"), 5, "listed twice")
  expect_refusal(damaged("*Matrix", "0 1"), 5, "2 values")
  expect_refusal(read_text("*Vertices many"), 1, "their number")
})

test_that("a link may name its relation, and must cross between two modes", {
  lines <- c("*Vertices 3", "*Edges", "1: 1 2 1", "2: 3 2", "1 3")
  expect_network(read_text(lines, "net"), 1:3, c(1, 2, 2, 3, 1, 3))
  lines <- c("*Vertices 5 2", "*Edges", "1 3", "1 2")
  expect_refusal(read_text(lines, "net"), 4, "within one mode")
})

test_that("character codes in labels are decoded", {
  path <- test_path("fixtures", "inputs", "character_codes.net")
  expect_identical(
    node_names(suppressMessages(read_network(path))),
    c("\u010crna", "lamb's ear", "ash")
  )
})
