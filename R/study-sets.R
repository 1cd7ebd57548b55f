# A critical set in a comparison. It has no order, so it has no area: its curve
# is one point, at its own size, and the rankings are read off at that size too.

#' A `critical_set` as its partial ranking, and anything else as it is
#' @param x Any object.
#' @noRd
set_as_ranking <- function(x) {
  if (inherits(x, "critical_set")) check_set(x, "methods")$ranking else x
}

is_set <- function(ranking) {
  identical(ranking$method, "critical") &&
    length(ranking$order) < length(by_link(ranking)$score)
}

#' What a `ranking_measurer()` gives for a set
#' @noRd
measure_set <- function(ranking, settings, seed, threads) {
  columns <- record_field(settings$measures, "column")
  blank <- lapply(rlang::set_names(unname(columns)), function(x) NA_real_)
  settings$measures <- Filter(function(x) x$sets, settings$measures)
  if (length(settings$measures) == 0) {
    abort(c(
      "{.arg methods} holds a set, which none of these measures can take.",
      i = "Give {.arg measures} one of
           {.val {names(Filter(function(x) x$sets, records$measure))}}."
    ), "ranking")
  }
  curves <- measure_ranking(ranking, settings, seed, threads)
  points <- lapply(settings$measures, function(measure) {
    utils::tail(curve_rows(curves[[measure$name]], measure), 1)
  })
  c(points, list(summary = list2DF(blank)))
}

#' What each method leaves for the size or cost of each set, or `NULL` if there
#' is no set. It is by the first measure that takes sets.
#' @param rankings,results Lists by label: the rankings, and their measures.
#' @noRd
at_each_set <- function(rankings, results, settings) {
  measure <- Find(function(x) x$sets, settings$measures)
  sets <- names(Filter(is_set, rankings))
  tables <- lapply(rlang::set_names(sets), function(set) {
    size <- by_spending(results[[set]][[measure$name]])$fraction
    rivals <- results[c(set, setdiff(names(rankings), sets))]
    points <- lapply(rivals, function(result) {
      rows <- result[[measure$name]]
      paid <- by_spending(rows)$fraction <= size * (1 + 10^-outcome_digits)
      shown <- if (measure$value == "share") "left" else measure$value
      list(point = rows[sum(paid), intersect(c("q", shown, "se"), names(rows))])
    })
    list(rows = stack_part("point", points, "method"))
  })
  stack_part("rows", tables, "set")
}

#' Print that table, if a comparison has one
#' @param comparison A `ranking_comparison`.
#' @noRd
print_at_sets <- function(comparison) {
  rows <- comparison[["at_sets"]]
  if (is.null(rows)) {
    return()
  }
  words <- harm_words(scenario_of(split_comparison(comparison)[[1]]))
  value <- match("q", names(rows)) + 1
  se <- rows[["se"]]
  rows[[value]] <- align_decimals(format_known(rows[[value]], se %||% NA))
  if (length(se)) rows$se <- align_decimals(format_error(se))
  if (length(words)) {
    names(rows)[value - 1] <- tolower(words$steps)
    names(rows)[names(rows) == "left"] <- tolower(words$cases)
  }
  if (length(unique(rows$set)) == 1) rows$set <- NULL
  cat("A set has no order, so it is compared at its own size:\n")
  print(rows, row.names = FALSE)
}
