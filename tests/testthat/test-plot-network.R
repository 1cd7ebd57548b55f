test_that("links join their ends, and the vital nodes are marked and named", {
  graph <- named_graph(path_graph(6), awkward_names)
  plot <- plot_network(
    graph, as_ranking(graph, order = c(2, 1, 4)), 2, layout = cbind(1:6, 0)
  )
  layers <- drawn_layers(plot)
  expect_equal(layers[[1]]$xend, layers[[1]]$x + 1)
  expect_equal(layers[[4]]$x, 2:1)
  expect_identical(
    grep(": ", drawn_text(plot), value = TRUE), c("1: {x}", "2: <b>x</b>")
  )
})

test_that("the pieces that are left have colours, and the modes shapes", {
  graph <- path_graph(7)
  igraph::V(graph)$type <- 1:7 %% 2 == 0
  ranking <- as_ranking(graph, order = 3, protected = 6:7)
  nodes <- drawn_layers(plot_network(graph, ranking))[[2]]
  expect_identical(nodes$colour, piece_colours(c(2, 2, NA, 1, 1, 1, 1)))
  expect_equal(nodes$shape, c(16, 17, 16, 17, 16, 2, 1))
  supply <- outcome("supplied", sources = 7)
  fed <- plot_network(graph, ranking, outcome = supply)
  expect_equal(drawn_layers(fed)[[2]]$shape[5:7], c(16, 2, 0))
  pinned <- drawn_layers(plot_network(graph, pinning_rank(graph), 2))[[2]]
  expect_length(unique(pinned$colour), 1)
})

test_that("a graph's own coordinates are used, and gaps in them filled", {
  graph <- path_graph(4)
  igraph::V(graph)$Lon <- c(5, NA, 7, 9)
  igraph::V(graph)$lat <- c(59, NA, 61, 60)
  plot <- plot_network(graph, c(1, 2, 2, 1), 1)
  expect_equal(drawn_layers(plot)[[2]]$x, c(5, 6, 7, 9))
  expect_equal(plot$coordinates$ratio, 2)
  expect_match(plot$labels$caption, "coordinates:\\s1\\snode")
  free <- plot_network(graph, c(1, 2, 2, 1), 1, layout = "force")
  expect_equal(free$coordinates$ratio, 1)
  graph$layout <- cbind(4:1, 0)
  expect_equal(plot_network(graph, c(1, 2, 2, 1))$data$x, 4:1)
})

test_that("no number covers another, even for nodes in one place", {
  graph <- star_graph(61)
  layout <- cbind(c(rep(0, 60), 1), 0)
  for (n in c(10, 30, 60)) {
    plot <- plot_network(graph, as_ranking(graph, order = 1:60), n,
                         layout = layout)
    numbers <- utils::tail(drawn_layers(plot), 1)[[1]]
    expect_identical(as.integer(numbers$label), seq_len(n))
    expect_gt(min(dist(numbers[c("x", "y")])), 0.06)
  }
})

test_that("any graph and any number of marks can be drawn, with no draws", {
  skip_unless_slow()
  local_quiet_noise()
  graphs <- list(
    edgeless_graph(1), edgeless_graph(1001), karate_graph(),
    igraph::disjoint_union(path_graph(600), igraph::make_ring(500))
  )
  for (graph in graphs) {
    for (n in c(0, 3, Inf)) {
      ranking <- centrality_rank(graph, "degree")
      expect_no_draws(plot <- plot_network(graph, ranking, n))
      expect_equal(nrow(drawn_layers(plot)[[2]]), igraph::vcount(graph))
    }
  }
})

test_that("a bad layout, or none for a huge graph, is refused", {
  for (layout in list(1:3, cbind(1:2, 0), cbind(1:3, NA), "circle")) {
    expect_error(
      plot_network(path_graph(3), c(1, 2, 1), layout = layout), "layout"
    )
  }
  huge <- star_graph(20001)
  expect_error(plot_network(huge, igraph::degree(huge)), "layout")
})

test_that("the key can take its labels from an attribute", {
  graph <- igraph::add_vertices(named_graph(path_graph(3)), 1, name = "d")
  igraph::V(graph)$town <- c("Ulm", NA, "Hof", "Aue")
  graph$layout <- data.frame(x = 1:4, y = 0)
  key <- function(ranking) {
    drawn_text(plot_network(graph, ranking, labels = "town"))
  }
  text <- key(c("b", "a"))
  expect_true(all(c("1: b", "2: Ulm") %in% text))
  expect_match(text, "2 pieces, from 2", all = FALSE)
  expect_true("1: Ulm - b" %in% key(igraph::E(graph)))
  expect_error(plot_network(graph, "a", labels = "city"), "`labels`")
})

test_that("nodes that share a label show their ids", {
  graph <- named_graph(path_graph(3))
  text <- drawn_text(plot_network(graph, c("c", "b"), labels = c(1, 2, 1)))
  expect_true(all(c("1: 1 (id c)", "2: 2") %in% text))
})

test_that("the members of a set get letters, not ranks", {
  graph <- named_graph(path_graph(8))
  text <- drawn_text(plot_network(graph, critical_set(graph, 2)))
  expect_setequal(grep(": ", text, value = TRUE), c("A: c", "B: f"))
})

test_that("names are cut only as far as the figure's width needs", {
  names <- c("Clapham Common", "Elephant and Castle", "Tottenham Court Road")
  graph <- named_graph(path_graph(3), names)
  plot <- plot_network(graph, igraph::E(graph))
  expect_true("1: Clapham Common - Elephant and Castle" %in% drawn_text(plot))
  expect_match(drawn_text(plot, width = 3.4), "1: Clap.*\\.\\.", all = FALSE)
})

test_that("x and y in degrees are drawn as a map, and other units are not", {
  ratio <- function(y) {
    graph <- igraph::set_vertex_attr(path_graph(3), "x", value = c(6, 9, 14))
    igraph::V(graph)$y <- y
    plot_network(graph, c(1, 2, 1), 1)$coordinates$ratio
  }
  expect_equal(ratio(c(57.9, 60, 62.1)), 2)
  for (y in list(c(0.1, 30, 80), 58:60, c(570.9, 600, 620.1))) {
    expect_equal(ratio(y), 1)
  }
})

test_that("arrows point along the arcs", {
  rows <- data.frame(from = c(1, 3), to = 2)
  ranking <- centrality_rank(rows, "in_degree", directed = TRUE)
  layers <- drawn_layers(plot_network(rows, ranking, 0, layout = cbind(1:3, 0)))
  expect_equal(layers[[2]]$xend, c(1.7, 2.3))
  expect_equal(sign(layers[[2]]$xend - layers[[2]]$x), c(1, -1))
})

test_that("nodes that never had supply are not drawn as lost", {
  graph <- igraph::add_vertices(path_graph(4), 1)
  supply <- outcome("supplied", sources = 1)
  expect_message(
    plot <- plot_network(graph, as_ranking(graph, order = 3), outcome = supply),
    "No source reaches 1 node", class = "eprank_message_unsupplied"
  )
  expect_identical(
    drawn_layers(plot)[[2]]$colour, piece_colours(c(1, 1, NA, 2, 0))
  )
  expect_match(squish(plot$labels$caption), "Grey: cut off already")
})
