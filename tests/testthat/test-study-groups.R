differences <- function(x, group, subject = NULL, ...) {
  design <- list(group = factor(group))
  if (length(subject)) design$subject <- factor(subject)
  group_differences(x, design, seed = 1, ...)
}

test_that("two groups have Welch's interval and the exact p of his t", {
  x <- c(0.31, 0.29, 0.35, 0.33, 0.41, 0.36, 0.52)
  group <- c("a", "b", "a", "a", "b", "a", "b")
  welch <- function(b) stats::t.test(x[b], x[-b])
  observed <- welch(which(group == "b"))
  all <- utils::combn(7, 3, function(b) abs(welch(b)$statistic))
  found <- differences(x, group)
  expect_equal(c(found$lower, found$upper), observed$conf.int[1:2])
  expect_equal(found$p, mean(all >= abs(observed$statistic) - 1e-12))
})

test_that("pairs have the paired interval and the exact p of sign flips", {
  before <- c(0.2, 0.5, 0.31, 0.44, 0.12)
  change <- c(0.02, 0.01, -0.01, 0.04, 0.03)
  mixed <- c(7, 1, 4, 10, 2, 9, 3, 6, 8, 5)
  found <- differences(
    c(before, before + change)[mixed], rep(1:2, each = 5)[mixed],
    rep(1:5, 2)[mixed]
  )
  signs <- as.matrix(expand.grid(rep(list(c(-1, 1)), 5)))
  expect_equal(c(found$lower, found$upper), stats::t.test(change)$conf.int[1:2])
  expect_equal(found$p, mean(abs(signs %*% change) >= sum(change) - 1e-12))
})

test_that("three groups get every pair, Holm's adjustment and a joint test", {
  x <- c(1, 2.5, 2, 4.1, 3.3, 7)
  group <- rep(1:3, each = 2)
  spread <- function(labels) {
    means <- tapply(x, labels, mean)
    weights <- 2 / tapply(x, labels, stats::var)
    sum(weights * (means - stats::weighted.mean(means, weights))^2)
  }
  found <- differences(x, group)
  all <- vapply(unique(all_orders(group)), spread, 0)
  expect_equal(found$p_overall[1], mean(all >= spread(group) - 1e-9))
  expect_equal(found$difference, c(1.3, 3.4, 2.1))
  expect_equal(found$p_adjusted, stats::p.adjust(found$p, "holm"))

  # Two subjects that both rise from group to group: 6 of 36 ways do as much.
  expect_equal(differences(x, group, rep(1:2, 3))$p_overall[1], 1 / 6)
})

test_that("p is never 0, and is 1 where nothing differs", {
  expect_equal(differences(1:40, 1:40 > 20, most = 200)$p, 1 / 200)
  expect_equal(differences(rep(1:2, each = 4), rep(1:2, each = 4))$p, 2 / 70)
  same <- differences(c(0.3, 0.1 + 0.2, 0.3, 0.3), c(1, 1, 2, 2))
  expect_identical(same$p, 1)
  expect_match(design_notes(list(group = gl(2, 3))), "below 0.1\\.")
  expect_match(
    design_notes(list(group = gl(2, 5), subject = gl(5, 1, 10))), "below 0.062"
  )
  expect_null(design_notes(list(group = gl(2, 4))))
})

test_that("drawn relabellings stay within subjects, and agree with them all", {
  subject <- rep(1:9, each = 2)
  labels <- withr::with_seed(1, relabellings(rep(1:2, 9), subject, 50))
  expect_true(all(rowsum(labels, subject) == 3))
  x <- withr::with_seed(1, stats::rnorm(14) + rep(0:1, 7))
  exact <- differences(x, rep(1:2, 7))$p
  drawn <- differences(x, rep(1:2, 7), most = 3000)$p
  expect_lt(abs(drawn - exact), 4 * sqrt(exact / 3000))
})

test_that("tests keep their level, and intervals their coverage", {
  skip_unless_slow()
  sample_r <- function(make) {
    networks <- withr::with_seed(1, replicate(100, make(), FALSE))
    compare_networks(networks, repetitions = 1, seed = 1)$table$robustness
  }
  even <- sample_r(function() igraph::sample_gnm(30, 57))
  hubs <- sample_r(function() igraph::sample_pa(30, m = 2, directed = FALSE))
  trials <- function(first, second, sizes, subject = NULL) {
    withr::with_seed(1, do.call(rbind, lapply(1:500, function(trial) {
      x <- c(sample(first, sizes[1], TRUE), sample(second, sizes[2], TRUE))
      design <- list(group = factor(rep(1:2, sizes)), subject = subject)
      group_differences(x, design, trial, most = 200)
    })))
  }
  # The second group varies twice as much, about the same mean.
  wider <- 2 * even - mean(even)
  for (none in list(trials(even, wider, c(16, 10)),
                    trials(even, even, c(10, 10), gl(10, 1, 20)))) {
    expect_gte(mean(none$p <= 0.05), 0.03)
    expect_lte(mean(none$p <= 0.05), 0.07)
  }
  planted <- trials(even, hubs, c(10, 10))
  truth <- mean(hubs) - mean(even)
  expect_gt(mean(planted$p <= 0.05), 0.9)
  expect_equal(
    mean(planted$lower <= truth & truth <= planted$upper), 0.95,
    tolerance = 0.025
  )
})
