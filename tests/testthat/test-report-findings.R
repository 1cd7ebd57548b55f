# Every number of the report, against delete-and-recount or enumeration.

cases <- lapply(slow_runs(8, 2), function(run) {
  case <- report_case(run)
  case$found <- do.call(findings_of, c(list(case$graph), case$asked))
  case$total <- sum(case$nodes$value %||% 10)
  case$names <- igraph::V(case$graph)$name
  case
})

items_named <- function(case, labels, of = "nodes") {
  if (of == "nodes") {
    return(match(labels, case$names))
  }
  ends <- igraph::as_edgelist(case$graph)
  match(labels, paste(ends[, 1], ends[, 2], sep = " to "))
}

# The cost, largest piece and pairs of every set that can be removed.
every_set <- function(case, of) {
  scenario <- case[[of]]
  cost <- oracle_costs(case$graph, scenario)
  sets <- all_subsets(setdiff(seq_along(cost), scenario$protected))
  clusters <- lapply(sets, function(set) {
    vapply(oracle_clusters(case$graph, set, scenario), sum, 0)
  })
  data.frame(
    cost = vapply(sets, function(set) sum(cost[set]), 0),
    largest = vapply(clusters, max, 0, 0)
  )
}

shares_after <- function(case, order) {
  vapply(0:length(order), function(q) {
    gone <- setdiff(order[seq_len(q)], case$nodes$protected)
    oracle_largest(case$graph, gone, case$nodes) / case$total
  }, 0)
}

test_that("the summary and the scenario are the network's", {
  for (case in cases) {
    found <- case$found
    graph <- case$graph
    degree <- igraph::degree(graph)
    sizes <- igraph::components(graph)$csize
    expect_equal(unname(unlist(found$network)), c(
      10, igraph::ecount(graph), mean(degree), max(degree),
      igraph::transitivity(graph, "localaverage", isolates = "zero"),
      igraph::assortativity_degree(graph), length(sizes), max(sizes)
    ))
    expect_equal(found$intact, shares_after(case, integer()))
    expect_equal(found$scenario$piece, found$intact)
    expect_equal(found$scenario[1:4], list(
      protected = length(case$nodes$protected),
      cost = !is.null(case$nodes$cost), link_cost = !is.null(case$links$cost),
      value = !is.null(case$nodes$value)
    ))
  }
})

test_that("what halves the network is the cheapest of all sets", {
  for (case in cases) {
    for (of in c("nodes", "links")) {
      sets <- every_set(case, of)
      halves <- sets[sets$largest <= sets$largest[1] / 2 * (1 + 1e-13), ]
      team <- case$found$halving[[of]]
      expect_identical(is.null(team), nrow(halves) == 0)
      if (is.null(team)) next
      gone <- items_named(case, team$labels, of)
      cost <- oracle_costs(case$graph, case[[of]])
      expect_equal(team$cost %||% team$count, min(halves$cost))
      expect_equal(sum(cost[gone]), min(halves$cost))
      expect_equal(team$count, length(gone))
      expect_equal(
        team$share, oracle_largest(case$graph, gone, case[[of]]) / case$total
      )
      expect_identical(team$members$label, head(team$labels, 4))
      expect_equal(team$members$cost, head(case[[of]]$cost[gone], 4))
    }
  }
})

test_that("without a search, it is the top of the best order", {
  for (case in cases[1:2]) {
    case$asked["parts"] <- list(NULL)
    found <- do.call(findings_of, c(list(case$graph), case$asked))
    order <- found$results$attack$order
    shares <- shares_after(case, order)
    steps <- which(shares <= shares[1] / 2)[1] - 1
    expect_identical(found$halving$nodes$labels, case$names[head(order, steps)])
    expect_equal(found$halving$nodes$share, shares[steps + 1])
    spent <- cumsum(oracle_costs(case$graph, case$nodes)[order])
    bought <- sum(spent <= found$lead$budget)
    expect_identical(found$lead$loss$labels, case$names[head(order, bought)])
    lost <- 1 - shares[bought + 1] / shares[1]
    expect_equal(found$lead$loss$effect$lost, lost)
    expect_identical(found$lead$protect$labels, found$lead$loss$labels)
  }
})

test_that("random removal is the mean of the baseline's orders", {
  for (case in cases) {
    runs <- lapply(derive_seeds(7, 20), function(seed) {
      order <- centrality_rank(
        case$graph, "random", protected = case$nodes$protected, seed = seed
      )$order
      shares <- shares_after(case, order)
      cost <- oracle_costs(case$graph, case$nodes)[order]
      c(
        which(shares <= shares[1] / 2)[1] - 1,
        stats::weighted.mean(shares[-1], cost)
      )
    })
    found <- case$found
    expect_equal(
      c(found$halving_at_random, found$measures$attack$values[["random"]]),
      rowMeans(do.call(cbind, runs))
    )
  }
})

test_that("the worst single failure separates the most pairs", {
  for (case in cases) {
    for (of in c("nodes", "links")) {
      graph <- case$graph
      value <- case$nodes$value %||% rep(1, 10)
      joined <- is.finite(igraph::distances(graph))
      free <- seq_along(oracle_costs(graph, case[[of]]))
      free <- setdiff(free, case[[of]]$protected)
      effects <- vapply(free, function(item) {
        lost <- if (of == "links") item else igraph::incident(graph, item)
        home <- if (of == "links") igraph::ends(graph, item, FALSE)[1] else item
        if (of == "nodes") value[item] <- 0
        after <- is.finite(igraph::distances(igraph::delete_edges(graph, lost)))
        value <- value * joined[home, ]
        remnant <- which.max(after %*% value)
        c(sum(outer(value, value)[!after]), sum(value[!after[remnant, ]]))
      }, c(0, 0))
      worst <- case$found$failures[[of]]
      expect_identical(is.null(worst), max(effects[1, ]) == 0)
      if (is.null(worst)) next
      own <- effects[, match(items_named(case, worst$label, of), free)]
      expect_equal(own[1], max(effects[1, ]))
      expect_equal(c(worst$cuts_off, worst$share), own[2] / c(1, case$total))
    }
  }
})

test_that("the critical set is the best within its budget", {
  for (case in cases) {
    scenario <- case$nodes
    cost <- oracle_costs(case$graph, scenario)
    free <- setdiff(1:10, scenario$protected)
    set <- case$found$critical
    expect_equal(set$budget, mean(cost[free]))
    sets <- Filter(
      function(set) sum(cost[set]) <= mean(cost[free]) * (1 + 1e-13),
      all_subsets(free)
    )
    pairs <- vapply(sets, oracle_pairs, 0, graph = case$graph, scenario)
    expect_equal(set$effect$lost, (pairs[1] - min(pairs)) / pairs[1])
    gone <- items_named(case, set$labels)
    expect_equal(oracle_pairs(case$graph, gone, scenario), min(pairs))
    expect_equal(set$share, utils::tail(shares_after(case, gone), 1))
    expect_length(oracle_clusters(case$graph, gone, scenario), set$pieces)
    expect_equal(
      set$members$links, head(igraph::degree(case$graph)[gone], 4),
      ignore_attr = TRUE
    )
  }
  ring <- findings_of(igraph::make_ring(6), budget = 2, parts = "critical")
  expect_equal(ring$critical$sets, 3)
  expect_equal(ring$critical$members$chosen, c(1, 1) / 3)
})

test_that("the advice is the best of all guards, against all attacks", {
  for (case in cases) {
    scenario <- case$nodes
    lead <- case$found$lead
    cost <- oracle_costs(case$graph, scenario)
    free <- setdiff(1:10, scenario$protected)
    sets <- Filter(
      function(set) sum(cost[set]) <= lead$budget * (1 + 1e-13),
      all_subsets(free)
    )
    pairs <- vapply(sets, oracle_pairs, 0, graph = case$graph, scenario)
    worst <- function(guard) min(pairs[!vapply(sets, `%in%`, NA, x = guard)])
    guard <- items_named(case, lead$protect$labels)
    expect_equal(worst(guard), max(vapply(free, worst, 0)))
    expect_equal(lead$protect$effect$lost, 1 - worst(guard) / pairs[1])
    expect_equal(lead$loss$effect[c("before", "after")], list(
      before = pairs[1], after = min(pairs)
    ))
    expect_identical(lead$loss$labels, case$found$critical$labels)
    results <- case$found$results
    expect_equal(unlist(lead$overlap), 0 + c(
      loss = lead$protect$labels %in% lead$loss$labels,
      order = lead$protect$labels == top_nodes(results$attack, 1),
      ep = lead$protect$labels == top_nodes(results$ep, 1)
    ))
    table <- case$found$table
    expect_identical(table$name[table$protect_first], lead$protect$labels)
  }
})

test_that("with an outcome or direction, the findings are of that question", {
  withr::local_seed(3)
  graph <- random_digraph(9, 18)
  value <- sample(9)
  distances <- function(gone, of, mode) {
    lost <- if (of == "links") gone else igraph::E(graph)[.inc(gone)]
    apart <- igraph::distances(igraph::delete_edges(graph, lost), mode = mode)
    if (of == "nodes") apart[gone, ] <- apart[, gone] <- Inf
    apart
  }
  pairs <- outer(value, value) * (1 - diag(9))
  questions <- list(
    list(directed = TRUE, left = function(apart) sum(pairs[is.finite(apart)])),
    list(
      directed = TRUE, outcome = outcome("supplied", sources = 1:2),
      left = function(apart) sum(value[colSums(is.finite(apart[1:2, ])) > 0])
    ),
    list(
      directed = FALSE, outcome = "efficiency",
      left = function(apart) sum(pairs / pmax(apart, 1)) / sum(pairs)
    )
  )
  for (question in questions) {
    found <- findings_of(
      graph, value = value, budget = 2, outcome = question$outcome,
      directed = question$directed, appendix = FALSE
    )
    mode <- if (question$directed) "out" else "all"
    left <- function(gone, of = "nodes") {
      question$left(distances(gone, of, mode))
    }
    twos <- utils::combn(9, 2, simplify = FALSE)
    after <- vapply(twos, left, 0)
    worst <- function(guard) {
      min(after[!vapply(twos, function(set) any(set %in% guard), NA)])
    }
    lead <- found$lead
    expect_equal(lead$loss$effect$before, left(integer()))
    expect_equal(lead$loss$effect$after, min(after))
    expect_equal(left(as.integer(lead$loss$labels)), min(after))
    expect_equal(lead$protect$effect$after, max(vapply(twos, worst, 0)))
    expect_equal(found$failures$nodes$effect$after, min(vapply(1:9, left, 0)))
    if (question$directed) {
      expect_equal(
        found$failures$links$effect$after, min(vapply(1:18, left, 0, "links"))
      )
    }
    expect_null(found$spreading)
  }
})

test_that("labels, plurals and parallel links are the user's", {
  rows <- data.frame(from = c(1, 2, 3, 2, 3), to = c(2, 3, 2, 3, 4))
  found <- findings_of(
    rows, labels = c("North", "Mill", "Mill", NA), appendix = FALSE,
    nouns = c(node = "bus", link = "tie"), parts = "links"
  )
  expect_setequal(
    found$vital$label, c("North", "Mill (id 2)", "Mill (id 3)", "4")
  )
  expect_identical(found$title, "Vital buses of a network")
  expect_equal(found$network[c("links", "rows")], list(links = 3, rows = 5))
  expect_equal(found$failures$links$parallel, 3)
  expect_equal(found$halving$links$rows, 3)
  both_ways <- data.frame(from = c(1:3, 2:4), to = c(2:4, 1:3))
  merged <- suppressMessages(as_simple_graph(both_ways, attributes = TRUE))
  for (graph in list(both_ways, merged)) {
    adjacency <- as_adjacency(graph, report = FALSE)
    expect_equal(parallel_counts(adjacency), c(1, 1, 1))
  }
  expect_identical(
    unname(vapply(c("species", "person", "city", "day"), plural, "")),
    c("species", "people", "cities", "days")
  )
  expect_error(findings_of(rows, nouns = c(vertex = "bus")), "`nouns`")
  expect_error(findings_of(rows, units = 3), "`units`")
  expect_error(
    findings_of(rows, directed = TRUE, parts = "pinning"),
    class = "eprank_error_direction"
  )
})

test_that("the steps and targets are those of the best order", {
  for (case in cases) {
    found <- case$found
    order <- found$results$attack$order
    shares <- shares_after(case, order)
    spent <- cumsum(case$nodes$cost[order])
    expect_equal(found$attack$steps$label, case$names[order[1:4]])
    expect_equal(found$attack$steps$share, shares[2:5])
    expect_equal(found$attack$steps$cost, if (length(spent)) spent[1:4])
    steps <- c(which(shares <= 0.5)[1], which(shares <= 0.1)[1]) - 1
    met <- found$attack$targets
    expect_equal(met$target, c(0.5, 0.1))
    expect_equal(c(met$count, met$fraction), c(steps, steps / 10))
    expect_equal(met[["cost"]], if (length(spent)) c(0, spent)[steps + 1])
    expect_equal(
      found$measures$attack$values[[found$results$attack$method]],
      oracle_best_area(case$graph, case$nodes)
    )
    expect_equal(found$table$attack_rank, match(found$table$node, order))
  }
})

test_that("each ranking's R and P equal a recount, and the lowest wins", {
  for (case in cases) {
    measures <- case$found$measures
    rankings <- case$found$results$comparisons$attack$rankings
    cost <- oracle_costs(case$graph, case$nodes)
    laplacian <- as.matrix(igraph::laplacian_matrix(case$graph))
    piece <- igraph::components(case$graph)$membership
    for (method in names(rankings)) {
      order <- rankings[[method]]$order
      expect_equal(
        measures$attack$values[[method]],
        stats::weighted.mean(shares_after(case, order)[-1], cost[order])
      )
      pinned <- vapply(1:3, function(q) {
        values <- eigen(laplacian[-order[1:q], -order[1:q]])$values
        c(1 / min(values[values > 1e-9]), mean(!piece %in% piece[order[1:q]]))
      }, c(0, 0))
      expect_equal(rowMeans(pinned), c(
        measures$pinning$values[[method]],
        measures$pinning$handicaps[[method]] %||% 0
      ))
    }
    best <- which.min(measures$attack$values[names(rankings)])
    title <- records$method[[names(best)]]$title
    expect_identical(measures$attack$winner, title)
    expect_identical(measures$attack$starts, top_nodes(rankings[[best]], 5))
    expect_identical(is.null(measures$pinning$caveat), max(piece) == 1)
  }
})

test_that("the vital nodes are EP's, with the ranks that they could take", {
  for (case in cases) {
    ranking <- ep_rank(
      case$graph, protected = case$nodes$protected, value = case$nodes$value,
      seed = 7
    )
    vital <- case$found$vital
    expect_equal(vital[c("rank", "label", "score", "se")], head(
      as.data.frame(ranking)[c("rank", "name", "score", "se")], 4
    ), ignore_attr = TRUE)
    expect_equal(vital$links, unname(igraph::degree(case$graph, vital$label)))
    free <- top_nodes(ranking, Inf)
    place <- function(node, way, ties) {
      signs <- ifelse(case$names == node, way, -way)
      moved <- ranking$score + signs * 2 * ranking$se
      rank(-moved[free], ties.method = ties)[[node]]
    }
    expect_equal(vital$best, unname(sapply(vital$label, place, 1, "min")))
    expect_equal(vital$worst, unname(sapply(vital$label, place, -1, "max")))
  }
})

test_that("spreading agrees with enumeration, and the budget is the doses", {
  # The hub spreads most, but the link 8-9 is certain and is better cut.
  graph <- igraph::make_graph(
    c(rbind(1, 2:7), 7, 8, 8, 9, 9, 10, 10, 11, 2, 3), directed = FALSE
  )
  chance <- c(rep(0.15, 6), 0.3, 1, 1, 0.9, 0.5)
  found <- findings_of(graph, probability = chance, parts = NULL, budget = 2)
  spread <- found$spreading
  outcomes <- all_outcomes(graph, chance)
  outbreak <- function(immune) {
    left <- all_outcomes(graph, chance, immune)
    exact_moments(left, rowMeans(sapply(1:11, reached, outcomes = left)))
  }
  alone <- sapply(1:11, function(node) {
    exact_moments(outcomes, reached(outcomes, node))
  })
  expect_equal(spread$scores, alone["mean", ], tolerance = 0.04)
  expect_identical(spread$furthest, max(spread$scores))
  expect_equal(found$table$spreading_score, spread$scores[found$table$node])
  expect_equal(spread$unchecked, outbreak(NULL)[["mean"]], tolerance = 0.04)
  twos <- utils::combn(11, 2, simplify = FALSE)
  least <- min(vapply(twos, function(set) outbreak(set)[["mean"]], 0))
  immune <- as.integer(spread$nodes$immune)
  expect_equal(outbreak(immune)[["mean"]], least, tolerance = 0.01)
  expect_equal(spread$shielded, least, tolerance = 0.04)
  expect_equal(as.list(spread$nodes[1:2]), lapply(list(
    spreader = spreading_rank(graph, chance, seed = 7),
    seed = seeding_rank(graph, chance, n = 2, seed = 7)
  ), function(ranking) as.character(top_nodes(ranking, 2))))
})

test_that("a file, its table and its multigraph have the same findings", {
  lines <- c("from,to,p,km", "a,b,1,5", "b,c,0,1", "b,c,1,100", "c,d,1,5")
  rows <- utils::read.csv(text = lines)
  path <- local_network_file(lines, "csv")
  forms <- list(
    list(path), list(rows), list(igraph::graph_from_data_frame(rows, FALSE)),
    list(rows, nodes = data.frame(id = letters[1:4])),
    list(read_text(lines, attributes = TRUE))
  )
  for (form in forms) {
    found <- do.call(findings_of, c(form, probability = "p", link_cost = "km"))
    expect_equal(found$halving$links$cost, 10)
    expect_equal(found$spreading$unchecked, 4)
  }
  for (cost in list(rows$km, c(5, 101, 5))) {
    expect_equal(findings_of(path, link_cost = cost)$halving$links$cost, 10)
  }
})
