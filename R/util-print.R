#' Print a result: what it is, its settings, its first rows and what to know
#' @param class,headline Strings.
#' @param settings Character vector of a few words each, for one line.
#' @param before,after Character vectors of lines, for either side of the rows.
#' @param rows `NULL` or a data frame: those to show.
#' @param count Whole number: the rows that there are in all.
#' @param ... Options for printing the rows, of any type.
#' @noRd
print_result <- function(class, headline, settings = NULL, before = NULL,
                         rows = NULL, count = NROW(rows), after = NULL, ...) {
  heading <- paste0("<", class, "> ", headline)
  writeLines(c(heading, if (length(settings)) toString(settings), before))
  if (NROW(rows)) print(shown_rows(rows), row.names = FALSE, ...)
  hidden <- count - NROW(rows)
  if (hidden > 0) cat("... and", format_count(hidden), "more\n")
  writeLines(as.character(after))
}

#' A result's single settings, such as `seed = 1`, and its scenario
#' @param result A list with `params`.
#' @param shown Character vector: the settings that are worth showing.
#' @noRd
describe_settings <- function(result, shown = names(result$params)) {
  params <- result$params[setdiff(shown, removal_parts)]
  params <- params[lengths(params) == 1]
  c(
    sprintf("%s = %s", names(params), vapply(params, format, "", digits = 4)),
    describe_scenario(scenario_of(result), setdiff(removal_parts, "of"))
  )
}

#' A table of nodes as it is printed
#'
#' An index beside a name reads as a second id, so named nodes go by name alone.
#' @param rows A data frame.
#' @noRd
shown_rows <- function(rows) {
  rows <- as.data.frame(rows)
  if (!is.null(rows[["name"]])) rows$node <- NULL
  rows$outcome <- NULL
  # The largest cluster has columns of its own, which say the same.
  if (!is.null(rows[["relative_size"]])) rows[c("left", "share")] <- NULL
  if (!any(rows[["protected"]], na.rm = TRUE)) rows$protected <- NULL
  rows
}

# The print method of every table of nodes, and of every curve.
print_table <- function(x, ...) {
  writeLines(describe_spreading(attr(x, "params")))
  print(shown_rows(x), ...)
  invisible(x)
}

#' @export
print.ranking_rows <- print_table

#' @export
print.attack_curve <- print_table

#' @export
print.pinning_curve <- print_table

#' @export
print.spreading_rows <- print_table

#' @export
print.seeding_curve <- print_table

#' @export
print.immunisation_curve <- print_table
