# The report's contest of methods, whose winner gives its order of attack.

# The `rankings` by method and the `comparisons` by measure.
run_contest <- function(brief) {
  each <- function(table, fun) {
    Filter(length, lapply(table, function(record) {
      unless_beyond(brief, record$title, fun(record))
    }))
  }
  options <- brief[c("realizations", "seed", "threads")]
  rankings <- each(records$method[brief$methods], function(method) {
    run_method(
      method, brief$adjacency, with_defaults(options, list(method)),
      brief$scenarios$nodes
    )
  })
  compare <- function(measure) {
    ask(
      brief, compare_rankings, rankings, measures = measure$name,
      baseline = brief$random_orders, tolerance = brief$tolerance
    )
  }
  # Without the attack curves there is no report, so their error is let through.
  further <- records$measure[setdiff(brief$measures, "attack")]
  list(rankings = rankings, comparisons = c(
    list(attack = compare(records$measure$attack)), each(further, compare)
  ))
}

#' The name of each of a comparison's methods, by the label that it shows
#' @param comparison A `ranking_comparison`.
#' @noRd
method_names <- function(comparison) {
  c(vapply(comparison$rankings, `[[`, "", "method"), random = "random")
}

#' The method that does best in a comparison of one measure
#' @inheritParams method_names
#' @noRd
winner_of <- function(comparison) {
  setdiff(method_facts(comparison)$method, "random")[1]
}

#' The `method`, `title` and `about` of a comparison's methods, best first, and
#' whether each follows `arcs`
#' @inheritParams method_names
#' @noRd
method_facts <- function(comparison) {
  facts <- ranking_methods()[c("method", "title", "about")]
  facts$arcs <- unname(record_field(records$method[facts$method], "arcs", NA))
  listed <- method_names(comparison)[summary(comparison)$method]
  facts[match(listed, facts$method), ]
}

#' A measure's words, its `values` and any `handicaps` by method, and either its
#' `caveat` or its `winner`, with the nodes that this `starts` with
#' @inheritParams method_names
#' @noRd
find_measure <- function(comparison, brief) {
  table <- comparison$table
  measure <- compared_measure(comparison, NULL)
  measure <- measure_under(measure, brief$scenarios$nodes)
  methods <- method_names(comparison)
  winner <- winner_of(comparison)
  by_method <- function(x) {
    if (length(x)) stats::setNames(x, methods[table$method])
  }
  top <- top_order(comparison$rankings[[match(winner, methods)]], 5)
  c(measure[c("name", "title", "symbol", "better")], list(
    about = squish(measure$about), values = by_method(table[[measure$column]]),
    handicaps = by_method(handicap_of(table, measure)),
    handicap = measure$handicap$label, caveat = caveat_of(table, measure),
    winner = records$method[[winner]]$title, starts = report_labels(brief, top)
  ))
}
