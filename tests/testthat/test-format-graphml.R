graphml <- function(..., keys = NULL, encoding = "UTF-8") {
  c(
    sprintf("<?xml version='1.0' encoding='%s'?>", encoding),
    "<graphml xmlns='http://graphml.graphdrawing.org/xmlns' xmlns:y='urn:y'>",
    keys, "<graph edgedefault='undirected'>", ..., "</graph>", "</graphml>"
  )
}
link <- "<edge source='n0' target='n1'/>"

test_that("names come from labels, yEd's drawing, or ids", {
  labelled <- graphml(
    keys = "<key id='d0' for='node' attr.name='Label'/>", link,
    "<node id='n0'><data key='d0'>a &amp; b</data></node><node id='n1'/>"
  )
  expect_network(read_text(labelled), c("a & b", "n1"), 1:2)
  drawn <- graphml(link, sprintf(
    "<node id='n%d'><data key='d6'><y:ShapeNode><y:NodeLabel>%s<y:LabelModel>
     </y:LabelModel>
     </y:NodeLabel></y:ShapeNode></data></node>", 0:2, c("x", "y y", "")
  ))
  expect_network(read_text(drawn), c("x", "y y", "n2"), 1:2)
})

test_that("the declared encoding is used", {
  for (encoding in c("ISO-8859-2", "UTF-16")) {
    lines <- graphml("<node id='\u0141'/>", encoding = encoding)
    expect_identical(
      node_names(read_text(encode_text(lines, encoding))), "\u0141"
    )
  }
})

test_that("no other file is drawn in", {
  other <- local_network_file("secret")
  lines <- graphml(
    keys = "<key id='label' for='node'/>",
    "<node id='n0'><data key='label'>a&other;</data></node>"
  )
  entity <- sprintf("<!DOCTYPE graphml [<!ENTITY other SYSTEM '%s'>]>", other)
  expect_identical(node_names(read_text(append(lines, entity, 1))), "a")
})

test_that("a damaged file is an error at its line", {
  node <- "<node id='n0'/>"
  expect_refusal(read_text(graphml(node, link)), 5, "ends at \"n1\"")
  expect_refusal(read_text(graphml(node, node)), 5, "second node")
  expect_refusal(read_text(graphml(node, "<hyperedge/>")), 5, "Hyperedges")
  expect_refusal(read_text(graphml(node, "<node id='a&b'/>", node)), 5, "XML")
  expect_refusal(read_text(graphml(node, link)[1:5]), 5, "XML")
})

test_that("a foreign element named node, inside data, is not a vertex", {
  lines <- c(
    "<graphml xmlns:x='urn:x'><graph><node id='a'><data key='k'>",
    "<x:node id='z'/></data></node><node id='b'/>",
    "<edge source='a' target='b'/></graph></graphml>"
  )
  expect_network(read_text(lines, "graphml"), c("a", "b"), 1:2)
})
