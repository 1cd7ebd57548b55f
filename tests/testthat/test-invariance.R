# Seeded properties of every ranker, measure and finding.

runs <- slow_runs(3, 1)

quietly <- function(code) suppressMessages(suppressWarnings(code))

# Rows with repeats, one of them the other way round, and amounts with ties.
random_rows <- function(nodes, links) {
  ends <- igraph::as_edgelist(igraph::sample_gnm(nodes, links))
  ends <- rbind(ends, ends[1:3, ], ends[2, 2:1])
  ends <- ends[sample(nrow(ends)), ]
  data.frame(
    from = paste0("n", ends[, 1]), to = paste0("n", ends[, 2]),
    km = sample(5, nrow(ends), TRUE), p = sample(4, nrow(ends), TRUE) / 8,
    weight = sample(3, nrow(ends), TRUE)
  )
}

# Every method that applies, under every measure that does.
compare_all <- function(graph, of, ...) {
  applies <- function(table) table[[1]][table$links | of == "nodes"]
  quietly(compare_rankings(
    graph, setdiff(applies(ranking_methods()), "random"), of = of, ...,
    length = "km",
    measures = applies(ranking_measures()), baseline = 3, realizations = 20,
    samples = 50, effort = 0.1, seed = 1, threads = 1
  ))
}

orders_of <- function(comparison) {
  lapply(comparison$rankings, function(x) by_link(x)$order)
}

# A report's findings, less those that name its input or hold an amount.
unitless <- function(found) {
  found[c("title", "notes", "results")] <- found$attack$curve <- NULL
  strip <- function(x) {
    if (!is.list(x)) return(x)
    amounts <- c("cost", "value", "budget", "cuts_off", "before", "after")
    lapply(x[!names(x) %in% amounts], strip)
  }
  strip(found)
}

test_that("nothing changes with the unit of costs or values", {
  skip_unless_slow()
  for (run in runs) {
    withr::local_seed(run)
    graph <- igraph::sample_gnm(24, 34)
    igraph::E(graph)$km <- igraph::E(graph)$weight <- sample(5, 34, TRUE)
    value <- sample(0:5, 24, TRUE)
    costs <- list(nodes = sample(3:7, 24, TRUE), links = sample(3:7, 34, TRUE))
    answers <- function(money, worth) {
      by_kind <- Map(function(cost, of) {
        scenario <- list(of = of, cost = cost * money, value = value * worth)
        comparison <- do.call(compare_all, c(list(graph), scenario))
        curve <- attack_curve(graph, comparison$rankings$degree)
        goals <- list(list(12 * money), list(target = 0.25))
        sets <- lapply(goals, function(goal) {
          asked <- list(graph, seed = 1, effort = 0.1)
          do.call(critical_set, c(asked, goal, scenario))
        })
        list(
          orders_of(comparison), comparison$table, comparison$attack_curves,
          summary(curve, targets = 1:sum(value) / sum(value))$q,
          lapply(sets, function(set) set$ranking$order)
        )
      }, costs, names(costs))
      c(by_kind, unitless(findings_of(
        graph, cost = costs$nodes * money, link_cost = costs$links * money,
        value = value * worth, limits = list(realizations = 20)
      )))
    }
    units <- sample(c(0.1, 1 / 3, 1e-9, 1e12, pi), 2)
    expect_equal(answers(units[1], units[2]), answers(1, 1))
  }
})

test_that("adaptive betweenness of links is the same in tenths", {
  order <- function(value) {
    centrality_rank(
      karate_graph(), "adaptive_betweenness", of = "links", value = value
    )$order
  }
  expect_identical(order(1:34 / 10), order(1:34))
  expect_identical(
    order(1:34)[1], which.max(igraph::edge_betweenness(karate_graph()))
  )
})

test_that("a path, a data frame and a multigraph give the same answers", {
  skip_unless_slow()
  for (run in runs) {
    withr::local_seed(run)
    rows <- random_rows(14, 20)
    path <- withr::local_tempfile(fileext = ".csv")
    utils::write.csv(rows, path, row.names = FALSE)
    merged <- quietly(read_network(path, attributes = TRUE))
    forms <- list(
      rows, merged,
      quietly(read_network(path, attributes = TRUE, repeats = "keep")),
      igraph::graph_from_data_frame(rows, FALSE, igraph::V(merged)$name)
    )
    answers <- lapply(forms, function(graph) {
      nodes <- compare_all(graph, "nodes", probability = "p")
      links <- compare_all(graph, "links", cost = "km")
      list(nodes$table, links$table, orders_of(nodes), orders_of(links))
    })
    for (answer in answers[-1]) expect_equal(answer, answers[[1]])
    found <- lapply(c(list(path), forms[c(1, 4)]), function(graph) {
      found <- findings_of(graph, link_cost = "km", probability = "p")
      # An undirected igraph does not keep which end of a link came first.
      cuts <- found$halving$links
      found$halving$links[c("labels", "members")] <- NULL
      found$failures$links$label <- NULL
      list(unitless(found), cuts$cost, cuts$members$cost)
    })
    for (one in found[-1]) expect_equal(one, found[[1]])
  }
})

test_that("measures do not change when the nodes are relabelled", {
  for (run in runs) {
    withr::local_seed(run)
    graph <- named_graph(igraph::sample_gnm(12, 18))
    # One long cycle, so that it is not its own inverse.
    cycle <- sample(12)
    places <- replace(cycle, cycle, c(cycle[-1], cycle[1]))
    edges <- igraph::as_data_frame(graph)[sample(18), ]
    moved <- igraph::graph_from_data_frame(edges, FALSE, letters[order(places)])
    for (of in c("nodes", "links")) {
      ranking <- do.call(
        attack_rank, c(list(graph, effort = 0.1), random_scenario(graph, of))
      )
      answers <- function(graph, ranking) {
        curve <- attack_curve(graph, ranking)
        # The failed attacks on what is protected come last, in any order.
        real <- !(curve[["protected"]] %||% FALSE)
        list(
          robustness(graph, ranking), curve[c("size", "pairs")],
          curve$cost[real], summary(curve)$q
        )
      }
      expect_equal(answers(moved, ranking), answers(graph, ranking))
      if (of == "links" && any(igraph::degree(graph) == 0)) next
      table <- through_csv(ranking)
      expect_equal(answers(moved, table), answers(graph, ranking))
    }
    # Chances of 0 and 1 make the samples alike, however links are numbered.
    ranking <- quietly(spreading_rank(graph, sample(rep(0:1, c(11, 7)))))
    answers <- function(graph) {
      quietly(list(
        compare_rankings(
          graph, ranking, measures = ranking_measures()$measure, baseline = 0
        )$table,
        seeding_curve(graph, ranking)$reach,
        immunisation_curve(graph, ranking)$outbreak,
        pinning_curve(graph, ranking)$eigenvalue, network_summary(graph)
      ))
    }
    expect_equal(answers(moved), answers(graph))
  }
})
