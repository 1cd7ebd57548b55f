# The one type of curve, and every number that is read from one. Measures make
# curves; tables, comparisons, plots and the report only call these functions.

#' A curve: what is left after each step of a ranking
#' @param left Double vector.
#' @param count Whole number: the steps that a whole ranking has.
#' @param first Whole number: the first step, which is 0 for the intact network.
#' @param total Number: what shares are of.
#' @param costs,all_costs `NULL` or double vectors: the cost of each step after
#'   step 0, and of every item.
#' @param se `NULL`, or the standard error of each of `left`.
#' @noRd
new_curve <- function(left, count, first = 0L, total = 1, costs = NULL,
                      all_costs = NULL, se = NULL) {
  list(
    q = seq_along(left) + (first - 1L), left = left, count = count,
    total = total, costs = costs, all_costs = all_costs, se = se
  )
}

curve_fraction <- function(curve) curve$q / curve$count

curve_share <- function(curve) curve$left / curve$total

# The cost so far, at each step.
curve_cost <- function(curve) {
  if (is.null(curve$costs)) as.double(curve$q) else cumsum(c(0, curve$costs))
}

# The share of all cost that is spent at each step, or NULL without costs.
curve_spent <- function(curve) {
  if (!is.null(curve$costs)) curve_cost(curve) / sum(curve$all_costs)
}

# The mean share after each step, weighted by the steps' costs. For an attack
# this is R, and for pins it is P.
curve_area <- function(curve) {
  after <- curve$left[curve$q > 0]
  costs <- curve$costs %||% rep(1, length(after))
  sum(costs * after) / (sum(costs) * curve$total)
}

#' The first row at which each target is met, or NA
#' @param left,targets Double vectors, in the same unit.
#' @noRd
first_meeting <- function(left, targets, scenario = list()) {
  limits <- with_slack(targets, scenario$value)
  if (!is_largest(scenario)) limits <- limits * (1 + 10^-outcome_digits)
  vapply(limits, function(limit) match(TRUE, left <= limit), 0L)
}

#' The first row at which a curve has made nearly all of its fall
#' @param rest Number: the share of the fall that may remain.
#' @inheritParams first_meeting
#' @noRd
end_of_fall <- function(left, rest) {
  above_last <- left - left[length(left)]
  row <- first_meeting(above_last, rest * above_last[1])
  if (is.na(row)) length(left) else row
}

#' The share of something that is gone
#' @param left,before Double vectors.
#' @noRd
share_lost <- function(left, before) 1 - left / before

#' The `low` and `high` ends of two standard errors each way
#' @param x,se Double vectors.
#' @noRd
error_band <- function(x, se) list(low = x - 2 * se, high = x + 2 * se)

# A curve as a comparison keeps it: a data frame, with the measure's own name
# for its values.
curve_rows <- function(curve, measure) {
  columns <- list(q = curve$q, fraction = curve_fraction(curve))
  columns[[measure$value]] <- curve_share(curve)
  if (measure$value == "share") columns$left <- curve$left
  columns$spent <- curve_spent(curve)
  columns$se <- curve$se
  list2DF(Filter(length, columns))
}
