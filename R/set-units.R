# A question's costs and values as the compiled code gets them. A search takes
# another path if a number changes in its last digit, so it is given numbers
# that do not depend on the user's unit. There are three forms:
#
# * "exact": whole multiples of the least amount if they are that, and else the
#   amounts as they were given.
# * "rounded": the same whole multiples, and else rounded ones. The limit is
#   raised by what rounding can add, so no set that keeps to it is lost.
# * "strict": the amounts as they were given, and a budget with no slack. It is
#   used when another form gave a set that breaks the true limit.

# Binary digits of a rounded amount. Two units round an amount differently about
# once in 2^(52 - digits), which is 4 million.
rounded_digits <- 30

#' A question in one of those forms, with what the `compiled` code takes, and
#' the `cost_unit`: the true cost of 1
#' @param question List, from `new_question()`.
#' @param form String.
#' @noRd
pose_question <- function(question, form) {
  scenario <- question$scenario
  cost <- recast_amounts(scenario$cost, form)
  value <- recast_amounts(scenario$value, form)
  limit <- if (question$goal == "cost") {
    recast_limit(question$limit, value)
  } else if (form == "strict") {
    question$limit
  } else {
    recast_limit(question$limit, cost)
  }
  question$scenario[c("cost", "value")] <- list(cost$amounts, value$amounts)
  question$cost_unit <- cost$unit
  question$compiled <- list(
    question$adjacency[c("offsets", "neighbors")],
    compiled_scenario(question$scenario),
    match(question$goal, c("pairs", "largest", "cost")) - 1L, limit
  )
  question
}

#' The `amounts` in a form, with the `original` ones, their `unit`, and whether
#' they are `"whole"`, `"rounded"` or `"original"` in `kind`
#' @param original Double vector, or `NULL` if each is 1.
#' @inheritParams pose_question
#' @noRd
recast_amounts <- function(original, form) {
  recast <- function(kind, amounts, unit) {
    list(kind = kind, amounts = amounts, unit = unit, original = original)
  }
  if (is.null(original) || form == "strict") {
    return(recast("original", original, 1))
  }
  least <- function(amounts) min(amounts[amounts > 0])
  ratios <- canonical_amounts(as.vector(original))
  unit <- least(original) / least(ratios %||% 1)
  error <- abs((ratios %||% 1) * unit - original)
  if (all(ratios %% 1 == 0, error <= 4 * .Machine$double.eps * original)) {
    recast("whole", ratios, unit)
  } else if (form == "rounded") {
    recast("rounded", if (length(ratios)) round_digits(ratios), unit)
  } else {
    recast("original", original, 1)
  }
}

#' A limit on a sum of amounts, in their form
#' @param limit Number.
#' @param recast List, from `recast_amounts()`.
#' @noRd
recast_limit <- function(limit, recast) {
  limit <- with_slack(limit / recast$unit, recast$original)
  switch(
    recast$kind,
    original = limit,
    whole = floor(limit),
    rounded = round_digits(limit) * (1 + 2^(2 - rounded_digits))
  )
}

#' Numbers of 0 or more, rounded to `rounded_digits`
#' @param x Double vector.
#' @noRd
round_digits <- function(x) {
  last_digit <- 2^(floor(log2(x + (x == 0))) + 1 - rounded_digits)
  round(x / last_digit) * last_digit
}
