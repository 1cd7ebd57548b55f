# Means, standard errors and bands over independent runs, such as random orders.

#' The standard error of a mean
#' @param x Double vector: independent runs.
#' @noRd
mean_error <- function(x) stats::sd(x) / sqrt(length(x))

#' The mean of each column of some runs' summaries, as a list
#'
#' A column `x_se` holds the sampling error of each run's `x`. The mean of `x`
#' also varies with the runs themselves, so its error comes from their spread.
#' @param runs Data frame with a row for each run.
#' @param columns Character vector: any others that are to have such an error.
#' @noRd
pool_summaries <- function(runs, columns = NULL) {
  means <- lapply(runs, mean)
  errors <- paste0(names(runs), "_se")
  wanted <- errors %in% names(runs) | names(runs) %in% columns
  means[errors[wanted]] <- lapply(runs[wanted], mean_error)
  # Each error stands beside its mean.
  means[intersect(rbind(names(runs), errors), names(means))]
}

# A band is to hold this share of all runs, not only of those that were made.
band_level <- 0.9

# A new run falls between the lowest and highest of n with a chance of
# (n - 1) / (n + 1), so fewer runs than this cannot give that level.
band_runs <- 19

#' The `low` and `high` ends of the band of some runs
#'
#' Type 6 quantiles hold a new run at their level (Hyndman and Fan 1996). Too
#' few runs for that give their own middle, which is type 7.
#' @inheritParams mean_error
#' @noRd
band_of <- function(x) {
  stats::quantile(
    x, c(1 - band_level, 1 + band_level) / 2, na.rm = TRUE, names = FALSE,
    type = if (length(x) >= band_runs) 6 else 7
  )
}

#' The share of all runs that the band of some can be expected to hold
#' @param runs Whole number.
#' @noRd
band_coverage <- function(runs) {
  band_level * if (runs >= band_runs) 1 else (runs - 1) / (runs + 1)
}

#' The rows of a curve at which runs are pooled
#'
#' With uneven costs, orders have spent different sums at the same step. So they
#' are read at even shares of all cost, after the steps that are paid for.
#' @noRd
curve_marks <- function(curve, measure) {
  rows <- curve_rows(curve, measure)
  most <- 1001
  if (is.null(if_uneven(curve$all_costs))) {
    return(rows[spaced_rows(nrow(rows), most), ])
  }
  spent <- seq(0, 1, length.out = most)
  replace(rows[paid_rows(curve, spent), ], "spent", list(spent))
}

#' The last row of a curve that each of some shares of all cost pays for
#' @param spent Double vector. Without costs, they are shares of all the steps.
#' @noRd
paid_rows <- function(curve, spent) {
  costs <- curve$all_costs
  paid <- with_slack(spent * sum(costs %||% curve$count), costs)
  findInterval(paid, curve_cost(curve))
}

#' Evenly spaced rows, the first and last among them
#' @param count,most Whole numbers: how many there are, and how many to keep.
#' @noRd
spaced_rows <- function(count, most) {
  round(seq(1, count, length.out = min(count, most)))
}

#' The mean of some curves, and their band
#' @param marks List of data frames from `curve_marks()`.
#' @param band Logical: whether to find the band.
#' @noRd
pool_curves <- function(marks, measure, band = TRUE) {
  columns <- rlang::set_names(setdiff(names(marks[[1]]), "se"))
  pooled <- lapply(columns, function(x) rowMeans(field_columns(marks, x)))
  pooled$q <- as.integer(round(pooled$q))
  list2DF(c(pooled, if (band) row_bands(field_columns(marks, measure$value))))
}

#' A matrix with one field of each run as a column
#' @param runs List of lists.
#' @param field String.
#' @noRd
field_columns <- function(runs, field) do.call(cbind, lapply(runs, `[[`, field))

#' The `low` and `high` ends of the band of each row
#' @param values Double matrix with a column for each run.
#' @noRd
row_bands <- function(values) {
  band <- apply(values, 1, band_of)
  list(low = band[1, ], high = band[2, ])
}
