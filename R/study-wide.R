# A comparison as papers print it: one measure, as networks by methods.

#' Whether each row of a comparison's table is the best on its network, or is
#' within two standard errors of their difference from it
#' @inheritParams compared_measure
#' @noRd
is_best <- function(comparison, measure) {
  unlist(use.names = FALSE, lapply(split_comparison(comparison), function(x) {
    value <- badness(x$table, measure)
    if (length(handicap_of(x$table, measure)) || all(is.na(value))) {
      return(logical(length(value)))
    }
    se <- errors_of(x$table, measure)
    best <- which.min(value)
    reach <- error_band(value, sqrt(se^2 + se[best]^2))$low
    (fall_from(value[best], reach) >= 0) %in% TRUE
  }))
}

#' Some cells as a data frame with a row for each network
#' @param cells Vector, with one for each row of the comparison's table.
#' @inheritParams compared_measure
#' @noRd
spread_cells <- function(comparison, cells) {
  table <- comparison$table
  columns <- split(cells, factor(table$method, unique(table$method)))
  networks <- unique(table[["network"]])
  list2DF(c(if (length(networks)) list(network = networks), columns))
}

#' The wide table as numbers, with the labels of the `best`
#' @inheritParams compared_measure
#' @noRd
wide_numbers <- function(comparison, measure) {
  table <- comparison$table
  network <- table[["network"]] %||% character(nrow(table))
  best <- is_best(comparison, measure)
  labels <- split(table$method[best], factor(network, unique(network))[best])
  list2DF(c(
    spread_cells(comparison, table[[measure$column]]),
    list(best = vapply(labels, toString, "", USE.NAMES = FALSE))
  ))
}

#' The wide table as text, with errors in brackets and the best marked
#' @inheritParams compared_measure
#' @noRd
wide_text <- function(comparison, measure) {
  table <- comparison$table
  cells <- known_values(comparison, measure)
  se <- errors_of(table, measure)
  cells <- ifelse(se > 0, sprintf("%s (%s)", cells, format_error(se)), cells)
  cells <- paste0(cells, ifelse(is_best(comparison, measure), "*", ""))
  structure(spread_cells(comparison, cells), caveat = caveat_of(table, measure))
}

#' A sentence on the marks in a comparison's wide tables
#' @inheritParams compared_measure
#' @noRd
describe_marks <- function(comparison) {
  paste0(
    "* marks the best on each network",
    if (any(endsWith(names(comparison$table), "_se"))) {
      ", and any within two standard errors of it"
    }, "."
  )
}
