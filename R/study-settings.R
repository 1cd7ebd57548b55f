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
    # A measure that ignores these would answer another question.
    decisive <- Filter(function(name) {
      part <- given[[name]] %||% own_part(name, fixed, adjacency)
      length(part) && !identical(part, scenario_parts[[name]]$none)
    }, c("of", "outcome", "directed"))
    measures <- measures(c(settings, list(decisive = decisive)))
  }
  settings$measures <- records$measure[measures]
  named <- unlist(Filter(rlang::is_string, methods))
  used <- c(records$method[named], settings$measures)
  others <- if (length(adjacency)) unlist(lapply(used, option_names))
  check_weights_used(options, used)
  options <- with_defaults(options, used)
  settings$scenario <- resolve_scenario(
    given, adjacency, fixed, c(removal_parts, others),
    method_weights(methods, options)
  )
  for (record in used) check_applies(record, settings$scenario)
  if (settings$scenario$directed) {
    for (measure in settings$measures) {
      if (!measure$arcs) refuse_direction(measure)
    }
    settings$methods <- label_two_way(methods)
  }
  settings$measures <-
    lapply(settings$measures, measure_under, settings$scenario)
  settings$options <- settle_options(options, used, adjacency, fixed)
  settings
}

#' Refuse weights or lengths that none of some methods would use
#' @param used List of records.
#' @inheritParams new_settings
#' @noRd
check_weights_used <- function(options, used) {
  weighted <- Filter(function(record) record$weighted, records$method)
  for (name in setdiff(names(options), names(option_checks(used)))) {
    takers <- names(Filter(function(x) name %in% names(x$options), weighted))
    if (length(takers)) {
      abort(c(
        "None of these methods uses {.arg {name}}.",
        i = "It is for {.val {takers}}. For distances in the measure, see
             {.fn outcome}."
      ))
    }
  }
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
    if (own && isTRUE(settings$sets) && is_set(method)) {
      return(method)
    }
    if (is.function(method)) {
      method <- rank_by_function(method, settings, label, seed)
    }
    complete_ranking(method, settings, paste0("methods$", label), own)
  }, settings$methods, names(settings$methods), seq_along(settings$methods))
  report_other_scenarios(rankings, settings$scenario)
  rankings
}

#' What a user's function gives for the simple graph, with its attributes
#' @param fun Function.
#' @param label String.
#' @noRd
rank_by_function <- function(fun, settings, label, seed) {
  graph <- merged_graph(settings$adjacency)
  if ("weight" %in% igraph::edge_attr_names(graph)) {
    inform(
      "Your ranking functions get the links' {.field weight}. Note that igraph's
       betweenness and closeness read it as a length.", "weights"
    )
  }
  result <- tryCatch(with_seed(seed, fun(graph)), error = function(error) {
    abort("The function {.code methods${label}} failed.", parent = error)
  })
  if (settings$scenario$of == "nodes") {
    return(result)
  }
  simple <- scenario_adjacency(graph, settings$scenario["directed"])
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
