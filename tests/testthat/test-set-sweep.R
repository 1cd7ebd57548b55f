# critical_set() where searches are prone to fail, and against plain methods.

# More effort never gives a worse set, so a low one speaks for the default too.
asked <- function(graph, goal, scenario = list(), effort = 0.1) {
  adjacency <- as_adjacency(graph)
  scenario <- resolve_scenario(
    utils::modifyList(list(of = "nodes"), scenario), adjacency
  )
  params <- c(
    check_goal(goal$budget, goal$target, goal$measure),
    list(effort = effort, restarts = 4, seed = 1)
  )
  new_question(adjacency, scenario, params)
}

# The search alone, as enumeration would take over for the smallest budgets.
searched <- function(..., order = NULL) {
  question <- asked(...)
  search_sets(question, order %||% starting_order(question, NULL), NULL, FALSE)
}

# Runs a test with the plain starts, and again without them.
test_both_ways <- function(title, code) {
  code <- substitute(code)
  for (floor in 1:0) {
    withr::local_options(eprank.tuning = c(critical.floor = floor))
    label <- paste0(title, if (floor == 0) ", with no floor")
    eval(bquote(test_that(.(label), .(code))), parent.frame())
  }
}

links <- list(of = "links")

test_both_ways("links are cut round the corner of a lattice", {
  graph <- igraph::make_lattice(c(10, 10))
  # The corner that k links cut off has floor(k^2 / 4) nodes.
  for (budget in c(4, 8)) {
    corner <- budget^2 %/% 4
    found <- searched(graph, list(budget = budget), links)
    expect_equal(found$outcome[["pairs"]], 4950 - corner * (100 - corner))
    found <- searched(graph, list(budget = budget, measure = "largest"), links)
    expect_equal(found$outcome[["largest"]], 100 - corner)
  }
})

test_both_ways("links cut nodes off a clique", {
  graph <- igraph::make_full_graph(15)
  for (off in 1:3) {
    budget <- sum(15 - seq_len(off))
    found <- searched(graph, list(budget = budget), links)
    expect_equal(found$outcome[["pairs"]], choose(15 - off, 2))
    found <- searched(graph, list(budget = budget, measure = "largest"), links)
    expect_equal(found$outcome[["largest"]], 15 - off)
  }
})

test_both_ways("links cut nodes off regular and small-world graphs", {
  withr::local_seed(1)
  for (family in sweep_families[c("regular", "small_world")]) {
    graph <- igraph::simplify(family(100))
    board <- new_board(graph, links)
    cheapest <- cut_off_groups(board, board$value)
    for (measure in c("pairs", "largest")) {
      goal <- list(budget = 10, measure = measure)
      expect_lte(
        searched(graph, goal, links)$outcome[[measure]],
        plain_score(cheapest, board, goal)
      )
    }
  }
})

test_both_ways("links cut nodes off dense real networks", {
  skip_unless_slow()
  skip_without("igraphdata")
  for (name in c("UKfaculty", "macaque")) {
    data <- new.env()
    utils::data(list = name, package = "igraphdata", envir = data)
    ends <- igraph::as_edgelist(igraph::upgrade_graph(data[[name]]), FALSE)
    graph <- igraph::simplify(igraph::make_graph(t(ends), directed = FALSE))
    board <- new_board(graph, links)
    cheapest <- cut_off_groups(board, board$value)
    for (budget in c(10, 25)) {
      goal <- list(budget = budget, measure = "pairs")
      expect_lte(
        searched(graph, goal, links)$outcome[["pairs"]],
        plain_score(cheapest, board, goal)
      )
    }
  }
})

test_both_ways("protected nodes that hold all the value are cut off", {
  graph <- igraph::make_lattice(c(12, 12))
  # Each is far from the others and from the edge, so it takes four nodes.
  held <- c(40, 45, 100, 105)
  scenario <- list(protected = held, value = tabulate(held, 144))
  found <- searched(graph, list(budget = 4), scenario)
  expect_equal(found$outcome[["pairs"]], 3)
  found <- searched(graph, list(budget = 8, measure = "largest"), scenario)
  expect_equal(found$outcome[["largest"]], 2)
})

test_both_ways("a ring is cut into equal arcs", {
  graph <- igraph::make_ring(if (is_slow()) 2000 else 400)
  for (of in c("nodes", "links")) {
    found <- searched(graph, list(target = 0.1), list(of = of), effort = 0.01)
    expect_equal(found$outcome[["cost"]], 10)
    goal <- list(budget = 20, measure = "largest")
    found <- searched(graph, goal, list(of = of), effort = 0.01)
    expect_equal(
      found$outcome[["largest"]], igraph::vcount(graph) / 20 - (of == "nodes")
    )
  }
})

test_both_ways("a dense network comes near its published result", {
  skip_unless_slow()
  ends <- utils::read.table(data_file("records", "EU_flights.edges"))
  graph <- igraph::make_graph(t(ends), 1191, directed = FALSE)
  expect_lte(critical_set(graph, 119, seed = 1)$pairs, 1.005 * 348268)
})

test_that("the floor alone matches the plain methods, where nothing ties", {
  withr::local_seed(2)
  for (of in c("nodes", "links")) {
    graph <- igraph::sample_gnm(40, 60)
    cost <- stats::rlnorm(if (of == "links") 60 else 40)
    scenario <- list(of = of, cost = cost, value = stats::rlnorm(40))
    board <- new_board(graph, scenario)
    methods <- plain_methods(board)
    methods <- methods[c("degree_over_cost", "value_over_cost", "cheapest")]
    for (goal in sweep_goals(board)) {
      # A poor order, and no time to improve on it.
      found <- searched(graph, goal, scenario, 1e-6, order = order(-cost))
      plain <- min(vapply(methods, plain_score, 0, board, goal))
      expect_lte(found$outcome[[goal$measure %||% "cost"]], plain * (1 + 1e-12))
    }
  }
})

test_that("the search is never worse than a plain method", {
  for (case in sweep_cases(if (is_slow()) 60 else 2)) {
    drawn <- sweep_case(case, 50)
    board <- new_board(drawn$graph, drawn$scenario)
    methods <- plain_methods(board)
    goals <- sweep_goals(board)
    order <- starting_order(asked(drawn$graph, goals[[1]], drawn$scenario), 1)
    for (goal in goals) {
      found <- searched(drawn$graph, goal, drawn$scenario, order = order)
      result <- board_result(board, found$items)
      label <- paste(case$label, toString(goal))
      expect_true(all(found$items %in% board$free), label = label)
      within <- c(
        result[["cost"]] / goal$budget,
        result[["largest"]] / (goal$target * sum(board$value))
      )
      expect_lte(within, 1 + 1e-14, label = label)
      plain <- min(vapply(methods, plain_score, 0, board, goal))
      expect_lte(
        result[[goal$measure %||% "cost"]], plain * (1 + 1e-12), label = label
      )
    }
  }
})
