# A food web of the niche model (Williams and Martinez 2000): each species eats
# those in one range of sizes. It can have cycles.
niche_web <- function(species, connectance = 0.12) {
  size <- sort(stats::runif(species))
  range <- size * stats::rbeta(species, 1, 1 / (2 * connectance) - 1)
  range[1] <- 0
  centre <- stats::runif(species, range / 2, size)
  eaten <- abs(outer(size, centre, "-")) < rep(range / 2, each = species)
  igraph::graph_from_adjacency_matrix(eaten * 1, diag = FALSE)
}

meadow <- data.frame(
  from = c("grass", "clover", "clover", "hare", "vole", "fox"),
  to = c("hare", "hare", "vole", "fox", "owl", "fox")
)

test_that("values, curves and damage along arcs equal delete-and-recount", {
  for_small_cases("supplied", 25, 4, 20, directed = TRUE, function(case, ...) {
    expect_supply_recounted(case)
  })
})

test_that("the searches along arcs equal enumeration", {
  for_small_cases("supplied", 10, 6, 50, function(case, label) {
    expect_enumerated(case, supply_evaluate, supply_order, supply_set, label)
  }, directed = TRUE)
  for_small_cases("supplied", 6, 2, 5, expect_public_outcome, directed = TRUE)
})

test_that("on food webs the searches are no worse than plain methods", {
  skip_unless_slow()
  for (seed in 1:4) {
    withr::local_seed(seed)
    case <- outcome_case(niche_web(30), "supplied")
    case$scenario$outcome$sources <-
      which(igraph::degree(case$graph, mode = "in") == 0)
    expect_beats_plain(
      case, supply_evaluate, supply_order, supply_set, paste("seed", seed)
    )
  }
})

test_that("arcs both ways supply what two-way links do", {
  for_small_cases("supplied", 25, 2, 8, function(case, label) {
    both_ways <- igraph::graph_from_adjacency_matrix(
      igraph::as_adjacency_matrix(case$graph)
    )
    supply <- do.call(outcome, case$scenario$outcome)
    score <- stats::runif(case$adjacency$nodes)
    expect_equal(
      attack_curve(both_ways, score, outcome = supply, directed = TRUE)$left,
      attack_curve(case$graph, score, outcome = supply)$left
    )
  })
})

test_that("the sources are the nodes with no arc coming in, loops aside", {
  web <- igraph::graph_from_data_frame(rbind(meadow, c("grass", "grass")))
  said <- expect_message(
    attack <- attack_rank(web, outcome = "supplied", directed = TRUE, seed = 1),
    "2 nodes with no arc coming in", class = "eprank_message_sources"
  )
  expect_identical(igraph::V(web)$name[said$sources], c("grass", "clover"))
  expect_identical(top_nodes(attack, 2), c("clover", "grass"))
  # The result keeps its sources, so they are named only once.
  expect_no_message(
    curve <- attack_curve(web, attack), class = "eprank_message_sources"
  )
  expect_equal(curve$left, c(6, 3, 0, 0, 0, 0, 0))
})

test_that("a species that loses its prey does not become a source", {
  curve <- suppressMessages(attack_curve(
    meadow, c("hare", "vole"), outcome = "supplied", directed = TRUE
  ))
  expect_equal(curve$left[1:3], c(6, 4, 2))
})

test_that("sources that are given replace the default", {
  from_hare <- outcome("supplied", sources = "hare")
  expect_no_message(
    damage <- centrality_rank(
      meadow, "damage", outcome = from_hare, directed = TRUE
    ),
    class = "eprank_message_sources"
  )
  expect_equal(damage$score[c("hare", "fox", "grass")], c(2, 1, 0),
               ignore_attr = TRUE)
})

test_that("supply without sources is refused where there is no default", {
  ring <- igraph::make_ring(4, directed = TRUE)
  expect_error(
    attack_rank(ring, outcome = "supplied", directed = TRUE),
    "no node without an arc coming in", class = "eprank_error"
  )
  expect_error(
    attack_rank(igraph::make_ring(4), outcome = "supplied"), "directed = TRUE",
    class = "eprank_error"
  )
})

test_that("the nodes that no arcs lead to are drawn as lost", {
  chain <- as_adjacency(igraph::make_graph(c(1, 2, 2, 3, 4, 3, 3, 5)),
                        directed = TRUE)
  lost <- outcome_record(list(name = "supplied"), directed = TRUE)$lost
  scenario <- list(
    of = "nodes", outcome = list(name = "supplied", sources = c(1L, 4L))
  )
  expect_identical(which(lost(chain, scenario, 1L)), 1:2)
  expect_identical(which(lost(chain, scenario, 3L)), c(3L, 5L))
})
