test_that("labels become names, whatever else a node holds", {
  cytoscape <- c(
    'Creator\t"Cytoscape"', "Version\t1.0", "graph\t[", "# a comment",
    'node [ id -6 graphics [ id 1 label "no" fill "#fff" ] label "Jos&#233;" ]',
    'node [ id 2 label "A&M &amp; [&uuml;]" ] node [ id "x" label 007 ]',
    'node[id 9 note "two', 'lines"]',
    "edge [ target -6 source 2 ] edge [ source 2 target \"x\" value 2 ]", "]"
  )
  expect_network(
    read_text(cytoscape), c("Jos\u00e9", "A&M & [\u00fc]", "007", "9"),
    c(1, 2, 2, 3)
  )
  expect_match(said_reading(cytoscape), "GML.*weights")
})

test_that("labels that are classes give way to ids", {
  nodes <- sprintf("node [ id %d label \"%s\" ]", 1:6, c("x", "y"))
  expect_network(read_text(c("graph [", nodes, "]")), 1:6, integer())
})

test_that("what igraph writes comes back", {
  graph <- named_graph(test_graphs()$disconnected, paste("node", 1:30))
  igraph::graph_attr(graph) <- list(name = "test")
  for (format in c("gml", "graphml")) {
    path <- withr::local_tempfile()
    ids <- if (format == "gml") list(id = 1:30)
    do.call(igraph::write_graph, c(list(graph, path, format), ids))
    read <- suppressMessages(read_network(path))
    expect_identical(node_names(read), node_names(graph))
    expect_identical(link_set(read), link_set(graph))
  }
})

test_that("a damaged file is an error at its line", {
  damaged <- function(...) read_text(c("graph [", "node [ id 1 ]", ...))
  expect_refusal(damaged("node [ id 2 ]"), 3, "cut short")
  expect_refusal(
    damaged("node [ id 2 label two words ]", "]"), 3, "out of place"
  )
  expect_refusal(damaged("]", "]"), 4, "out of place")
  expect_refusal(damaged("node [ id 1 ]", "]"), 3, "second node")
  expect_refusal(damaged("node [ ]", "]"), 3, "no id")
  expect_refusal(damaged("edge [ source 1 target 2 ]", "]"), 3, "ends at \"2\"")
  expect_refusal(damaged("edge [ source 1 ]", "]"), 3, "lacks")
  expect_ambiguous(damaged("]", "graph [ ]"), 4, "2 networks")
})
