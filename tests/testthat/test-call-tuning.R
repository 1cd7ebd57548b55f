pins_with <- function(tuning) {
  withr::local_options(eprank.tuning = tuning)
  graph <- igraph::make_lattice(c(9, 9))
  pinning_rank(graph, seed = 1, threads = 1)$order
}

test_that("every standard value lies within its range", {
  fields <- as.data.frame(.Call(C_tuning_fields))
  expect_true(all(fields$low <= fields$standard))
  expect_true(all(fields$standard <= fields$high))
  whole <- unlist(fields[fields$whole, c("standard", "low", "high")])
  expect_true(all(whole == round(whole) & abs(whole) <= .Machine$integer.max))
})

test_that("an override reaches the search; a standard one changes nothing", {
  fields <- .Call(C_tuning_fields)
  names(fields$standard) <- paste0(fields$search, ".", fields$field)
  expect_identical(pins_with(fields$standard), pins_with(NULL))
  expect_false(identical(pins_with(c(pin.quarters = 0L)), pins_with(NULL)))
})

test_that("a wrong name or value is an error", {
  wrong <- list(
    "not a constant" = c(pin.first_stag = 5),
    "not a constant" = c(pins.first_stage = 5),
    "not a constant" = c(pin.first_stage = 5, 3),
    "whole number from 1" = c(pin.first_stage = 0),
    "whole number from 1" = c(pin.first_stage = 2.5),
    "whole number from 1" = c(pin.first_stage = NA),
    "whole number from 1" = c(pin.first_stage = Inf),
    "different name" = c(pin.first_stage = 5, pin.first_stage = 6),
    "numeric vector" = 5,
    "numeric vector" = list(pin.first_stage = 5),
    "numeric vector" = c(pin.first_stage = "5")
  )
  for (at in seq_along(wrong)) {
    expect_error(
      pins_with(wrong[[at]]), names(wrong)[at], class = "eprank_error_argument"
    )
  }
})

test_that("the pins and seeds are whole at both ends of every range", {
  skip_unless_slow()
  local_quiet_noise()
  graph <- igraph::disjoint_union(karate_graph(), path_graph(4))
  searches <- list(
    pin = function() pinning_rank(graph, seed = 1),
    seeding = function() seeding_rank(graph, n = 3, effort = 0.01, seed = 1)
  )
  fields <- as.data.frame(.Call(C_tuning_fields))
  for (at in which(fields$search %in% names(searches))) {
    name <- paste0(fields$search[at], ".", fields$field[at])
    for (value in c(fields$low[at], fields$high[at])) {
      withr::local_options(eprank.tuning = setNames(value, name))
      expect_setequal(searches[[fields$search[at]]]()$order, 1:38)
    }
  }
})
