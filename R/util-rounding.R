# Sums of costs and values carry rounding errors, which depend on their unit.
# These keep the unit from changing an answer.

#' A limit, raised by the most that rounding can add to a sum of some amounts
#'
#' So 0.1 + 0.2 is within a limit of 0.3, but 1e12 + 1 is not within 1e12. Whole
#' numbers add up exactly. Otherwise each addition may be out by one rounding,
#' and making the amounts and the limit by a few more.
#' @param limit Numeric vector, of 0 or more.
#' @param amounts Double vector: all that could be added, or `NULL` if each is
#'   1.
#' @noRd
with_slack <- function(limit, amounts = NULL) {
  exact <- sum(amounts) <= 2^53 && all(amounts %% 1 == 0)
  roundings <- if (exact) 4 * (limit != trunc(limit)) else length(amounts) + 4
  limit * (1 + roundings * .Machine$double.eps)
}

#' Whether sums of some amounts are within a limit
#' @param x Numeric vector.
#' @inheritParams with_slack
#' @noRd
at_most <- function(x, limit, amounts = NULL) x <= with_slack(limit, amounts)

#' Amounts, or `NULL` if they are all equal
#' @inheritParams with_slack
#' @noRd
if_uneven <- function(amounts) if (any(amounts != amounts[1])) amounts

#' Amounts as multiples of the least above 0, or `NULL` if they are all equal
#'
#' They are rounded to 40 binary digits (12 decimal ones), so that the same
#' amounts in another unit give the very same numbers.
#' @inheritParams with_slack
#' @noRd
canonical_amounts <- function(amounts) {
  if (is.null(amounts)) {
    return(NULL)
  }
  ratios <- amounts / min(amounts[amounts > 0])
  last_digit <- 2^(floor(log2(pmax(ratios, 1))) - 39)
  ratios <- round(ratios / last_digit) * last_digit
  excess <- max(0, ceiling(log2(max(ratios) / amount_range[2])))
  if_uneven(ratios / 2^excess)
}
