# What is read from any outcome. Its record may have a faster way; otherwise the
# outcome is evaluated without one set of items after another.

#' Call one of the functions of a scenario's outcome, with what it names
#' @param job String: the record's field.
#' @param ... Its other arguments, of any type, by name.
#' @noRd
call_outcome <- function(job, adjacency, scenario, ...) {
  fun <- scenario_record(scenario)[[job]]
  values <- list(...)
  wanted <- values[names(values) %in% names(formals(fun))]
  call_lean(fun, c(list(adjacency, scenario), wanted))
}

#' Whether a scenario's outcome has its own way to do a job
#' @inheritParams call_outcome
#' @noRd
has_own <- function(scenario, job) {
  is.function(scenario_record(scenario)[[job]])
}

#' What is left without each of some sets of items
#' @param count Whole number: how many sets there are.
#' @param set Function that gives one set by its number. They are made in
#'   batches, since all the steps of an attack would not fit in memory.
#' @noRd
left_without <- function(adjacency, scenario, count, set, threads = NULL,
                         progress = NULL) {
  size <- max(20, 1e6 %/% outcome_steps(adjacency, scenario) * 100)
  batches <- split(seq_len(count), (seq_len(count) - 1) %/% min(size, 1e4))
  left <- lapply(unname(batches), function(at) {
    advance(progress, (at[1] - 1) / count)
    call_outcome(
      "evaluate", adjacency, scenario, sets = lapply(at, set),
      threads = resolve_threads(threads)
    )
  })
  as.double(unlist(left))
}

#' The same for one set
#' @param gone Integer vector of items.
#' @noRd
left_after <- function(adjacency, scenario, gone = integer(), threads = NULL) {
  left_without(adjacency, scenario, 1, function(at) gone, threads)
}

# The basic steps of one evaluation, each of about a nanosecond. Handling a set
# in R takes some thousands.
outcome_steps <- function(adjacency, scenario) {
  5e3 + scenario_record(scenario)$work(network_size(adjacency), scenario)
}

#' Say at the start if some evaluations of an outcome will be slow
#' @param count Number.
#' @noRd
announce_evaluations <- function(adjacency, scenario, count) {
  record <- scenario_record(scenario)
  each <- 1e-9 * outcome_steps(adjacency, scenario)
  if (record$timed) {
    # The first call may load packages, so the quicker of two counts.
    each <- min(replicate(2, {
      start <- Sys.time()
      left_after(adjacency, scenario)
      as.double(Sys.time() - start, units = "secs")
    }))
  }
  announce_slow(
    paste("Evaluating the outcome", format_count(count), "times"), count * each,
    least = 30
  )
}

#' What the shares of an outcome are of
#' @param intact Number: the outcome of the intact network.
#' @param needed Logical: whether to stop, or else give NA, if there is nothing.
#' @noRd
outcome_total <- function(adjacency, scenario, intact, needed = TRUE) {
  total <- if (has_own(scenario, "total")) {
    call_outcome("total", adjacency, scenario)
  } else {
    intact
  }
  if (total <= 0 && needed) {
    abort(
      "The outcome is {format_amount(total)} for the intact network, so there
       is no share of it to lose.", "outcome"
    )
  }
  if (total > 0) total else NA_real_
}

#' What is `left` after each step of an attack, and any further columns
#' @param order Integer vector of items.
#' @noRd
outcome_columns <- function(adjacency, order, scenario, seed, threads) {
  progress <- progress_bar(harm_words(scenario)$doing %||% "Attacking")
  if (has_own(scenario, "curve")) {
    return(call_outcome(
      "curve", adjacency, scenario, order = order, seed = seed,
      threads = resolve_threads(threads), progress = progress
    ))
  }
  removes <- !order %in% scenario$protected
  gone <- order[removes]
  announce_evaluations(adjacency, scenario, length(gone) + 1)
  left <- left_without(
    adjacency, scenario, length(gone) + 1, function(at) gone[seq_len(at - 1)],
    threads, progress
  )
  list(left = left[1 + cumsum(c(0, removes))])
}

# Each item's damage as its `score`, and the `total` that it is a share of.
outcome_damage <- function(adjacency, scenario, threads, progress,
                           seed = NULL) {
  count <- count_items(adjacency, scenario)
  if (has_own(scenario, "damage")) {
    found <- call_outcome(
      "damage", adjacency, scenario, seed = seed,
      threads = resolve_threads(threads), progress = progress
    )
  } else {
    announce_evaluations(adjacency, scenario, count)
    left <- left_without(
      adjacency, scenario, count + 1, function(at) setdiff(at - 1L, 0L),
      threads, progress
    )
    found <- list(score = fall_from(left[1], left[-1]))
  }
  intact <- found[["intact"]] %||%
    left_after(adjacency, scenario, threads = threads)
  total <- outcome_total(adjacency, scenario, intact, needed = FALSE)
  c(found, list(total = total))
}

# Two values of an outcome are equal if they agree to this many digits. An
# evaluation sums many terms, in an order that depends on what was removed.
outcome_digits <- 12

#' How far an outcome has fallen, less the digits that are rounding
#' @param before Number.
#' @param left Double vector.
#' @noRd
fall_from <- function(before, left) {
  scale <- pmax(abs(before), abs(left), .Machine$double.xmin)
  scale * round((before - left) / scale, outcome_digits)
}
