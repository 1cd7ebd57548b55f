test_that("all that users can ask of strong components equals a recount", {
  withr::local_seed(1)
  local_quiet_noise()
  for (trial in seq_len(trials(6, 2))) {
    graph <- random_digraph(5 + trial %% 2 * 2, 8 + trial %% 2 * 10)
    scenario <- random_scenario(graph, c("links", "nodes")[1 + trial %% 2])
    expect_outcome(
      graph, scenario, "largest",
      function(gone) oracle_strong(graph, gone, scenario),
      total = sum(scenario$value %||% igraph::vcount(graph))
    )
  }
})

test_that("curves and damage equal igraph's recount on many kinds of graph", {
  withr::local_seed(2)
  for (graph in digraph_families(trials(40, 24))) {
    for (of in sample(c("nodes", "links"), trials(2, 1))) {
      scenario <- random_scenario(graph, of)
      adjacency <- as_adjacency(graph, directed = TRUE)
      resolved <- resolve_scenario(c(scenario, directed = TRUE), adjacency)
      items <- seq_len(count_items(adjacency, resolved))
      order <- sample(items, 0.8 * length(items))
      expect_equal(
        outcome_columns(adjacency, order, resolved, 1L, 1)$left,
        vapply(0:length(order), function(q) {
          oracle_strong(graph, order[seq_len(q)], scenario)
        }, 0)
      )
      free <- setdiff(items, scenario$protected)
      # Damage keeps 12 digits of the intact outcome, however small it is.
      intact <- oracle_strong(graph, integer(), scenario)
      left <- vapply(free, oracle_strong, 0, graph = graph, scenario = scenario)
      damage <- outcome_damage(adjacency, resolved, 1, NULL)$score[free]
      expect_lte(max(0, abs(intact - damage - left)), 1e-11 * intact)
    }
  }
})

test_that("with every arc both ways, curves and damage are the two-way ones", {
  withr::local_seed(3)
  local_quiet_noise()
  graph <- igraph::sample_gnm(300, 400)
  arcs <- both_ways(graph)
  value <- stats::runif(300)
  score <- stats::runif(300)
  expect_equal(
    attack_curve(arcs, score, value = value, protected = 1:9,
                 directed = TRUE)$left,
    attack_curve(graph, score, value = value, protected = 1:9)$left
  )
  damage <- function(...) {
    centrality_rank(..., "damage", outcome = "largest", value = value)$score
  }
  expect_equal(damage(arcs, directed = TRUE), damage(graph))
})

test_that("a long cycle needs no deep stack", {
  ring <- igraph::make_ring(1e5, directed = TRUE)
  curve <- attack_curve(ring, 1e5:1 / 2, directed = TRUE)
  expect_equal(curve$left[c(1, 2, 1e5, 1e5 + 1)], c(1e5, 1, 1, 0))
})

test_that("results speak of strongly connected components", {
  loops <- igraph::make_graph(c(1, 2, 2, 3, 3, 1, 3, 4, 4, 5, 5, 3))
  set <- critical_set(loops, 1, measure = "largest", directed = TRUE)
  expect_equal(set[c("nodes", "largest", "before", "pieces")], list(
    nodes = 3, largest = 1, before = c(largest = 5), pieces = rep(1, 4)
  ))
  expect_null(set$pairs)
  printed <- paste(utils::capture.output(set), collapse = " ")
  expect_match(printed, "4 strongly connected components; the largest 1 ")
  expect_no_match(printed, "cluster")
  # Only 1 -> 2 and 4 -> 5 are left.
  set <- critical_set(loops, 1, directed = TRUE)
  expect_equal(c(set$before[["pairs"]], set$pairs, set$left), c(20, 2, 2))
})
