columns_of <- function(graph) igraph::edge_attr(graph)

test_that("columns are typed, and codes stay text", {
  cases <- list(
    list(c("1", "", "2.5", "NA", "Inf"), c(1, NA, 2.5, NA, Inf)),
    list(c("0,5", "2", "1,200"), c(0.5, 2, 1.2)),
    list(c("1,200", "7"), c("1,200", "7")), list(c("007", "8"), c("007", "8")),
    list(c("true", "FALSE", ""), c(TRUE, FALSE, NA)),
    list(c("EU", "NA", ""), c("EU", "NA", NA)),
    list("9007199254740993", "9007199254740993")
  )
  for (case in cases) expect_identical(typed_text(case[[1]]), case[[2]])
})

test_that("every format that has weights keeps them, and takes a threshold", {
  skip_unless_slow()
  xml <- function(template) {
    sprintf(template, c("a", "b"), c("b", "c"), c(2, -5))
  }
  nodes <- sprintf("<node id='%s'/>", c("a", "b", "c"))
  files <- list(
    csv = c("to,weight,from", "b,2,a", "c,-5,b"), txt = c("a b 2", "b c -5"),
    txt = c("a b {'weight': 2}", "b c {'weight': -5.0}"),
    txt = c("% sym signed", "1 2 2", "2 3 -5"),
    csv = c(";a;b;c", "a;0;2,0;0", "b;2,0;0;-5", "c;0;-5;0"),
    mtx = c("%%MatrixMarket matrix coordinate real symmetric", "3 3 2",
            "2 1 2", "3 2 -5"),
    net = c("*Vertices 3", "*Edges", "1 2 2", "2 3 -5"),
    gml = c(
      "graph [", sprintf("node [ id %d ]", 1:3),
      "edge [ source 1 target 2 weight 2 ]",
      "edge [ source 2 target 3 weight -5 ]]"
    ),
    graphml = c(
      "<graphml><key id='w' for='edge' attr.name='weight' attr.type='double'/>",
      "<graph>", nodes,
      xml("<edge source='%s' target='%s'><data key='w'>%d</data></edge>"),
      "</graph></graphml>"
    ),
    gexf = c(
      "<gexf><graph><nodes>", nodes, "</nodes><edges>",
      xml("<edge source='%s' target='%s' weight='%d'/>"),
      "</edges></graph></gexf>"
    ),
    json = sprintf("[%s]", toString(
      xml("{\"source\": \"%s\", \"target\": \"%s\", \"weight\": %d.0}")
    )),
    dl = c("dl n=3 format=el1", "data:", "1 2 2", "2 3 -5"),
    graph = c("3 2 1", "2 2", "1 2 3 -5", "2 -5"),
    gr = c("p sp 3 2", "a 1 2 2", "a 2 3 -5")
  )
  for (at in seq_along(files)) {
    read <- function(...) read_text(files[[at]], names(files)[at], ...)
    expect_length(columns_of(read()), 0)
    expect_identical(
      columns_of(read(attributes = TRUE)), list(weight = c(2, -5))
    )
    strong <- read(threshold = 5)
    expect_equal(igraph::vcount(strong), 3)
    expect_equal(sort(igraph::as_edgelist(strong, FALSE)), 2:3)
  }
})

test_that("nodes keep their columns in the formats that declare them", {
  files <- list(
    net = c("*Vertices 2", "1 a 0.5 2 ic Red", "2 b 1 3", "*Edges", "1 2",
            "*Partition k", "*Vertices 2", "7", "8"),
    gml = c("graph [ node [ id 1 label \"a\" k 7 graphics [ x 0.5 y 2 w 9 ] ]",
            "node [ id 2 label \"b\" k 8 graphics [ x 1 y 3 ] ] ]"),
    graphml = c(
      "<graphml><key id='x' for='node'/><key id='y' for='node'/>",
      "<key id='d' for='node' attr.name='k' attr.type='int'>",
      "<default>8</default></key><graph><node id='a'><data key='d'>7</data>",
      "<data key='x'>0.5</data><data key='y'>2</data></node><node id='b'>",
      "<data key='y'>3</data><data key='x'>1</data></node></graph></graphml>"
    ),
    gexf = c(
      "<gexf xmlns:viz='v'><graph><attributes class='node'>",
      "<attribute id='0' title='k' type='integer'><default>8</default>",
      "</attribute></attributes><nodes><node id='0' label='a'><attvalues>",
      "<attvalue for='0' value='7'/></attvalues><viz:position x='0.5' y='2'/>",
      "</node><node id='1' label='b'><viz:position x='1' y='3'/></node>",
      "</nodes></graph></gexf>"
    ),
    json = c(
      '{"elements": {"nodes": [',
      '{"data": {"id": "1", "name": "a", "k": 7},',
      '"position": {"x": 0.5, "y": 2}},',
      '{"data": {"id": "2", "name": "b", "k": 8},',
      '"position": {"x": 1, "y": 3}}',
      '], "edges": []}}'
    )
  )
  expected <- list(name = c("a", "b"), x = c(0.5, 1), y = 2:3, k = 7:8)
  for (format in names(files)) {
    graph <- read_text(files[[format]], format, attributes = TRUE)
    expect_equal(igraph::vertex_attr(graph)[names(expected)], expected)
    expect_named(
      igraph::vertex_attr(read_text(files[[format]], format)), "name"
    )
  }
})

test_that("repeated links add their amounts, keep the rest, and say so", {
  lines <- c(
    "from,to,capacity,km,kind", "a,b,10,3,", "b,c,5,4,y", "b,a,20,7,x",
    "c,c,1,1,z"
  )
  for (read in list(read_text, function(lines, ...) {
    simple(read.csv(text = lines, na.strings = ""), ...)
  })) {
    expect_equal(
      columns_of(read(lines, attributes = TRUE)),
      list(
        capacity = c(30, 5), km = 3:4, kind = c("x", "y"), multiplicity = 2:1
      )
    )
    expected <- list(
      first = 3, sum = 10, mean = 5, min = 3, max = 7
    )
    for (rule in names(expected)) {
      graph <- read(lines, attributes = TRUE, combine = c(km = rule))
      expect_equal(columns_of(graph)$km, c(expected[[rule]], 4))
    }
    expect_error(
      read(lines, attributes = TRUE, combine = c(kms = "sum")), "kms"
    )
  }
  expect_match(said_reading(lines, attributes = TRUE), "sum of \"capacity\"")
  both_ways <- c("a b 2", "b a 2", "b c 3", "c b 3")
  expect_equal(columns_of(read_text(both_ways, attributes = TRUE))$weight, 2:3)
})

test_that("a threshold makes a network of correlations", {
  cells <- stats::cor(datasets::mtcars)
  expected <- igraph::graph_from_adjacency_matrix(
    1 * (abs(cells) >= 0.8), "undirected", diag = FALSE
  )
  path <- withr::local_tempfile()
  utils::write.csv(cells, path)
  expect_match(capture_messages(read_network(path))[1], "complete.*threshold")
  long <- as.data.frame(as.table(cells), responseName = "r")
  graphs <- list(
    suppressMessages(read_network(path, threshold = 0.8)),
    simple(cells, threshold = 0.8), simple(long, threshold = 0.8),
    simple(simple(cells, attributes = TRUE), threshold = 0.8)
  )
  for (graph in graphs) {
    expect_identical(link_set(graph), link_set(expected))
    expect_equal(igraph::vcount(graph), 11)
  }
})

test_that("a threshold needs one column of numbers, with none missing", {
  lines <- c("from,to,r,p", "a,b,0.9,0.1", "b,c,0.2,")
  # The other column has a gap, so it is not offered.
  expect_ambiguous(
    read_text(lines, threshold = 0.5), NULL, "`weight = .r.` [^`]*$"
  )
  expect_equal(
    igraph::ecount(read_text(lines, threshold = 0.5, weight = "r")), 1
  )
  expect_refusal(
    read_text(lines, threshold = 0.5, weight = "p"), NULL, "b and c"
  )
  expect_refusal(read_text("a b", threshold = 1), NULL, "no weights")
  expect_error(read_text(lines, threshold = -1), "threshold")
  expect_error(read_text(lines, weight = "r"), "threshold")
})

test_that("a sum that is asked for counts both directions", {
  rows <- c("from,to,weight", "a,b,5", "b,a,5")
  weight <- function(...) igraph::E(read_text(rows, ...))$weight
  expect_equal(weight(attributes = TRUE), 5)
  expect_equal(weight(attributes = TRUE, combine = "sum"), 10)
  expect_equal(weight(attributes = TRUE, combine = c(weight = "sum")), 10)
})

test_that("a merged link counts its circuits, but not its two directions", {
  count <- function(lines, ...) {
    columns_of(read_text(lines, ..., attributes = TRUE))$multiplicity
  }
  expect_identical(count(c("a b", "b c", "b a", "a b")), c(3L, 1L))
  expect_null(count(c("a b", "b a", "b c", "c b")))
  expect_identical(count(c("% asym", "1 2", "2 1", "2 3", "2 3")), 1:2)
  expect_null(count(c("a b", "a b"), repeats = "keep"))
})

test_that("links are numbered as match() would number them", {
  withr::local_seed(1)
  for (nodes in c(1L, 5L, 60L)) {
    ends <- replicate(2, sample(nodes, 200, TRUE))
    keys <- paste(pmin(ends[, 1], ends[, 2]), pmax(ends[, 1], ends[, 2]))
    keys[ends[, 1] == ends[, 2]] <- NA
    numbered <- .Call(C_number_links, nodes, ends[, 1], ends[, 2], 0L)
    expect_identical(numbered$link, match(keys, setdiff(keys, NA), 0))
    first <- !duplicated(keys) & !is.na(keys)
    expect_equal(numbered$pairs, c(t(ends[first, ])))
  }
})

test_that("numbers that a file declares as text are numbers, and codes stay", {
  text <- '[{"from": 1, "to": 2, "km": "2.5", "zip": "02134", "k": "1,2"}]'
  expect_identical(
    columns_of(read_text(text, attributes = TRUE)),
    list(km = 2.5, zip = "02134", k = "1,2")
  )
})

test_that("nodes are placed by their links' lines, even one drawn backwards", {
  lines <- c(
    "from;to;shape", "a;b;LINESTRING (0 1, 9 9, 2 3)",
    "b;c;LINESTRING(4 5,2 3)", "c;a;LINESTRING (4 5, 0 1)", "c;d;"
  )
  nodes <- igraph::vertex_attr(read_text(lines, attributes = TRUE))
  expect_equal(nodes[-1], list(x = c(0, 2, 4, NA), y = c(1, 3, 5, NA)))
})

test_that("a threshold says that it kept negative weights", {
  said <- said_reading(c("a b 0.9", "b c -0.8", "c d -0.1"), threshold = 0.5)
  expect_match(said, "2 of 3 links.*1 negative weight")
})
