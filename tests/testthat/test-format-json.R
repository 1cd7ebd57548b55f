test_that("links find their nodes by id, or else by place", {
  json <- function(text) read_text(gsub("'", "\"", text), "json")
  files <- c(
    "{'nodes': [{'id': 'b'}, {'id': 'a'}, {'id': 'c'}],
      'edges': [{'source': 'c', 'target': 'b', 'w': NaN}]}",
    "{'nodes': [{'name': 'b'}, {'name': 'a'}, {'name': 'c'}],
      'links': [{'source': 2, 'target': 0}]}",
    "{'nodes': [{'id': 'b'}, {'id': 'a'}, {'id': 'c'}],
      'links': [{'source': 2, 'target': 0}]}",
    "{'nodes': [{'id': 1, 'label': 'b'}, {'id': 0, 'label': 'a'},
      {'id': 2, 'label': 'c'}], 'edges': [{'from': 2, 'to': 1}]}",
    "[{'data': {'id': 'b'}}, {'data': {'id': 'e', 'source': 'b',
      'target': 'c'}}, {'data': {'id': 'a'}}, {'data': {'id': 'c'}}]",
    "{'graph': {'nodes': {'b': {}, 'a': {}, 'c': {}},
      'edges': [{'source': 'c', 'target': 'b'}]}}",
    "{'nodes': ['b', 'a', 'c'], 'links': [['b', 'c']]}"
  )
  for (text in files) expect_network(json(text), c("b", "a", "c"), c(1, 3))
  long <- c("9007199254740993", "9007199254740995")
  text <- sprintf("[{'source': %s, 'target': %s}]", long[1], long[2])
  expect_network(json(text), long, 1:2)

  expect_refusal(json("{'nodes': [}"), NULL, "not valid JSON")
  expect_refusal(json("{'type': 'FeatureCollection'}"), NULL, "node-link")
  expect_refusal(json("{'nodes': ['a'], 'adjacency': []}"), NULL, "node-link")
  expect_refusal(json("{'nodes': ['a'], 'ties': [[0, 0]]}"), NULL, "node-link")
  expect_refusal(json("{'nodes': ['a'], 'links': [['a', 'z']]}"), NULL, "\"z\"")
})

test_that("links in arrays are read whole or refused", {
  json <- function(text, ...) read_text(gsub("'", "\"", text), "json", ...)
  files <- c(
    "{'links': {'source': [1, 2], 'target': [2, 3]}}",
    "{'edges': [[1, 2], [2, 3]]}",
    "{'nodes': [{'id': '1'}, {'id': '2'}, {'id': '3'}],
      'links': [[1, 2], [2, 3]]}",
    "[{'source': 1, 'target': 2, 'metadata': {'source': 'KEGG'}},
      {'source': 2, 'target': 3}]"
  )
  for (text in files) expect_network(json(text), paste(1:3), c(1, 2, 2, 3))
  graph <- json("{'edges': [[1, 2, 3], [2, 3, 1]]}", threshold = 2)
  expect_network(graph, paste(1:3), 1:2)
  expect_refusal(json("{'edges': {'a': ['b', 'c']}}"), NULL, "arrays")
  expect_refusal(json("{'edges': [[0,1,2,3], [1,2,3,0]]}"), NULL, "arrays")
})

test_that("ids are found under any key, and a doubt about places is told", {
  json <- function(key, own, ...) {
    nodes <- sprintf("{'name': '%s', '%s': %d}", letters[1:3], key, own)
    text <- sprintf(
      "{'nodes': [%s], 'links': [[%s]]}", toString(nodes), toString(own[1:2])
    )
    link_set(read_text(gsub("'", "\"", text), "json", ...))
  }
  for (key in c("nodeId", "_id", "uid", "index", "key", "code")) {
    expect_identical(json(key, c(2, 0, 1)), "a-b")
  }
  expect_identical(json("bus", c(3, 1, 2)), "a-b")
  expect_identical(expect_guess(json("bus", c(2, 0, 1)), "ids = "), "a-c")
  expect_identical(json("bus", c(2, 0, 1), ids = "text"), "a-b")
})

test_that("of several graphs in the JSON Graph Format, one must be chosen", {
  graphs <- sprintf(
    '{"id": "%s", "edges": [{"source": "a", "target": "%s"}]}', 1:2, c("b", "c")
  )
  text <- sprintf('{"graphs": [%s]}', toString(graphs))
  expect_ambiguous(read_text(text), NULL, "2 networks")
  expect_network(read_text(text, network = 2), c("a", "c"), 1:2)
})
