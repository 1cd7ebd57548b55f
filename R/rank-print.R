#' @rdname node_ranking
#' @export
print.node_ranking <- function(x, n = 10, ...) {
  check_ranking(x, "x")
  rows <- ranking_rows(x, utils::head(x$order, check_count(n)))
  cat_heading(x, length(x$score))
  if (nrow(rows)) print(shown_rows(rows), row.names = FALSE)
  hidden <- length(x$order) - nrow(rows)
  unranked <- length(x$score) - length(x$order)
  if (hidden) cat("... and", format_count(hidden), "more\n")
  if (unranked) cat("Not ranked: ", format_count(unranked), "\n", sep = "")
  invisible(x)
}

#' @rdname node_ranking
#' @export
summary.node_ranking <- function(object, ...) {
  check_ranking(object, "object")
  free <- top_order(object, Inf)
  result <- list(
    method = object$method, params = object$params,
    nodes = length(object$score), scores = stats::quantile(object$score[free]),
    max_se = if (length(object$se[free])) max(object$se[free]),
    top = ranking_rows(object, utils::head(free, 5))
  )
  result$note <- object$note
  structure(result, class = "summary_node_ranking")
}

#' @export
print.summary_node_ranking <- function(x, ...) {
  cat_heading(x, x$nodes)
  if (nrow(x$top)) {
    cat("Scores:\n")
    print(x$scores)
    if (!is.null(x$max_se)) {
      cat("Largest standard error: ", format(x$max_se, digits = 3), "\n",
          sep = "")
    }
    cat("Most vital:\n")
    print(shown_rows(x$top), row.names = FALSE)
  }
  invisible(x)
}

#' Print the lines that say what a ranking is
#' @param x A ranking or its summary.
#' @param nodes Whole number.
#' @noRd
cat_heading <- function(x, nodes) {
  cat("<node_ranking> ", x$method, ", ", counted(nodes, "node"), "\n", sep = "")
  params <- x$params[setdiff(names(x$params), names(scenario_parts))]
  params <- params[lengths(params) == 1]
  settings <- c(
    sprintf("%s = %s", names(params), vapply(params, format, "", digits = 4)),
    describe_scenario(scenario_of(x))
  )
  if (length(settings)) cat(paste(settings, collapse = ", "), "\n", sep = "")
  writeLines(as.character(x$note))
}

#' A table of nodes as it is printed
#'
#' An index beside a name reads as a second id, so named nodes go by name alone.
#' @param rows A data frame.
#' @noRd
shown_rows <- function(rows) {
  rows <- as.data.frame(rows)
  if (!is.null(rows[["name"]])) rows$node <- NULL
  if (!any(rows[["protected"]], na.rm = TRUE)) rows$protected <- NULL
  rows
}

#' @export
print.ranking_rows <- function(x, ...) {
  print(shown_rows(x), ...)
  invisible(x)
}

#' @export
print.attack_curve <- print.ranking_rows

#' @export
print.pinning_curve <- print.ranking_rows
