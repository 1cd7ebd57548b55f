# critical_set() under an outcome that its compiled search does not know.

#' The `measure` of the compiled search that stands for an outcome, if any
#' @param measure,outcome,target Any objects: the user's arguments.
#' @noRd
outcome_measure <- function(measure, outcome, target) {
  if (is.null(outcome) || inherits(outcome, "eprank_resolved")) {
    return(measure)
  }
  own <- outcome_record(as_outcome(outcome))$measure
  if (length(measure) && !identical(measure, own)) {
    abort("Give {.arg measure} or {.arg outcome}, not both.")
  }
  if (is.null(target) || identical(own, "largest")) own
}

#' Whether the compiled search serves a question
#' @param params Named list, as in the result.
#' @noRd
is_compiled <- function(scenario, params) {
  !scenario$directed && (
    is.null(scenario$outcome) ||
      identical(scenario_record(scenario)$measure, params$measure)
  )
}

#' The `critical_set` that the general search finds
#' @inheritParams is_compiled
#' @noRd
general_critical_set <- function(adjacency, scenario, params, threads) {
  if (is.null(scenario$outcome)) {
    params$outcome <- scenario$outcome <-
      resolve_outcome(params$measure, adjacency)
  }
  params[c("measure", "restarts")] <- NULL
  search <- new_search(adjacency, scenario, params$effort, params$seed, threads)
  left <- function(gone) left_after(adjacency, search$scenario, gone, threads)
  total <- if (length(params$target)) {
    outcome_total(adjacency, scenario, left(integer()))
  }
  limit <- if (length(total)) params$target * total
  found <- outcome_set(search, params$budget, limit)
  if (is.null(found)) {
    least <- left(search$free) / total
    abort(c(
      "A {.arg target} of {describe(params$target)} is out of reach.",
      i = "With all the {scenario$of} that can be removed gone, a share of
           {format(least, digits = 4)} is still left."
    ), "target", least = least)
  }
  at_floor <- if (search$sampled) {
    FALSE
  } else if (length(limit)) {
    length(found$items) == 0
  } else {
    scenario_record(scenario)$falls &&
      meets_limit(left(found$items), left(search$free))
  }
  count <- count_items(adjacency, scenario)
  new_critical_set(
    list(adjacency = adjacency, scenario = scenario, params = params),
    list(
      removed = seq_len(count) %in% found$items, sets = length(found$ties),
      counts = tabulate(unlist(found$ties), count),
      optimal = found$exact || at_floor
    ),
    threads
  )
}
