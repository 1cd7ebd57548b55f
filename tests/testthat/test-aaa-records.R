local_new_records <- function(env = parent.frame()) {
  local_record(
    add_method, "leaves", "Leaves first", about = "Starts at the edge.",
    fun = function(adjacency, power) -diff(adjacency$offsets)^power,
    options = list(power = function(power = 1) check_number(power, 0, 9)),
    colour = "#123456", centrality = TRUE, env = env
  )
  local_record(
    add_measure, "cover", "Cover", "C", about = "The ends of links so far.",
    fun = function(adjacency, ranking, top) {
      ends <- cumsum(diff(adjacency$offsets)[ranking$order])
      list(
        summary = list(cover = ends[top]),
        curve = new_curve(ends, adjacency$nodes, first = 1L)
      )
    },
    options = list(top = function(top = 2) check_whole(top, 1)),
    column = "cover", value = "ends", axes = c("Taken", "Ends"),
    better = "higher", env = env
  )
}

test_that("one record each puts a method and a measure in a comparison", {
  skip_unless_slow()
  local_new_records()
  graph <- karate_graph()
  comparison <- compare_rankings(
    graph, c("leaves", "degree"), measures = c("cover", "attack"), power = 2,
    seed = 1
  )
  expect_identical(comparison$table$cover[1:2], c(1 + 2, 17 + 16))
  expect_identical(comparison$rankings$leaves$params, list(power = 2))
  expect_identical(summary(comparison)$method, c("degree", "random", "leaves"))
  expect_output(print(comparison), "Higher is better for cover")
  plot <- autoplot(comparison)
  expect_true(all(c("Leaves first (C = 3.00)", "Ends") %in% drawn_text(plot)))
  lines <- utils::tail(drawn_layers(plot), 1)[[1]]
  expect_equal(
    lines$y[lines$colour == "#123456"], cumsum(sort(igraph::degree(graph)))
  )
  expect_error(compare_rankings(graph, power = 10), "power")
  expect_error(compare_rankings(graph, powr = 1), "Unknown argument")
})

test_that("they are in rankings, studies, the lists and the report too", {
  skip_unless_slow()
  local_new_records()
  graph <- karate_graph()
  ranking <- centrality_rank(graph, "leaves", protected = 12)
  expect_identical(ranking$order[34], 12L)
  study <- noise_study(
    graph, "leaves", links = 0, measure = "cover", top = 1, repetitions = 2
  )
  expect_identical(study$cover, 1)
  expect_true("Cover C" %in% drawn_text(autoplot(study)))
  expect_true("leaves" %in% ranking_methods(graph)$method)
  page <- report_page(graph)
  expect_match(page_text(page), "has the highest C")
  expect_match(page_text(page), "Leaves first. Starts at the edge.")
})

test_that("what is affordable depends on the network's size", {
  methods <- ranking_methods(star_graph(1e5))
  expect_setequal(methods$method[!methods$affordable], c(
    "pinning", "collective_influence", "closeness", "harmonic", "betweenness",
    "eigenvector", "adaptive_betweenness", "weighted_betweenness",
    "weighted_closeness"
  ))
  expect_true(all(ranking_measures(path_graph(3))$affordable))
})
