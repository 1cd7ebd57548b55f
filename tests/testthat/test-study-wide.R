networks <- list(z = karate_graph(), a = path_graph(9))
scores <- lapply(networks[2:1], function(g) -igraph::constraint(g))
comparison <- compare_rankings(
  networks, list("betweenness", mine = scores), pinning = FALSE, baseline = 0
)

test_that("each network has its own scores, and a row of the wide table", {
  wide <- as.data.frame(comparison, wide = TRUE)
  expect_named(wide, c("network", "betweenness", "mine", "best"))
  expect_identical(wide$network, c("z", "a"))
  expect_equal(
    wide$mine, unname(mapply(robustness, networks, scores[names(networks)]))
  )
  expect_error(
    compare_rankings(networks, list(mine = scores[1])), "one for each network"
  )
})

test_that("the best is marked, with any that chance could put level with it", {
  comparison$table$robustness <- c(0.2, 0.21, 0.35, 0.3)
  text <- summary(comparison, wide = TRUE)
  expect_identical(text$betweenness, c("0.200*", "0.350"))
  expect_identical(text$mine, c("0.210", "0.300*"))
  comparison$table$robustness_se <- c(0.004, 0.004, 0.01, 0)
  expect_identical(
    as.data.frame(comparison, wide = TRUE)$best, c("betweenness, mine", "mine")
  )
  expect_output(
    print(comparison), "0.200 (0.004)* 0.210 (0.004)*", fixed = TRUE
  )
})

test_that("higher can be better, and a flattering measure has no best", {
  comparison$table$reach <- c(5, 4, 2, 3)
  comparison$table$pinning_efficiency <- c(1, 2, 1, 2)
  comparison$table$uncontrolled <- c(0, 0, 0.4, 0)
  best <- function(x) as.data.frame(comparison, measure = x, wide = TRUE)$best
  expect_identical(best("seeding"), c("betweenness", "mine"))
  expect_identical(best("pinning"), c("betweenness", ""))
})

test_that("a baseline of one measure has its column too", {
  both <- compare_rankings(
    networks, "degree", pinning = FALSE, baseline = 3, seed = 1
  )
  expect_named(summary(both, wide = TRUE), c("network", "degree", "random"))
})
