# Arcs as "a>b", with their weights if asked, in any order.
arc_set <- function(graph, column = NULL) {
  stopifnot(igraph::is_directed(graph))
  ends <- igraph::as_edgelist(graph)
  values <- if (length(column)) paste0(":", igraph::edge_attr(graph, column))
  sort(paste0(ends[, 1], ">", ends[, 2], values), method = "radix")
}

arcs_in <- function(lines, extension = "txt", ...) {
  arc_set(read_text(lines, extension, directed = TRUE, ...))
}

said <- function(code) squish(paste(capture_messages(code), collapse = " "))

# A simple digraph with no isolates, named "1" to "7", with some opposite arcs.
random_digraph <- function(seed) {
  withr::local_seed(seed)
  graph <- igraph::sample_gnp(7, 0.3, directed = TRUE)
  graph <- igraph::add_edges(graph, c(rbind(1:6, 2:7), 2, 1))
  graph <- igraph::set_vertex_attr(igraph::simplify(graph), "name", value = 1:7)
  weight <- sample(igraph::ecount(graph)) + 0.5
  igraph::set_edge_attr(graph, "weight", value = weight)
}

# That graph in each format, named by extension.
digraph_files <- function(graph) {
  x <- igraph::as_data_frame(graph)
  rows <- function(form) sprintf(form, x$from, x$to, x$weight)
  cells <- igraph::as_adjacency_matrix(graph, attr = "weight", sparse = FALSE)
  grid <- apply(cells, 1, paste, collapse = " ")
  by_igraph <- function(format) {
    path <- withr::local_tempfile()
    igraph::write_graph(igraph::delete_vertex_attr(graph, "name"), path, format)
    readLines(path)
  }
  list(
    csv = c("from,to,weight", rows("%s,%s,%s")),
    csv = c("target,source,weight", paste(x$to, x$from, x$weight, sep = ",")),
    csv = c(toString(c("", 1:7)), paste0(1:7, ", ", gsub(" ", ", ", grid))),
    txt = c("% asym posweighted", rows("%s %s %s")),
    net = by_igraph("pajek"), net = c("*Vertices 7", "*Matrix", grid),
    dl = c("dl n=7", "data:", grid),
    dl = c("dl n=7 format=edgelist1", "data:", rows("%s %s %s")),
    mtx = c(
      "%%MatrixMarket matrix coordinate real general", paste(7, 7, nrow(x)),
      rows("%s %s %s")
    ),
    mtx = c("%%MatrixMarket matrix array real general", "7 7", cells),
    gr = c(paste("p sp 7", nrow(x)), rows("a %s %s %s")),
    tntp = c(
      "<NUMBER OF NODES> 7", paste("<NUMBER OF LINKS>", nrow(x)),
      "~ init term weight ;", rows("%s %s %s ;")
    ),
    multiplex.edges = rows("1 %s %s %s"),
    gexf = c(
      "<gexf><graph defaultedgetype='directed'><nodes>",
      sprintf("<node id='%s'/>", 1:7), "</nodes><edges>",
      rows("<edge source='%s' target='%s' weight='%s'/>"),
      "</edges></graph></gexf>"
    ),
    json = c(
      "{\"directed\": true, \"links\": [",
      toString(rows("{\"source\": %s, \"target\": %s, \"weight\": %s}")), "]}"
    )
  )
}

test_that("a random digraph comes back from every format that has direction", {
  for (seed in seq_len(if (nzchar(Sys.getenv("EPRANK_SLOW"))) 4 else 1)) {
    graph <- random_digraph(seed)
    files <- digraph_files(graph)
    strong <- igraph::delete_edges(graph, which(igraph::E(graph)$weight < 6))
    for (at in seq_along(files)) {
      read <- function(...) {
        read_text(files[[at]], names(files)[at], directed = TRUE, ...)
      }
      expect_identical(
        arc_set(read(attributes = TRUE), "weight"), arc_set(graph, "weight")
      )
      if (seed == 1) next
      expect_identical(arc_set(read(repeats = "keep")), arc_set(graph))
      nodes <- data.frame(id = 8:1)
      expect_identical(
        arc_set(read(threshold = 6, nodes = nodes)), arc_set(strong)
      )
    }
    x <- igraph::as_data_frame(graph)
    expect_identical(arcs_in(paste(x$from, "pd", x$to), "sif"), arc_set(graph))
    lists <- paste(names(split(x, x$from)), tapply(x$to, x$from, toString))
    expect_identical(arcs_in(gsub(",", "", lists), "adjlist"), arc_set(graph))
  }
})

test_that("igraph's files are read as igraph reads them", {
  skip_unless_slow()
  arcs <- random_digraph(5)
  igraph::V(arcs)$name <- LETTERS[1:7]
  path <- withr::local_tempfile()
  write <- function(graph, format) {
    ids <- if (format == "gml") list(id = seq_len(igraph::vcount(graph)))
    do.call(igraph::write_graph, c(list(graph, path, format), ids))
  }
  # GML has no truth values, and igraph warns of those that its models leave.
  igraph::graph_attr(arcs) <- list()
  for (format in c("gml", "graphml", "ncol")) {
    write(arcs, format)
    graph <- suppressMessages(
      read_network(path, directed = TRUE, attributes = TRUE)
    )
    expect_identical(arc_set(graph, "weight"), arc_set(arcs, "weight"))
  }
  ring <- igraph::make_graph(c(rbind(1:5, c(2:5, 1))), directed = FALSE)
  igraph::V(ring)$name <- 1:5
  both <- igraph::make_ring(5, directed = TRUE, mutual = TRUE)
  for (format in c("gml", "graphml", "pajek")) {
    write(ring, format)
    graph <- suppressMessages(read_network(path, directed = TRUE))
    expect_identical(arc_set(graph), arc_set(both))
  }
})

test_that("objects give their arcs, to any function", {
  graph <- random_digraph(6)
  cells <- igraph::as_adjacency_matrix(graph, attr = "weight", sparse = FALSE)
  table <- igraph::as_data_frame(graph)
  objects <- list(graph, table, table[3:1], cells, as.data.frame(cells))
  if (rlang::is_installed("Matrix")) {
    objects <- c(objects, Matrix::Matrix(cells, sparse = TRUE))
  }
  if (rlang::is_installed("network")) {
    objects <- c(objects, list(network::network(
      cells, ignore.eval = FALSE, names.eval = "weight"
    )))
  }
  for (x in objects) {
    read <- simple(x, directed = TRUE, attributes = TRUE)
    expect_identical(arc_set(read, "weight"), arc_set(graph, "weight"))
    adjacency <- suppressMessages(as_adjacency(x, directed = TRUE))
    expect_identical(
      arc_set(merged_graph(adjacency), "weight"), arc_set(graph, "weight")
    )
  }
  expect_error(
    simple(igraph::make_ring(3), directed = TRUE),
    class = "eprank_error_direction"
  )
  expect_error(simple(table, directed = NA), class = "eprank_error_argument")
})

test_that("a link with no direction becomes two arcs, with its own values", {
  path <- c("1>2", "2>1", "2>3", "3>2")
  files <- list(
    txt = c("% sym unweighted", "1 2", "2 3"),
    txt = c("# Undirected graph", "# Nodes: 3 Edges: 2", "1 2", "2 3"),
    mtx = c(
      "%%MatrixMarket matrix coordinate pattern symmetric",
      "3 3 2", "2 1", "3 2"
    ),
    dl = c("dl n=3 format=lh", "diagonal absent", "data:", "1", "0 1"),
    graph = c("3 2", "2", "1 3", "2"), col = c("p edge 3 2", "e 1 2", "e 2 3"),
    col = c("p edge 3 4", "e 1 2", "e 2 1", "e 2 3", "e 3 2"),
    csv = c(",1,2,3", "1,0", "2,1,0", "3,0,1,0"),
    csv = c(",1,2,3", "1,0,1,0", "2,NA,0,1", "3,NA,NA,0"),
    json = "{\"directed\": false, \"links\": [[1, 2], [2, 3]]}",
    m = c("mpc.bus = [1 1; 2 1; 3 1];", "mpc.branch = [1 2 5; 2 3 5];")
  )
  for (at in seq_along(files)) {
    file <- local_network_file(files[[at]], names(files)[at])
    expect_match(
      said(graph <- read_network(file, directed = TRUE, repeats = "keep")),
      "Its links have no direction"
    )
    expect_identical(arc_set(graph), path)
  }
  weights <- function(...) {
    arc_set(read_text(c(...), directed = TRUE, attributes = TRUE), "weight")
  }
  expect_identical(weights("% sym", "1 2 4", "2 1 4"), c("1>2:4", "2>1:4"))
  expect_identical(weights("% sym", "1 2 4", "2 1 3"), c("1>2:7", "2>1:7"))
  skew <- "%%MatrixMarket matrix coordinate real skew-symmetric"
  expect_identical(weights(skew, "2 2 1", "2 1 3"), c("1>2:-3", "2>1:3"))
})

test_that("a mixed file keeps its arcs, and has its other links both ways", {
  xml <- function(open, one_way, two_way, close) {
    edge <- "<edge source='%s' target='%s' %s/>"
    edges <- sprintf(edge, 2:3, 1:2, c(one_way, two_way))
    c(open, sprintf("<node id='%s'/>", 1:3), edges, close)
  }
  json <- function(open, one_way, two_way) {
    link <- "{'source': %s, 'target': %s%s}"
    links <- sprintf(link, 2:3, 1:2, c(one_way, two_way))
    chartr("'", "\"", c(open, "'edges': [", toString(links), "]}"))
  }
  graphml <- sprintf("<graphml><graph edgedefault='%sdirected'>", c("", "un"))
  files <- list(
    net = c("*Vertices 3", "*Edgeslist", "3 2", "*Arcs", "2 1"),
    graphml = xml(graphml[1], "", "directed='false'", "</graph></graphml>"),
    graphml = xml(graphml[2], "directed='1'", "", "</graph></graphml>"),
    graphml = c(
      graphml[1], "<node id='1'><graph edgedefault='undirected'><node id='2'/>",
      "<node id='3'/><edge source='3' target='2'/></graph></node>",
      "<edge source='2' target='1'/></graph></graphml>"
    ),
    gexf = xml("<gexf><graph>", "type='directed'", "", "</graph></gexf>"),
    gexf = xml(
      "<gexf><graph defaultedgetype='directed'>", "", "type='mutual'",
      "</graph></gexf>"
    ),
    gml = c(
      "graph [", sprintf("node [ id %s ]", 1:3),
      "edge [ source 2 target 1 directed 1 ] edge [ source 3 target 2 ] ]"
    ),
    json = json("{'options': {'type': 'mixed'},", "", ", 'undirected': true"),
    json = json("{'directed': true,", "", ", 'directed': false"),
    csv = c("Source,Target,Type", "2,1,Directed", "3,2,Undirected")
  )
  for (at in seq_along(files)) {
    expect_identical(
      arcs_in(files[[at]], names(files)[at]), c("2>1", "2>3", "3>2")
    )
  }
  expect_identical(arcs_in(c("from,to,type", "a,b,0")), "a>b")
})

test_that("columns go by their names only if those tell the direction", {
  named <- function(...) rlang::set_names(data.frame("a", "b"), c(...))
  arc <- function(...) arc_set(simple(named(...), directed = TRUE))
  backwards <- list(
    c("to", "from"), c("Target", "Source"), c("to_farm", "from_farm"),
    c("predator", "prey"), c("consumer", "resource"), c("con.name", "res.name"),
    c("case_id", "infector"), c("importer", "exporter")
  )
  for (names in backwards) {
    expect_identical(c(arc(names), arc(rev(names))), c("b>a", "a>b"))
  }
  unordered <- list(
    c("V2", "V1"), c("head", "tail"), c("parasite", "host"),
    c("cited", "citing")
  )
  for (names in unordered) {
    expect_identical(c(arc(names), arc(rev(names))), c("a>b", "a>b"))
  }
  web <- named("predator", "prey")
  expect_match(
    said(as_simple_graph(web, directed = TRUE)),
    "\"prey\" to column \"predator\", as in \"b\" -> \"a\".*columns = c\\(1, 2"
  )
  expect_identical(arc_set(simple(web, directed = TRUE, columns = 1:2)), "a>b")
  lines <- c("predator,prey", "a,b")
  expect_identical(arcs_in(lines, "csv"), "b>a")
  expect_identical(arcs_in(lines, "csv", columns = 1:2), "a>b")
  expect_identical(arcs_in(c("a b", "a c"), columns = 2:1), c("b>a", "c>a"))
  for (plain in list(named("from", "to"), named("V1", "V2"))) {
    expect_silent(as_simple_graph(plain, directed = TRUE))
  }
  expect_match(
    said(as_simple_graph(named("eater", "food"), directed = TRUE)),
    "from column \"eater\" to column \"food\".*turn the arcs round"
  )
  # The two-way view of an adjacency reads its table again, without direction.
  web <- named("prey", "predator")
  expect_identical(
    node_names(simple(web, directed = TRUE)), node_names(simple(web))
  )
})

test_that("a matrix goes from row to column, and the message says so", {
  chain <- matrix(0, 3, 3, dimnames = rep(list(c("a", "b", "c")), 2))
  chain[cbind(1:2, 2:3)] <- 1
  expect_identical(arc_set(simple(t(chain), directed = TRUE)), c("b>a", "c>b"))
  expect_match(
    said(as_adjacency(chain, directed = TRUE)),
    "row to a column, as in \"a\" -> \"b\".*t\\(graph\\).*one triangle"
  )
  both <- chain + t(chain)
  expect_match(said(x <- as_adjacency(both, directed = TRUE)), "symmetric")
  expect_identical(x$links, 4L)
})

test_that("only repeats in one direction merge, and their rows stay apart", {
  rows <- data.frame(
    from = c("a", "b", "a", "b", "b"), to = c("b", "a", "b", "a", "c"),
    cost = c(1, 2, 4, 8, 16), p = c(0.5, 0.5, 0.2, 0.9, 0.3)
  )
  graph <- simple(rows, directed = TRUE, attributes = TRUE)
  expect_identical(arc_set(graph, "cost"), c("a>b:5", "b>a:10", "b>c:16"))
  expect_equal(igraph::E(graph)$multiplicity, c(2, 2, 1))
  turned <- igraph::reverse_edges(graph)
  cases <- list(list(graph, TRUE), list(graph, FALSE), list(turned, TRUE))
  for (case in cases) {
    adjacency <- suppressMessages(as_adjacency(case[[1]], directed = case[[2]]))
    kept <- repeated_rows(adjacency)
    expect_identical(split(kept$columns$p, kept$edge), list(
      `1` = c(0.5, 0.2), `2` = c(0.5, 0.9)
    ))
  }
  expect_length(arc_set(simple(rows, directed = TRUE, repeats = "keep")), 5)
})

test_that("dropped direction names the argument, unless that was given", {
  arcs <- c("*Vertices 2", "*Arcs", "1 2")
  expect_match(said_reading(arcs), "dropped direction.*directed = TRUE")
  expect_match(said_reading(c("a b", "b c")), "directed = TRUE")
  expect_match(said_reading(c("0 1 1", "0 0 1", "0 0 0")), "directed = TRUE")
  expect_no_match(said_reading(c("0 1 1", "1 0 1", "1 1 0")), "direct|two-way")
  for (lines in list(arcs, c("a b", "b c"))) {
    expect_no_match(said_reading(lines, directed = FALSE), "direct|two-way")
  }
  graph <- igraph::make_graph(c(1, 2, 2, 1, 2, 3))
  expect_silent(as_simple_graph(graph, directed = FALSE))
  expect_no_match(said(perturb_links(graph, 1, seed = 1)), "directed = TRUE")
})

test_that("every offer keeps the direction", {
  square <- matrix(c(1, 2, 2, 3), 2)
  error <- expect_error(
    as_adjacency(square, directed = TRUE), class = "eprank_error_ambiguous"
  )
  expect_length(error$offers, 2)
  for (arguments in error$offers) {
    expect_true(igraph::is_directed(rlang::exec(simple, square, !!!arguments)))
  }
})
