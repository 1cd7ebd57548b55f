# Small files in the shapes of real ones, and real files that are awkward. Each
# must give the right links: at once, or with an argument that it offers.

links_of <- function(text) {
  ends <- matrix(strsplit(text, "[-,] ?")[[1]], ncol = 2, byrow = TRUE)
  pair_set(ends[, 1], ends[, 2])
}

# The links in two columns of a file, by R's own reader.
links_in <- function(path, columns, ...) {
  table <- utils::read.table(path, colClasses = "character", ...)
  pair_set(table[[columns[1]]], table[[columns[2]]])
}

input_links <- function(path) {
  numbers <- links_of("1-2, 1-3, 2-3, 3-4, 4-5, 4-6, 5-6, 6-7")
  trees <- links_of(paste(
    "Ash-Birch, Ash-Cedar, Birch-Cedar, Cedar-Elm, Elm-Fir, Elm-Oak, Fir-Oak,",
    "Oak-Pine"
  ))
  cell <- function(row, column) sprintf("(%d, %d)", row, column)
  row <- rep(0:2, 2)
  step <- rep(0:1, each = 3)
  switch(basename(path),
    layer_first_30.edges = , line_named_like_station.txt = links_in(path, 2:3),
    record_id_first.tsv = links_in(path, c(2, 4), skip = 1),
    carrier_code_id.dat = links_in(path, c(3, 5), sep = ","),
    biogrid_tab3.txt = links_in(path, 8:9),
    some_weights.txt = links_in(path, 1:2, fill = TRUE),
    hash_names.csv = , percent_names.csv = , prey_levels.csv = ,
    desde_hasta.csv = links_in(
      path, 1:2, sep = ",", skip = 1, comment.char = "", encoding = "UTF-8"
    ),
    tuple_names.adjlist = , tuple_names.edgelist = pair_set(
      c(cell(row, step), cell(step, row)),
      c(cell(row, step + 1), cell(step + 1, row))
    ),
    two_headers.tntp = , matpower.m = , tiny.graph = , tiny.col = ,
    tiny.zip = numbers,
    nodes_and_edges.xlsx = , tiny.gexf = , tiny.dl = , tiny.json = trees,
    links_of(switch(basename(path),
      correlation.csv = "a-b, a-c, a-d, b-c, b-d, c-d",
      weighted_header.sif = , all_pairs_flow.csv = "A-B, B-C, C-D",
      character_codes.net = "\u010crna-lamb's ear, lamb's ear-ash",
      node_named_total.csv = "Ash-Elm, Elm-Total",
      dl_missing_1E38.dl = "Ann-Bob, Bob-Cy, Cy-Dee, Dee-Eve",
      dl_fullmatrix_embedded.dl = "ann-bob, bob-cy",
      dl_matrix_na.dl = , dl_semicolon_format.dl = ,
      matpower_isolated_bus.m = "1-2, 2-3",
      dl_nr_nc_edgelist1.dl = "1-2, 2-3, 3-4",
      dl_letter_case.dl = "Ann-Bob, Bob-Cy",
      json_node_id.json = ,
      json_graphology_inner_id.json = "Hub-Ann, Hub-Bob, Hub-Cy",
      json_vertices.json = , json_jgf_graphs.json = "A-B, B-C",
      tntp_centroids_net.tntp = "1-3, 1-5, 2-6, 3-4, 4-5, 5-6",
      zip_txt_beside_csv.zip = ,
      graphml_networkx_mixed_weight.graphml = "a-b, b-c, c-d",
      json_d3_after_simulation.json = , zip_windows_name.zip = ,
      zip_dot_slash.zip = , zip_datapackage.zip = ,
      gexf_dynamic_weight.gexf = "a-b, b-c",
      graphml_osmnx_strings.graphml = "100-101, 101-102",
      graphml_graph_tool_hex.graphml = "n0-n1, n1-n2",
      pajek_north.net = "North-Middle, Middle-South",
      count_line_other_separator.txt = "0-1, 1-2, 2-3, 3-4",
      total_thousands.csv = "North-South, South-East",
      matrix_text_columns.tsv = "SEA-COD, COD-DET"
    ))
  )
}

awkward_links <- function(path) {
  switch(basename(path),
    paris_metro_complet.txt = links_in(path, 1:2, skip = 379),
    `p2p-Gnutella08.txt` = links_in(path, 1:2, skip = 1),
    santiago_aristas.csv = links_in(
      path, 1:2, sep = ",", skip = 1, quote = "", encoding = "UTF-8"
    ),
    reef_foodweb_final.csv = links_in(path, 4:5, sep = ",", skip = 1),
    gaslib135_networkData.xlsx = {
      arcs <- suppressMessages(readxl::read_excel(path, "Arcs"))
      pair_set(arcs$nodeIN, arcs$nodeOUT)
    },
    NorthStLawrence1980.txt = {
      diet <- utils::read.delim(path, quote = "")
      at <- which(diet[-(1:3)] > 0, arr.ind = TRUE)
      pair_set(diet$Group[at[, 1]], names(diet)[at[, 2] + 3])
    },
    global_flow.csv = {
      flows <- utils::read.csv(path, encoding = "UTF-8")
      flows <- flows[flows$countryflow_2005 > 0, ]
      pair_set(flows$country_orig, flows$country_dest)
    },
    piedmont.graphml = {
      graph <- igraph::read_graph(path, "graphml")
      ends <- igraph::V(graph)$id[igraph::as_edgelist(graph)]
      pair_set(ends[seq_len(945)], ends[-seq_len(945)])
    }
  )
}

expect_case <- function(path, case, links) {
  read <- function(...) read_network(path, ...)
  first <- attempt(read)
  graphs <- list(first$graph)
  if (case$expect == "read") {
    testthat::expect_null(first$said, label = case$file)
  } else if (length(first$said)) {
    graphs <- lapply(advice_in(first$said), function(arguments) {
      rlang::exec(attempt, read, !!!arguments)$graph
    })
    testthat::expect_true(all(lengths(graphs) > 0), label = case$file)
  }
  graph <- Find(function(x) identical(graph_pairs(x), links), graphs)
  testthat::expect_equal(
    if (length(graph)) c(igraph::vcount(graph), igraph::ecount(graph)),
    c(case$nodes, case$links), label = case$file
  )
}

input_path <- function(name) testthat::test_path("fixtures", "inputs", name)

read_input <- function(name) {
  suppressMessages(read_network(input_path(name), attributes = TRUE))
}

test_that("each made-up file gives its links, or is refused with the cause", {
  skip_without("readxl")
  cases <- utils::read.csv(input_path("cases.csv"))
  causes <- c(
    node_table_other_names.csv = "table of nodes", tiny.dot = "gv2gml",
    node_coordinates.csv = "table of nodes", tiny.xgmml = "Cytoscape",
    gtfs_stop_times.txt = "steps along routes"
  )
  expect_true(all(cases$file[cases$expect == "refused"] %in% names(causes)))
  for (case in split(cases, cases$file)) {
    path <- input_path(case$file)
    if (case$file %in% names(causes)) {
      expect_false(case$expect == "read")
      error <- expect_error(read_network(path), class = "eprank_error_file")
      expect_match(squish(conditionMessage(error)), causes[[case$file]])
      expect_length(error$offers, 0)
    } else {
      expect_case(path, case, input_links(path))
    }
  }
})

test_that("each awkward real file gives its links", {
  skip_unless_slow()
  skip_without("readxl")
  cases <- utils::read.csv(data_file("awkward", "files.csv"))
  for (case in split(cases, cases$file)) {
    path <- data_file("awkward", case$file)
    expect_case(path, case, awkward_links(path))
  }
})

test_that("values come through as their formats mean them", {
  weights <- function(name) igraph::edge_attr(read_input(name))
  expect_identical(
    weights("graphml_networkx_mixed_weight.graphml"),
    list(weight = c(1, 2.5, 3))
  )
  expect_identical(weights("graphml_graph_tool_hex.graphml")$weight, c(1.5, 4))
  expect_identical(weights("gexf_dynamic_weight.gexf")$Weight, c(1, 9))
  streets <- read_input("graphml_osmnx_strings.graphml")
  expect_identical(igraph::E(streets)$length, c(80.5, 120.25))
  expect_identical(igraph::V(streets)$x, c(-122.2, -122.19, -122.18))
  expect_equal(igraph::V(read_input("pajek_north.net"))$y, c(0.9, 0.5, 0.1))
  roads <- suppressMessages(read_network(input_path("tntp_centroids_net.tntp")))
  expect_identical(igraph::V(roads)$zone, 1:6 < 3)
})

test_that("what a format leaves to be known is said", {
  said <- c(
    gexf_dynamic_weight.gexf = "first listed is kept",
    tntp_centroids_net.tntp = "no through traffic.*two-way",
    correlation.csv = "complete.*`threshold`", dl_matrix_na.dl = "missing",
    dl_letter_case.dl = "letter case", json_node_id.json = "node_id",
    matpower_isolated_bus.m = "isolated bus"
  )
  for (name in names(said)) {
    messages <- capture_messages(
      read_network(input_path(name), attributes = TRUE)
    )
    expect_match(messages[1], said[[name]])
  }
})

test_that("a real street network is attacked by length, on its own map", {
  path <- data_file("awkward", "piedmont.graphml")
  streets <- suppressMessages(read_network(path, attributes = TRUE))
  ranking <- suppressMessages(attack_rank(
    streets, of = "links", cost = "length", effort = 0.05, seed = 1
  ))
  expect_s3_class(ranking, "link_ranking")
  places <- choose_layout(NULL, as_adjacency(streets))
  expect_true(all(abs(places$x + 122.23) < 0.03, abs(places$y - 37.82) < 0.02))
  # No street is shorter than the straight line between its ends.
  ends <- igraph::as_edgelist(streets, names = FALSE)
  z <- 111e3 * (0.79 * igraph::V(streets)$x + 1i * igraph::V(streets)$y)
  straight <- Mod(z[ends[, 1]] - z[ends[, 2]])
  expect_lt(max(straight / igraph::E(streets)$length, na.rm = TRUE), 1.01)
})
