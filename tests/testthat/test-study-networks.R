test_that("every R is that of a direct call with the same order", {
  two_way <- random_networks(2)
  cases <- list(
    list(two_way, "degree"),
    list(two_way, "random", outcome = "efficiency"),
    list(two_way, "adaptive_degree", protected = function(g) 1:2),
    list(two_way, "degree", of = "links", cost = function(g) 1 + 1:20 %% 3),
    list(two_way, "adaptive_betweenness", of = "links"),
    list(two_way, igraph::count_triangles, value = igraph::degree),
    list(random_networks(2, directed = TRUE), "adaptive_degree",
         directed = TRUE, outcome = "pairs"),
    list(list(a = random_web()), "degree",
         outcome = outcome("coextinction", primary = "type"))
  )
  for (case in cases) {
    found <- suppressMessages(
      do.call(compare_networks, c(case, repetitions = 3, seed = 1))
    )
    parts <- case[-(1:2)]
    for (name in names(case[[1]])) {
      graph <- case[[1]][[name]]
      measure <- function(order) {
        ranking <- as_ranking(
          graph, order = order, of = parts$of %||% "nodes",
          directed = isTRUE(parts$directed)
        )
        rlang::exec(robustness, graph, ranking, !!!parts[names(parts) != "of"])
      }
      direct <- suppressMessages(apply(found$orders[[name]], 2, measure))
      row <- found$table[found$table$network == name, ]
      runs <- found$runs[found$runs$network == name, ]
      expect_identical(runs$robustness, direct)
      expect_equal(row$robustness, mean(direct))
      expect_equal(row$se, stats::sd(direct) / sqrt(3))
    }
  }
})

test_that("a network's curve is the mean of its attacks' curves", {
  networks <- list(a = karate_graph(), b = random_networks(1, 30, 60)$a)
  found <- compare_networks(networks, repetitions = 2, seed = 1)
  sizes <- apply(found$orders$b, 2, oracle_attack_sizes, graph = networks$b)
  shares <- rowMeans(sizes) / 30
  curve <- found$curves[found$curves$network == "b", ]
  expect_equal(curve$share, shares[1 + (0:200 * 30) %/% 200])
})

test_that("an array, a list and one network are taken alike", {
  networks <- random_networks(2)
  matrices <- lapply(networks, igraph::as_adjacency_matrix, sparse = FALSE)
  compare <- function(...) compare_networks(..., repetitions = 2, seed = 1)
  listed <- compare(networks)
  expect_identical(compare(simplify2array(matrices)), listed)
  expect_identical(compare(unname(networks))$table$network, c("1", "2"))
  expect_named(
    as.data.frame(listed),
    c("network", "group", "robustness", "se", "nodes", "links")
  )
  expect_identical(nrow(summary(compare(networks$a))), 1L)
  scores <- lapply(rev(networks), igraph::degree)
  expect_identical(compare(networks, scores)$table, listed$table)
  expect_identical(compare(networks, null = 2)$runs, listed$runs)
})

test_that("the names of protected nodes serve every network", {
  networks <- lapply(random_networks(2), named_graph)
  found <- compare_networks(networks, protected = "c", repetitions = 1)
  expect_identical(unname(vapply(found$orders, `[`, 0L, 12)), c(3L, 3L))
})

test_that("groups are matched by name, tested and printed", {
  networks <- random_networks(8)
  groups <- stats::setNames(rep(c("{ill}", "well"), 4), names(networks))
  found <- compare_networks(
    networks, groups = rev(groups), repetitions = 2, seed = 1
  )
  expect_identical(as.character(found$table$group), unname(groups))
  values <- split(found$table$robustness, groups)
  welch <- stats::t.test(values$`{ill}`, values$well)
  expect_equal(
    unlist(summary(found)[c("lower", "upper")]), welch$conf.int,
    ignore_attr = TRUE
  )
  expect_output(print(found), "{ill} minus well: ", fixed = TRUE)
  expect_message(
    lone <- compare_networks(networks[1:3], groups = c(1, 1, 2), seed = 1),
    "group of one network", class = "eprank_message_groups"
  )
  expect_true(all(is.na(summary(lone)[c("lower", "upper", "p")])))
  expect_output(print(lone), "group of one network")
})

test_that("bad input gets a clear error", {
  networks <- random_networks(4)
  refused <- function(pattern, ..., graphs = networks) {
    expect_error(compare_networks(graphs, ...), pattern, class = "eprank_error")
  }
  refused("each of the 4 networks", groups = 1:3)
  refused("missing for the network \"c\"", groups = c(1, 2, NA, 1))
  refused("two groups", groups = rep(1, 4))
  refused("none is \"d\"", groups = c(a = 1, b = 1, c = 2, e = 2))
  refused("needs `groups`", paired = TRUE)
  refused("one network in each", groups = c(1, 1, 1, 2), paired = TRUE)
  refused("`method` must be", c("degree", "ep"))
  refused("fixed ranking", igraph::degree(networks$a))
  refused("one for each network", list(a = 1))
  refused("rewired", lapply(networks, igraph::degree), null = 5)
  refused("aperm", graphs = array(0, c(5, 3, 3)))
  refused("distinct names", graphs = list())
  refused("network \"\\{x\\}\"", graphs = list(`{x}` = networks$a), cost = "w")
  newer <- compare_networks(networks$a, repetitions = 1)
  newer$version <- 2L
  expect_error(print(newer), "newer eprank")
})

seeded_comparison <- function(...) {
  compare_networks(
    random_networks(8), "ep", realizations = 5, groups = rep(1:2, 4), null = 1,
    repetitions = 2, ...
  )
}

test_that("one seed gives one answer on any number of threads", {
  expect_no_draws(first <- seeded_comparison(seed = 1, threads = 1))
  expect_identical(seeded_comparison(seed = 1, threads = 2), first)
})

test_that("workers give the same answer as this process", {
  skip_unless_slow()
  skip_without("future")
  skip_unless_installed()
  withr::local_options(parallelly.maxWorkers.localhost = c(Inf, Inf))
  old <- future::plan(future::multisession, workers = 2)
  withr::defer(future::plan(old))
  expect_identical(
    seeded_comparison(seed = 1, distribute = TRUE), seeded_comparison(seed = 1)
  )
})
