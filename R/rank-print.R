#' @rdname node_ranking
#' @export
print.node_ranking <- function(x, n = 10, ...) {
  ranking <- check_ranking(x, "x")
  rows <- ranking_rows(ranking, utils::head(ranking$order, check_count(n)))
  unranked <- length(ranking$score) - length(ranking$order)
  print_ranking(
    ranking, length(ranking$score), rows, count = length(ranking$order),
    after = if (unranked) paste("Not ranked:", format_count(unranked))
  )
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
  print_ranking(x, x[[scenario_of(x)$of]], x$top, if (nrow(x$top)) {
    c(
      "Scores:", utils::capture.output(print(x$scores)),
      sprintf("Largest standard error: %.3g", x$max_se), "Most vital:"
    )
  })
  invisible(x)
}

#' @export
print.summary_link_ranking <- print.summary_node_ranking

#' Print a ranking or its summary
#' @param x A ranking or its summary.
#' @param size Whole number: its items.
#' @param ... Further arguments of `print_result()`.
#' @inheritParams print_result
#' @noRd
print_ranking <- function(x, size, rows, before = NULL, ...) {
  item <- item_word(scenario_of(x))
  rows$directed <- NULL # The settings say so.
  words <- harm_words(scenario_of(x))
  method <- x$method
  if (length(words) && method == "attack") {
    method <- paste("order to", words$verb)
  }
  harm <- if (length(words) && x$method %in% c("attack", "damage")) {
    c(
      describe_probability(x$params),
      if (x$method == "damage") {
        sprintf("Score: %s prevented by this one alone.", tolower(words$cases))
      }
    )
  }
  # The settings above the table already say so.
  rows$directed <- NULL
  print_result(
    paste0(item, "_ranking"), paste0(method, ", ", counted(size, item)),
    describe_settings(x), c(x$note, harm, before), rows, ...
  )
}
