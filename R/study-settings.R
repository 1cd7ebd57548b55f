# What comparisons and studies share: their settings, and ranking and measuring
# under them.

#' The settings of a comparison or study
#' @param adjacency An adjacency, or `NULL` if the study makes its graphs.
#' @param options Named list from `given_options()`.
#' @param measures Character vector of their names, or a function of the
#'   settings so far that gives them.
#' @noRd
new_settings <- function(adjacency, methods, options, given, measures) {
  fixed <- Filter(is_ranking, methods)
  settings <- list(adjacency = adjacency, methods = methods, options = options)
  if (is.function(measures)) {
    of <- given[["of"]] %||% own_part("of", fixed, adjacency) %||% "nodes"
    measures <- measures(c(settings, list(of = of)))
  }
  settings$measures <- records$measure[measures]
  named <- unlist(Filter(rlang::is_string, methods))
  used <- c(records$method[named], settings$measures)
  others <- if (length(adjacency)) unlist(lapply(used, option_names))
  settings$scenario <-
    resolve_scenario(given, adjacency, fixed, c(removal_parts, others))
  for (record in used) check_applies(record, settings$scenario)
  settings$options <-
    settle_options(with_defaults(options, used), used, adjacency, fixed)
  settings
}

# Check for the name of a measure.
check_measure <- function(measure, arg = "measure") {
  check_choice(measure, names(records$measure), arg)
}

# A complete ranking by each method, named by label.
rank_by_methods <- function(settings, seed, threads) {
  values <- c(settings$options, list(seed = seed, threads = threads))
  adjacency <- settings$adjacency
  progress <- if (length(settings$methods) > 1) progress_bar("Ranking")
  rankings <- Map(function(method, label, at) {
    advance(progress, (at - 1) / length(settings$methods))
    if (rlang::is_string(method)) {
      record <- records$method[[method]]
      return(run_method(record, adjacency, values, settings$scenario))
    }
    own <- is_ranking(method)
    if (is.function(method)) {
      method <- with_seed(seed, method(adjacency_graph(adjacency)))
      method <- from_simple_graph(method, settings, label)
    }
    complete_ranking(method, settings, paste0("methods$", label), own)
  }, settings$methods, names(settings$methods), seq_along(settings$methods))
  report_other_scenarios(rankings, settings$scenario)
  rankings
}

#' What a user's function returned, whose edges are those of the simple graph
#' @param result Any object.
#' @param label String.
#' @noRd
from_simple_graph <- function(result, settings, label) {
  if (settings$scenario$of == "nodes") {
    return(result)
  }
  simple <- replace(settings$adjacency, "origin", list(new.env()))
  resolve_ranking(result, simple, paste0("methods$", label), "links")
}

#' A user's ranking, scores or order as a complete ranking
#' @param ranking What `resolve_ranking()` takes.
#' @param own Logical: whether it keeps its scenario even if that is none.
#' @noRd
complete_ranking <- function(ranking, settings, arg, own) {
  adjacency <- settings$adjacency
  scenario <- settings$scenario
  ranking <- resolve_ranking(ranking, adjacency, arg, scenario$of)
  check_same_items(list(ranking), scenario$of)
  count <- count_items(adjacency, scenario)
  order <- pad_order(ranking$order, scenario$protected, count)
  if (length(order) < count) {
    abort(c(
      "{.arg {arg}} orders {format_count(length(order))} of the
       {format_count(count)} {scenario$of}.",
      i = "Rank every one, or use {.fn attack_curve} for a partial curve."
    ), "ranking")
  }
  partial <- length(order) > length(ranking$order)
  own <- own || length(set_parts(scenario_of(ranking)[-1])) > 0
  if (!partial && own) {
    return(by_edge(ranking))
  }
  completed <- new_ranking(
    adjacency, ranking$method, if (!partial) ranking$score, order, ranking$se,
    params = scenario_params(scenario[removal_parts], ranking$params),
    fresh = FALSE
  )
  completed$note <- ranking$note
  completed
}

# The methods, with those that use no seed replaced by their one ranking.
rank_unseeded <- function(settings) {
  methods <- settings$methods
  fixed <- !vapply(methods, uses_seed, NA)
  settings$methods <- methods[fixed]
  replace(methods, fixed, rank_by_methods(settings, NULL, 1))
}

# A ranking's `summary`, one row for all the measures, and each one's curve.
measure_ranking <- function(ranking, settings, seed, threads) {
  values <- c(settings$options, list(seed = seed, threads = threads))
  inputs <- list(settings$adjacency, by_link(ranking))
  results <- lapply(
    settings$measures, call_record, inputs, values, settings$scenario
  )
  summaries <- unname(lapply(results, `[[`, "summary"))
  c(
    list(summary = list2DF(do.call(c, summaries))),
    lapply(results, `[[`, "curve")
  )
}

#' The summaries of several rankings, as a matrix with a row for each
#' @param rankings List of `node_ranking`s.
#' @noRd
summarise_each <- function(rankings, settings, seed, threads) {
  do.call(rbind, lapply(unname(rankings), function(ranking) {
    unlist(measure_ranking(ranking, settings, seed, threads)$summary)
  }))
}

#' The records of the measures that a table holds, in the order of its columns
#' @param table A data frame.
#' @noRd
measures_in <- function(table) {
  at <- match(names(table), record_field(records$measure, "column"))
  records$measure[at[!is.na(at)]]
}
