links_left <- function(graph) igraph::ecount(graph)

test_that("connection outcomes and a function equal enumeration", {
  withr::local_seed(1)
  for (run in slow_runs(12, 2)) {
    graph <- igraph::sample_gnm(7, 7)
    scenario <- random_scenario(graph, c("nodes", "links")[1 + run %% 2])
    expect_outcome(
      graph, scenario, "largest", total = sum(scenario$value %||% 7),
      function(gone) oracle_largest(graph, gone, scenario)
    )
    expect_outcome(graph, scenario, "pairs", function(gone) {
      oracle_pairs(graph, gone, scenario)
    })
    wedges <- function(graph) sum(igraph::degree(graph)^2)
    expect_outcome(graph, scenario, wedges, function(gone) {
      wedges(graph_without(graph, gone, scenario))
    })
  }
})

test_that("an outcome is checked when it is made", {
  refused <- function(code, pattern) {
    expect_error(code, pattern, class = "eprank_error_argument")
  }
  refused(outcome("speed"), "\"largest\"")
  refused(outcome("function"), "\"largest\"")
  refused(outcome("largest", sources = 1), "no use for `sources`")
  refused(outcome("pairs", length = "km"), "`within`")
  refused(outcome("pairs", within = -1), "above 0")
  refused(outcome("pairs", weights = 1), "Unknown argument")
  refused(
    critical_set(path_graph(4), 1, measure = "pairs", outcome = "largest"),
    "not both"
  )
  expect_output(print(outcome("pairs")), "<outcome> connected pairs")
})

test_that("a function gets the graph's attributes and its repeated links", {
  rows <- data.frame(from = c("a", "b", "b"), to = c("b", "c", "c"), mw = 1:3)
  capacity <- function(graph) sum(igraph::E(graph)$mw)
  for (graph in list(rows, igraph::graph_from_data_frame(rows))) {
    damage <- suppressMessages(
      centrality_rank(graph, "damage", of = "links", outcome = capacity)
    )
    expect_equal(damage$score, c(1, 5, 5))
  }
})

test_that("a function that fails, or gives no number, is a clear error", {
  graph <- named_graph(path_graph(4))
  broken <- list(
    "failed on the intact" = function(g) stop("no {way}"),
    "gave <numeric> of length 4" = function(g) igraph::degree(g) + 0,
    "gave \"a\"" = function(g) "a",
    "gave NA without node \"a\"\\." = function(g) c(NA, 1)[length(g[1]) - 2]
  )
  for (said in names(broken)) {
    error <- expect_error(
      centrality_rank(graph, "damage", outcome = broken[[said]]),
      class = "eprank_error_outcome"
    )
    expect_match(squish(conditionMessage(error)), said)
  }
  expect_error(
    robustness(graph, 4:1 / 2, outcome = function(g) 0), "no share of it"
  )
  largest <- function(graph) max(igraph::components(graph)$csize)
  expect_equal(
    robustness(graph, 4:1 / 2, outcome = largest), robustness(graph, 4:1 / 2)
  )
})

test_that("a slow function is announced at the start", {
  slow <- function(graph) {
    Sys.sleep(0.02)
    1
  }
  said <- tryCatch(
    attack_rank(karate_graph(), outcome = slow), eprank_message_slow = identity
  )
  expect_match(conditionMessage(said), "Evaluating the outcome")
})

test_that("a result keeps its outcome, and its table asks for it again", {
  graph <- named_graph(barbell_graph(3, 2))
  ranking <- centrality_rank(graph, "degree", outcome = "pairs")
  own <- robustness(graph, igraph::degree(graph), outcome = "pairs")
  expect_equal(robustness(graph, ranking), own)
  expect_equal(
    robustness(graph, ranking, outcome = NULL),
    robustness(graph, igraph::degree(graph))
  )
  expect_output(print(ranking), "outcome = connected pairs")
  expect_error(robustness(graph, through_csv(ranking)), "`outcome` again")
  expect_equal(robustness(graph, through_csv(ranking), outcome = "pairs"), own)
  expect_named(
    summary(attack_curve(graph, ranking)),
    c("target", "q", "fraction", "left", "nodes")
  )
})

test_that("amounts and sets may be functions, for a list of networks", {
  networks <- list(path = path_graph(6), star = star_graph(5))
  comparison <- compare_rankings(
    networks, "degree", cost = igraph::degree, outcome = "pairs", baseline = 0,
    protected = function(graph) igraph::degree(graph) == 1
  )
  expect_equal(comparison$table$robustness, c(
    sum(2 * c(6, 3, 1, 0)) / 10 / 15, 0
  ))
  expect_error(
    attack_rank(path_graph(3), cost = function(g) stop("no")), "`cost` failed"
  )
})

test_that("one record adds an outcome to every function", {
  skip_unless_slow()
  local_record(
    add_outcome, "links", "Links left", about = "Counts the links.",
    evaluate = function(adjacency, scenario, sets) {
      ends <- adjacency_links(adjacency)
      vapply(sets, function(set) {
        if (scenario$of == "links") return(nrow(ends) - length(set))
        sum(!ends[, 1] %in% set & !ends[, 2] %in% set)
      }, 0)
    }
  )
  withr::local_seed(1)
  for (of in c("nodes", "links")) {
    graph <- igraph::sample_gnm(7, 8)
    scenario <- random_scenario(graph, of)
    expect_outcome(graph, scenario, "links", function(gone) {
      links_left(graph_without(graph, gone, scenario))
    })
  }
  graph <- karate_graph()
  hubs <- robustness(graph, igraph::degree(graph), outcome = links_left)
  comparison <- compare_rankings(
    graph, c("attack", "degree", "damage", "ep"), outcome = "links",
    effort = 0.05, seed = 1
  )
  expect_named(comparison$table, c("method", "robustness"))
  expect_equal(comparison$table$robustness[2:3], c(hubs, hubs))
  expect_lt(comparison$table$robustness[1], hubs)
  small <- list("degree", outcome = "links", repetitions = 2, seed = 1)
  studies <- list(
    do.call(protection_study, c(list(graph, shares = 0), small)),
    do.call(noise_study, c(list(graph, links = c(0, 5)), small)),
    do.call(model_study, c(list(list(karate = karate_graph)), small))
  )
  for (study in studies) expect_equal(study$robustness[1], hubs)
  others <- alternative_rankings(graph, 2, outcome = "links", seed = 1)
  expect_equal(others$robustness[[1]], robustness(graph, others$rankings[[1]]))
  # The smallest vertex cover of the karate club has 14 nodes.
  set <- critical_set(
    graph, target = 0, outcome = "links", effort = 0.1, seed = 1
  )
  expect_equal(c(set$cost, set$left), c(14, 0))
  expect_output(print(set), "Links left: 0 \\(from 78\\)")
  results <- c(studies, list(comparison, set, attack_curve(graph, set)))
  plots <- c(lapply(results, autoplot), list(plot_network(graph, set)))
  for (plot in plots) {
    expect_match(tolower(drawn_text(plot)), "links\\sleft", all = FALSE)
  }
})

test_that("a stored outcome finds its nodes and links in another order", {
  graph <- named_graph(path_graph(6))
  moved <- igraph::permute(graph, c(3, 1, 2, 6, 4, 5))
  outcomes <- list(
    outcome("supplied", sources = "a"), outcome("efficiency", length = 1:5)
  )
  for (asked in outcomes) {
    ranking <- centrality_rank(graph, "degree", outcome = asked)
    kept <- ranking$params$outcome
    expected <- robustness(graph, ranking)
    expect_equal(robustness(moved, ranking), expected)
    order <- top_nodes(ranking)
    expect_equal(robustness(moved, order, outcome = kept), expected)
    other <- named_graph(graph, LETTERS[1:6])
    expect_error(robustness(other, 6:1 / 2, outcome = kept), "not a\\s+vertex")
  }
})

test_that("the kind that is not removed stays out of a ranking's table", {
  web <- named_graph(path_graph(6))
  lost <- outcome("coextinction", primary = c("a", "c", "e"))
  ranking <- centrality_rank(web, "degree", outcome = lost)
  expect_identical(top_nodes(through_csv(ranking)), c("c", "e", "a"))
  expect_equal(
    robustness(web, ranking, outcome = NULL),
    robustness(web, top_nodes(as_ranking(web, order = ranking$order)))
  )
  expect_silent(suppressMessages(
    compare_rankings(web, list(own = as.data.frame(ranking)), outcome = lost),
    classes = "eprank_message_primary"
  ))
})
