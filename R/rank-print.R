#' @rdname node_ranking
#' @export
print.node_ranking <- function(x, n = 10, ...) {
  ranking <- check_ranking(x, "x")
  rows <- ranking_rows(ranking, utils::head(ranking$order, check_count(n)))
  cat_heading(ranking, length(ranking$score))
  if (nrow(rows)) print(shown_rows(rows), row.names = FALSE)
  hidden <- length(ranking$order) - nrow(rows)
  unranked <- length(ranking$score) - length(ranking$order)
  if (hidden) cat("... and", format_count(hidden), "more\n")
  if (unranked) cat("Not ranked: ", format_count(unranked), "\n", sep = "")
  invisible(x)
}

#' @rdname link_ranking
#' @export
print.link_ranking <- print.node_ranking

#' @rdname node_ranking
#' @export
summary.node_ranking <- function(object, ...) {
  ranking <- check_ranking(object, "object")
  free <- top_order(ranking, Inf)
  result <- list(
    method = ranking$method, params = ranking$params,
    count = length(ranking$score),
    scores = stats::quantile(ranking$score[free]),
    max_se = if (length(ranking$se[free])) max(ranking$se[free]),
    top = ranking_rows(ranking, utils::head(free, 5))
  )
  names(result)[3] <- scenario_of(ranking)$of
  result$note <- ranking$note
  structure(result, class = paste0("summary_", class(ranking)[1]))
}

#' @rdname link_ranking
#' @export
summary.link_ranking <- summary.node_ranking

#' @export
print.summary_node_ranking <- function(x, ...) {
  cat_heading(x, x[[scenario_of(x)$of]])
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

#' @export
print.summary_link_ranking <- print.summary_node_ranking

#' Print the lines that say what a ranking is
#' @param x A ranking or its summary.
#' @param count Whole number: its items.
#' @noRd
cat_heading <- function(x, count) {
  scenario <- scenario_of(x)
  item <- item_word(scenario)
  cat(
    "<", item, "_ranking> ", x$method, ", ", counted(count, item), "\n",
    sep = ""
  )
  params <- x$params[setdiff(names(x$params), removal_parts)]
  params <- params[lengths(params) == 1]
  settings <- c(
    sprintf("%s = %s", names(params), vapply(params, format, "", digits = 4)),
    describe_scenario(scenario[names(scenario) != "of"])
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
