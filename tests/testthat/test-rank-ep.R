test_that("scores and errors agree with the exact expectation", {
  skip_unless_slow()
  local_quiet_noise()
  withr::local_seed(1)
  graphs <- c(
    list(
      path_graph(2), path_graph(8), star_graph(8), barbell_graph(3, 2),
      igraph::make_full_graph(7), edgeless_graph(4)
    ),
    lapply(c(0.15, 0.3, 0.5, 0.7, 0.8), igraph::sample_gnp, n = 8)
  )
  settings <- list(
    list(candidates = 2), list(candidates = 1), list(candidates = 3),
    list(candidates = 100), list(candidates = 2, protected = 2)
  )
  runs <- 20000
  for (graph in graphs) {
    for (setting in settings) {
      exact <- do.call(oracle_ep, c(list(graph), setting))
      ranking <- do.call(ep_rank, c(list(graph, runs), setting))
      free <- setdiff(seq_along(exact$mean), setting$protected)
      error <- abs(ranking$score - exact$mean) - 4.5 * exact$sd / sqrt(runs)
      expect_lt(max(error[free]), 1e-9)
      expect_lt(max(abs(ranking$se * sqrt(runs) - exact$sd)[free]), 0.06)
    }
  }
})

test_that("scores agree with the paper's procedure where a giant forms", {
  skip_unless_slow()
  withr::local_seed(2)
  for (graph in test_graphs()[c("lattice", "dense", "scale_free")]) {
    steps <- replicate(200, oracle_ep_steps(graph))
    z <- (ep_rank(graph, 20000)$score - rowMeans(steps)) /
      (apply(steps, 1, sd) / sqrt(200))
    expect_lt(max(abs(z)), 5)
    expect_lt(mean(z^2), 1.6)
  }
})

test_that("the thin and the wide kernel decide alike, near and far", {
  skip_unless_slow()
  # A protected clique in a component of its own changes no decision, but it
  # switches the kernel from thin to wide, and a large one switches on fetching.
  withr::local_seed(3)
  graph <- igraph::sample_gnm(400, 560)
  alone <- ep_rank(graph, 20, seed = 1)$score
  for (extra in c(200, 450)) {
    both <- igraph::disjoint_union(graph, igraph::make_full_graph(extra))
    score <- ep_rank(both, 20, protected = 400 + 1:extra, seed = 1)$score
    expect_equal(score[1:400] - extra, alone)
  }
  # The same with a giant, among enough isolates to fetch clusters too.
  graph <- igraph::sample_gnm(3000, 9000)
  alone <- ep_rank(graph, 3, seed = 1)$score
  for (extra in list(edgeless_graph(5e4), igraph::make_lattice(rep(60, 3)))) {
    count <- igraph::vcount(extra)
    both <- igraph::disjoint_union(graph, extra)
    score <- ep_rank(both, 3, protected = 3000 + 1:count, seed = 1)$score
    expect_equal(score[1:3000] - count, alone)
  }
})

test_that("every realization is a permutation", {
  local_quiet_noise()
  for (graph in test_graphs()) {
    for (candidates in 1:3) {
      ranking <- ep_rank(graph, 1, candidates = candidates, seed = 1)
      expect_equal(sort(ranking$score), seq_len(igraph::vcount(graph)))
      expect_true(all(is.na(ranking$se) & !is.nan(ranking$se)))
    }
  }
})

test_that("the standard error is that of the realizations", {
  graph <- test_graphs()$scale_free
  totals <- vapply(
    1:6, function(n) n * ep_rank(graph, n, seed = 4)$score, 1:90 / 2
  )
  steps <- totals - cbind(0, totals[, -6])
  expect_equal(ep_rank(graph, 6, seed = 4)$se, apply(steps, 1, sd) / sqrt(6))
})

test_that("sums of squares beyond 64 bits stay exact", {
  # Two ranked nodes among many take the last two steps, each half the time.
  nodes <- 2^17
  runs <- 2^31 - 2
  little_endian <- function(limbs) {
    as.raw(rbind(limbs %% 256, limbs %/% 256))
  }
  times <- function(a, b, limbs) {
    digits <- function(x) x %/% 65536^(0:3) %% 65536
    place <- outer(1:4, 0:3, `+`)
    sums <- c(tapply(outer(digits(a), digits(b)), place, sum))
    for (at in 1:6) sums[at + 1] <- sums[at + 1] + sums[at] %/% 65536
    little_endian(sums[limbs] %% 65536)
  }
  skip_if_not(.Platform$endian == "little")
  tally <- function(step) {
    entry <- c(times(runs / 2, step, 1:4), times(runs / 2, step^2, 1:4))
    carry <- times(runs / 2, step^2, 5:6)
    c(entry, entry, raw(16 * (nodes - 2)), carry, carry, raw(4 * (nodes - 2)))
  }
  whole <- .Call(C_tally_merge, tally(nodes), tally(nodes - 1), nodes, runs)
  moments <- .Call(C_tally_moments, whole, nodes, 2, runs)
  expect_equal(moments$score[1:2], rep(nodes - 0.5, 2), tolerance = 1e-14)
  expect_equal(moments$se[1:2], rep(0.5 / sqrt(runs - 1), 2), tolerance = 1e-12)
  expect_error(
    .Call(C_tally_moments, tally(nodes), nodes, 2, runs),
    class = "eprank_error_worker"
  )
})

test_that("protected nodes rank last and scores keep their range", {
  local_quiet_noise()
  graph <- named_graph(star_graph(6))
  ranking <- ep_rank(graph, protected = c("d", "a"), seed = 1)
  expect_identical(tail(ranking$order, 2), c(1L, 4L))
  expect_equal(ranking$score[c("a", "d")], c(a = 1.5, d = 1.5))
  expect_equal(sum(ranking$score), sum(1:6))
  expect_identical(ep_rank(graph, protected = 1:6)$order, 1:6)
})

test_that("a seed fixes the result, whatever the threads or order of links", {
  for (graph in test_graphs()[c("lattice", "dense")]) {
    ranking <- ep_rank(graph, 2000, seed = 5, threads = 1)
    expect_identical(ep_rank(graph, 2000, seed = 5, threads = 2), ranking)
    links <- igraph::as_edgelist(graph)
    turned <- igraph::graph_from_edgelist(
      links[rev(seq_len(nrow(links))), 2:1], FALSE
    )
    expect_identical(ep_rank(turned, 2000, seed = 5), ranking)
    expect_false(identical(ep_rank(graph, 2000, seed = 6)$score, ranking$score))
  }
})

test_that("a fork gives the same result after the parent used threads", {
  skip_on_os("windows")
  graph <- test_graphs()$scale_free
  ranking <- ep_rank(graph, 2000, seed = 5, threads = 2)
  forked <- parallel::mclapply(1:2, function(child) {
    ep_rank(graph, 2000, seed = 5, threads = 2)
  }, mc.cores = 2)
  expect_identical(forked, list(ranking, ranking))
})

test_that("mean R over seeds agrees with an independent implementation", {
  skip_unless_slow()
  # Its mean and standard deviation over 40 seeds.
  mean_r <- c(0.2205, 0.3762, 0.0993, 0.0441, 0.2257, 0.0472)
  sd_r <- c(0.0047, 0.0109, 0.0014, 0.0014, 0.0023, 0.0014)
  for (at in seq_along(paper_names)) {
    graph <- oracle_network(paper_names[at])
    r <- vapply(
      1:20, function(x) robustness(graph, ep_rank(graph, seed = x)), 0
    )
    expect_lt(abs(mean(r) - mean_r[at]), 3.5 * sd_r[at] * sqrt(1 / 20 + 1 / 40))
  }
})

test_that("trivial graphs give the right answer", {
  empty <- ep_rank(edgeless_graph(0))
  expect_identical(empty$order, integer())
  expect_identical(empty$score, double())
  single <- ep_rank(edgeless_graph(1))
  expect_identical(
    single[c("score", "rank", "se")], list(score = 1, rank = 1L, se = 0)
  )
})

test_that("bad arguments get a classed error that names them", {
  skip_unless_slow()
  bad <- list(NA, NA_real_, -1, 0, 1.5, 1e10, Inf, "2", 1:2, TRUE, list(2))
  for (name in c("realizations", "candidates", "threads")) {
    for (value in bad) {
      expect_error(
        do.call(
          ep_rank, setNames(list(path_graph(3), value), c("graph", name))
        ),
        name, class = "eprank_error_argument"
      )
    }
  }
  expect_error(ep_rank(path_graph(3), distribute = NA), class = "eprank_error")
  expect_error(ep_rank("graph"), class = "eprank_error")
  expect_error(ep_rank(), class = "eprank_error")
})
