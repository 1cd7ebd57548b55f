#' A comparison's table, best first
#'
#' @param object A `ranking_comparison`, from [compare_rankings()].
#' @param ... Not used.
#' @param measure `NULL`, or a name from [ranking_measures()]: the measure to
#'   sort by. `NULL` is the comparison's first.
#' @return The comparison's `table`, sorted within each network. If the measure
#'   cannot pick a winner, as \eqn{P} cannot on a disconnected network, the
#'   attribute `caveat` says why.
#' @export
#' @examples
#' comparison <- compare_rankings(igraph::make_graph("Zachary"), seed = 1)
#' summary(comparison, measure = "pinning")
summary.ranking_comparison <- function(object, ..., measure = NULL) {
  measure <- compared_measure(object, measure)
  table <- object$table
  keys <- list(
    match(table[["network"]], table[["network"]]), handicap_of(table, measure),
    table[[measure$column]] * if (measure$better == "lower") 1 else -1
  )
  table <- table[do.call(order, keys[lengths(keys) > 0]), ]
  row.names(table) <- NULL
  structure(table, caveat = caveat_of(table, measure))
}

#' The record of one of a comparison's measures
#' @param comparison A `ranking_comparison`.
#' @param name Any object: the user's argument, where `NULL` is the first.
#' @noRd
compared_measure <- function(comparison, name) {
  taken <- measures_in(comparison$table)
  name <- check_measure(name %||% names(taken)[1])
  if (!name %in% names(taken)) {
    abort(c(
      "This comparison did not measure {name}.",
      i = "Name it in the {.arg measures} of {.fn compare_rankings}."
    ))
  }
  taken[[name]]
}

#' The share by which a measure flatters each row, or `NULL` if it flatters none
#' @param table A data frame.
#' @noRd
handicap_of <- function(table, measure) {
  share <- if (!is.null(measure$handicap)) table[[measure$handicap$column]]
  if (any(share > 0, na.rm = TRUE)) share
}

#' Why a measure picks no winner among a table's rows, or `NULL`
#' @inheritParams handicap_of
#' @noRd
caveat_of <- function(table, measure) {
  if (!is.null(handicap_of(table, measure))) squish(measure$handicap$caveat)
}

#' A comparison on several networks as a list of one for each; else of itself
#' @inheritParams compared_measure
#' @noRd
split_comparison <- function(comparison) {
  networks <- unique(comparison$table[["network"]])
  if (is.null(networks)) {
    return(list(comparison))
  }
  lapply(rlang::set_names(networks), function(name) {
    comparison[] <- lapply(comparison, function(part) {
      if (is.data.frame(part)) part[part$network == name, -1] else part[[name]]
    })
    comparison
  })
}

#' @export
as.data.frame.ranking_comparison <- function(x, ...) {
  as.data.frame(x$table, ...)
}

#' @exportS3Method tibble::as_tibble
as_tibble.ranking_comparison <- function(x, ...) { # nolint: object_name.
  tibble::as_tibble(as.data.frame(x), ...)
}

#' @export
print.ranking_comparison <- function(x, ...) {
  each <- split_comparison(x)
  headings <- vapply(each, describe_comparison, "")
  if (!is.null(names(each))) {
    headings <- c(
      counted(length(each), "network"),
      paste0(encodeString(names(each)), ": ", headings)
    )
  }
  table <- summary(x)
  measures <- measures_in(table)
  caveats <- unlist(lapply(measures, caveat_of, table = table))
  fair <- measures[!names(measures) %in% names(caveats)]
  for (measure in fair) table[measure$handicap$column] <- NULL
  notes <- c(
    describe_directions(fair), caveats,
    unique(unlist(lapply(each, comparison_notes))),
    unique(unlist(lapply(each, scenario_notes, measures))),
    option_notes(each, measures),
    if (is.null(names(each))) describe_baseline(x$baseline)
  )
  print_result(
    "ranking_comparison", headings[1], before = headings[-1], rows = table,
    after = strwrap(notes), digits = 4
  )
  invisible(x)
}

#' The size, scenario and seed of a comparison on one network
#' @inheritParams compared_measure
#' @noRd
describe_comparison <- function(comparison) {
  params <- comparison$params
  toString(c(
    counted(params$nodes, "node"), counted(params$links, "link"),
    describe_scenario(scenario_of(comparison)),
    sprintf("seed = %s", params[["seed"]])
  ))
}

#' What a reader must know of the rankings of a comparison on one network
#' @inheritParams compared_measure
#' @noRd
comparison_notes <- function(comparison) {
  others <- made_otherwise(comparison$rankings, scenario_of(comparison))
  c(
    unlist(lapply(comparison$rankings, `[[`, "note")),
    if (length(others)) {
      paste0("Ranked under another scenario: ", toString(others), ".")
    }
  )
}

#' A sentence on the measures that take no account of the scenario, or `NULL`
#' @param measures List of records.
#' @inheritParams compared_measure
#' @noRd
scenario_notes <- function(comparison, measures) {
  parts <- names(set_parts(scenario_of(comparison)))
  blind <- Filter(function(measure) !all(takes(measure, parts)), measures)
  if (length(blind)) {
    paste0(
      "Measured without the scenario, so that any node can be taken and each ",
      "counts as 1: ", toString(tolower(record_field(blind, "title"))), "."
    )
  }
}

#' Sentences on the options that some measures took, network by network
#' @param comparisons List from `split_comparison()`.
#' @param measures List of records.
#' @noRd
option_notes <- function(comparisons, measures) {
  notes <- vapply(comparisons, function(comparison) {
    paste(describe_options(comparison$params, measures), collapse = " ")
  }, "")
  if (length(unique(notes)) > 1) {
    return(paste0(encodeString(names(notes)), ". ", notes))
  }
  setdiff(notes, "")
}

#' Sentences that say which way each measure is better
#' @param measures List of records.
#' @noRd
describe_directions <- function(measures) {
  titles <- split(
    tolower(record_field(measures, "title")), record_field(measures, "better")
  )
  sprintf(
    "%s is better for %s.", tools::toTitleCase(as.character(names(titles))),
    vapply(titles, paste, "", collapse = " and ")
  )
}

#' A sentence on the spread of the random orders, or `NULL`
#' @param runs Data frame of their summaries, or `NULL`.
#' @noRd
describe_baseline <- function(runs) {
  if (!is.null(runs)) {
    band <- band_of(runs[[1]])
    sprintf(
      "random: mean of %s; about %.0f%% of random orders have %s %.4g to %.4g.",
      format_count(nrow(runs)), 100 * band_coverage(nrow(runs)), names(runs)[1],
      band[1], band[2]
    )
  }
}
