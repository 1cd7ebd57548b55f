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

test_that("zones are said to be passable, with a call that drops them", {
  notes_of <- function(first_through) {
    path <- withr::local_tempfile(lines = c(
      "<NUMBER OF NODES> 5", "<NUMBER OF LINKS> 5",
      paste("<FIRST THRU NODE>", first_through), "<END OF METADATA>",
      "1 2 ;", "1 5 ;", "2 3 ;", "3 4 ;", "4 5 ;"
    ))
    said <- expect_message(
      graph <- read_network(path), class = "eprank_message_read"
    )
    list(graph = graph, zones = grep("zones", said$notes, value = TRUE))
  }
  expect_length(notes_of(1)$zones, 0)
  read <- notes_of(2)
  expect_match(read$zones, "Paths here can pass through zones")
  expect_equal(igraph::distances(read$graph)["2", "5"], 2)
  advice <- str2lang(sub(".*`(.*)`.*", "\\1", read$zones))
  roads <- eval(advice, read["graph"])
  expect_network(roads, 2:5, c(1, 2, 2, 3, 3, 4))
  expect_equal(igraph::distances(roads)["2", "5"], 3)
})
