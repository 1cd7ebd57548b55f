#' A comparison's table, best first
#'
#' @param object,x A `ranking_comparison`, from [compare_rankings()].
#' @param ... Not used.
#' @param measure `NULL`, or a name from [ranking_measures()]: the measure to
#'   sort by. `NULL` is the comparison's first.
#' @param wide `TRUE` for one measure as a table of networks by methods.
#' @return The comparison's `table`, sorted within each network. If the measure
#'   cannot pick a winner, as \eqn{P} cannot on a disconnected network, the
#'   attribute `caveat` says why.
#'
#'   With `wide = TRUE`, a data frame with a row for each `network` and a column
#'   for each method. `summary()` gives it as text for a paper, with standard
#'   errors in brackets and a `*` on the best. Any method that is within two
#'   standard errors of their difference from the best has a `*` too.
#'   `as.data.frame()` gives the numbers, and names those methods in `best`.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' summary(compare_rankings(g, seed = 1), measure = "pinning")
#'
#' networks <- list(karate = g, grid = igraph::make_lattice(c(6, 6)))
#' scores <- lapply(networks, igraph::harmonic_centrality)
#' both <- compare_rankings(
#'   networks, list("degree", mine = scores), repetitions = 10, seed = 1
#' )
#' summary(both, wide = TRUE)
summary.ranking_comparison <- function(object, ..., measure = NULL,
                                       wide = FALSE) {
  measure <- compared_measure(object, measure)
  if (check_flag(wide)) {
    return(wide_text(object, measure))
  }
  table <- object$table
  keys <- list(
    match(table[["network"]], table[["network"]]), handicap_of(table, measure),
    badness(table, measure)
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

#' A measure's values, with the sign that makes the best the lowest
#' @inheritParams handicap_of
#' @noRd
badness <- function(table, measure) {
  table[[measure$column]] * if (measure$better == "lower") 1 else -1
}

#' The share by which a measure flatters each row, or `NULL` if it flatters none
#' @param table A data frame.
#' @noRd
handicap_of <- function(table, measure) {
  share <- if (!is.null(measure$handicap)) table[[measure$handicap$column]]
  if (any(share > 0, na.rm = TRUE)) share
}

#' The standard error of a measure in each row, or 0 where there is none
#' @inheritParams handicap_of
#' @noRd
errors_of <- function(table, measure) {
  se <- table[[paste0(measure$column, "_se")]] %||% numeric(nrow(table))
  replace(se, is.na(se), 0)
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
      if (!is.data.frame(part)) {
        return(part[[name]])
      }
      part[part$network == name, -1, drop = FALSE]
    })
    comparison
  })
}

#' @rdname summary.ranking_comparison
#' @export
as.data.frame.ranking_comparison <- function(x, ..., measure = NULL,
                                             wide = FALSE) {
  table <- x$table
  if (check_flag(wide)) table <- wide_numbers(x, compared_measure(x, measure))
  as.data.frame(table, ...)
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
  measures <- measures_in(x$table)
  caveats <- unlist(lapply(measures, caveat_of, table = x$table))
  fair <- measures[!names(measures) %in% names(caveats)]
  several <- !is.null(names(each))
  notes <- c(
    describe_harm(scenario_of(each[[1]]), measures),
    describe_directions(fair), if (several && length(fair)) describe_marks(x),
    caveats, unique(unlist(lapply(each, comparison_notes))),
    unique(unlist(lapply(each, scenario_notes, measures))),
    option_notes(each, measures), describe_runs(x),
    if (!several) describe_baseline(x$baseline)
  )
  print_result(
    "ranking_comparison", headings[1], before = headings[-1],
    rows = if (!several) printed_rows(x, fair)
  )
  for (measure in if (several) measures) {
    cat(measure$title, ", ", measure$symbol, ":\n", sep = "")
    print(wide_text(x, measure), row.names = FALSE, right = FALSE)
  }
  print_at_sets(x)
  writeLines(strwrap(notes))
  invisible(x)
}

#' The table of a comparison on one network, as it is printed
#' @param fair List of the records of the measures that flatter no ranking.
#' @inheritParams compared_measure
#' @noRd
printed_rows <- function(comparison, fair) {
  rows <- summary(comparison)
  for (measure in measures_in(rows)) {
    text <- known_values(comparison, measure)
    rows[[measure$column]] <-
      align_decimals(text[match(rows$method, comparison$table$method)])
  }
  for (measure in fair) rows[measure$handicap$column] <- NULL
  errors <- endsWith(names(rows), "_se")
  rows[errors] <- lapply(rows[errors], function(x) {
    align_decimals(format_error(x))
  })
  numbers <- vapply(rows, is.double, NA)
  rows[numbers] <- lapply(rows[numbers], signif, 3)
  rows
}

#' Whether each row of a comparison's table is one run of a random method
#' @inheritParams compared_measure
#' @noRd
is_single_draw <- function(comparison) {
  unlist(use.names = FALSE, lapply(split_comparison(comparison), function(x) {
    seed <- if (is.null(x$params[["repetitions"]])) x$params[["seed"]]
    vapply(x$table$method, function(label) {
      length(seed) > 0 && !is_set(x$rankings[[label]]) &&
        identical(x$rankings[[label]]$params[["seed"]], seed)
    }, NA)
  }))
}

#' A measure's value in each row of a comparison's table, as text with no more
#' digits than are known
#'
#' Runs of EP differ by a few percent, so a third digit of one would be chance.
#' @inheritParams compared_measure
#' @noRd
known_values <- function(comparison, measure) {
  table <- comparison$table
  single <- is_single_draw(comparison)
  se <- errors_of(table, measure)
  # The baseline's error is known from its runs, even if it has no column.
  baseline <- lapply(split_comparison(comparison), function(x) {
    if (length(x$baseline)) mean_error(x$baseline[[measure$column]])
  })
  if (length(comparison$baseline)) {
    se[table$method == "random"] <- unlist(baseline)
  }
  format_known(table[[measure$column]], se, ifelse(single, 2, 3))
}

#' A sentence on how often the methods were run, or `NULL`
#' @inheritParams compared_measure
#' @noRd
describe_runs <- function(comparison) {
  repetitions <- split_comparison(comparison)[[1]]$params[["repetitions"]]
  single <- unique(comparison$table$method[is_single_draw(comparison)])
  if (length(repetitions)) {
    sprintf(
      "Means of %s runs, with ties broken at random, and standard errors.",
      format_count(repetitions)
    )
  } else if (length(single)) {
    paste0(
      "One run, which depends on the seed: ", toString(single),
      ". For means, give `repetitions`."
    )
  }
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
      "random: mean of %s; about %.0f%% of random orders have %s %.3g to %.3g.",
      format_count(nrow(runs)), 100 * band_coverage(nrow(runs)), names(runs)[1],
      band[1], band[2]
    )
  }
}
