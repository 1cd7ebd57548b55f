# The guards of a `guard_set`, as items.
guard_items <- function(guard) sort(by_link(guard$ranking)$order)

# Checks a guard against every guard and every attack. `recount` is a function
# of the items that are gone. The dots are further arguments of guard_set().
expect_best_guard <- function(graph, scenario, recount, ...) {
  cost <- oracle_costs(graph, scenario)
  free <- setdiff(seq_along(cost), scenario$protected)
  guards <- min(pick(1:3), length(free))
  budget <- stats::runif(1, 0.15, 0.5) * sum(cost[free])
  subsets <- all_subsets(free)
  attacks <- Filter(function(set) sum(cost[set]) <= budget, subsets)
  left <- vapply(attacks, recount, 0)
  kept <- function(guard) {
    min(left[!vapply(attacks, function(set) any(set %in% guard), NA)])
  }
  best <- max(vapply(subsets[lengths(subsets) == guards], kept, 0))

  guard <- do.call(
    guard_set, c(list(graph, guards, budget, ..., seed = 1), scenario)
  )
  items <- guard_items(guard)
  attack <- set_items(guard$attack)
  expect_true(guard$optimal)
  expect_length(intersect(items, free), guards)
  expect_true(all(attack %in% setdiff(free, items)))
  expect_lte(sum(cost[attack]), budget)
  expect_equal(c(guard$left, kept(items), recount(attack)), rep(best, 3))
  expect_equal(guard$unguarded$left, min(left))
}
