links <- data.frame(from = c(1, 2), to = c(2, 3))
nodes <- data.frame(
  row = 1:4, id = c(3, 9, 1, 2), label = c("c", "alone", "a", "b"),
  x = c(0.3, 0.9, 0.1, 0.2)
)

test_that("a node table gives labels, isolates and attributes, in any form", {
  skip_without("openxlsx")
  folder <- withr::local_tempdir()
  files <- file.path(folder, c("links.csv", "nodes.csv", "both.xlsx"))
  utils::write.csv(links, files[1], row.names = FALSE)
  utils::write.csv(nodes, files[2])
  openxlsx::write.xlsx(list(People = nodes, Edges = links), files[3])
  graphs <- suppressMessages(list(
    read_network(files[1], nodes = files[2]),
    read_network(files[1], nodes = nodes),
    read_network(files[3], nodes = "People"),
    as_simple_graph(links, nodes = nodes),
    as_simple_graph(path_graph(3), nodes = files[2])
  ))
  for (graph in graphs) {
    expect_network(graph, nodes$label, c(3, 4, 4, 1))
    expect_identical(igraph::V(graph)$x, nodes$x)
    expect_identical(igraph::V(graph)$id, as.character(nodes$id))
  }
})

test_that("a table that lacks a node, or repeats one, is refused", {
  expect_error(simple(links, nodes = nodes[-3, -1]), "\"1\" is not in")
  expect_error(simple(links, nodes = nodes[c(1:4, 4), -1]), "repeated: \"2\"")
  expect_error(simple(links, nodes = "absent.csv"), "`nodes`")
  expect_error(simple(links, nodes = 1:3), "`nodes`")
})

test_that("a workbook's own nodes are used, unless they do not fit", {
  path <- test_path("fixtures", "inputs", "nodes_and_edges.xlsx")
  read <- function(...) node_names(suppressMessages(read_network(...)))
  expect_identical(read(path)[c(1, 8)], c("Ash", "Yew"))
  expect_identical(read(path, nodes = FALSE), as.character(1:7))
  skip_without("openxlsx")
  path <- withr::local_tempfile(fileext = ".xlsx")
  openxlsx::write.xlsx(list(nodes = nodes[1:2, -1], edges = links), path)
  expect_message(read_network(path), "does not fit")
})

test_that("the German grid comes with its coordinates and capacities", {
  files <- data_file("wild", c("scigrid_lines.csv", "scigrid_buses.csv"))
  graph <- suppressMessages(
    read_network(files[1], nodes = files[2], attributes = TRUE)
  )
  lines <- utils::read.csv(files[1])
  buses <- utils::read.csv(files[2])
  expect_equal(igraph::vertex_attr(graph)[c("name", "x", "y")],
               as.list(buses[c("name", "x", "y")]))
  pair <- function(a, b) paste(pmin(a, b), pmax(a, b))
  capacity <- tapply(lines$s_nom, pair(lines$bus0, lines$bus1), sum)
  ends <- igraph::as_edgelist(graph)
  expect_equal(nrow(ends), 705)
  expect_equal(
    igraph::E(graph)$s_nom, as.vector(capacity[pair(ends[, 1], ends[, 2])])
  )
})

test_that("no other numbers stand in for the nodes' ids", {
  join <- function(nodes) {
    links <- data.frame(from = 1:2, to = 2:3)
    suppressMessages(as_simple_graph(links, nodes = nodes))
  }
  expect_error(join(data.frame(id = c(1, 2, 4), age = 3:1)), "\"3\" is not in")
  some <- data.frame(id = c(2, 3, 9, 7))[c(1, 3, 2), , drop = FALSE]
  expect_error(join(some), "\"1\" is not in")
  people <- data.frame(X = 1:3, person = c(3, 1, 2), label = c("c", "a", "b"))
  expect_network(join(people), c("c", "a", "b"), c(2, 3, 1, 3))
})

test_that("a first node with no link is not lost as a header in silence", {
  path <- withr::local_tempfile(lines = c("z,Zed", "a,Ann", "b,Bob"))
  expect_network(read_text("a,b", nodes = path), c("Zed", "Ann", "Bob"), 2:3)
  path <- withr::local_tempfile(lines = c("zed", "ann", "bob"))
  links <- data.frame(from = "ann", to = "bob")
  said <- capture_messages(as_simple_graph(links, nodes = path))
  expect_match(said, "\"zed\", is taken to name", all = FALSE)
})
