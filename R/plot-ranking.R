#' Plot the most vital nodes
#'
#' For a ranking, the top nodes' scores. Where the scores have standard errors,
#' as from [ep_rank()], bars span two of them each way: nodes whose bars overlap
#' widely could change places in another run. For alternative rankings, the rank
#' that each one gives to the nodes with the best mean rank.
#'
#' Protected nodes are left out. Each method has the same colour in every plot.
#'
#' @param object,x A [node_ranking], a [link_ranking], or the result of
#'   [alternative_rankings()].
#' @param n Whole number: how many nodes to show.
#' @param ... For `plot()`, the options of `autoplot()`, whose own dots must be
#'   empty.
#' @param label_width `NULL` or a number: longer names are cut to about this
#'   many characters. `NULL` suits the width of the figure when it is drawn, and
#'   `Inf` keeps them whole.
#' @return A ggplot object. `plot()` draws it and returns it invisibly. It reads
#'   at the width of a journal's column, 3.4 inches. For slides, enlarge all its
#'   text with `+ ggplot2::theme(text = ggplot2::element_text(size = 16))`.
#' @seealso [plot_network()]
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' plot(ep_rank(g, seed = 1), n = 10)
#' autoplot(alternative_rankings(g, seed = 1)) + ggplot2::labs(title = "Karate")
autoplot.node_ranking <- function(object, n = 20, ..., label_width = NULL) {
  check_dots(...)
  object <- check_ranking(object, "object")
  items <- top_order(object, check_count(n))
  rows <- ranking_rows(object, items)
  check_plot_columns(rows, c("rank", "score"))
  style <- label_styles(object$method)
  across <- switch(object$method, custom = "Score", paste(style$title, "score"))
  words <- harm_words(scenario_of(object))
  if (length(words) && object$method == "attack") {
    across <- "Priority score"
  } else if (length(words) && length(rows[["share"]])) {
    across <- paste(words$cases, "prevented")
  } else if (length(object$params$outcome) && length(rows[["share"]])) {
    rows$score <- 100 * rows$share
    across <- "Lost without it, %"
  }
  has_bars <- !is.null(rows[["se"]]) && !anyNA(rows$se)
  bars <- if (has_bars) {
    rows[c("low", "high")] <- error_band(rows$score, rows$se)
    ggplot2::geom_errorbar(
      ggplot2::aes(xmin = .data$low, xmax = .data$high),
      colour = style$colour, width = 0.4, orientation = "y"
    )
  }
  ggplot2::ggplot(rows, ggplot2::aes(.data$score, .data$rank)) +
    bars +
    ggplot2::geom_point(colour = style$colour, size = 1.4) +
    ggplot2::labs(x = across) +
    plot_caption(scenario_of(object), c(
      if (has_bars) "Bars: two standard errors.",
      describe_probability(object$params), object$note
    )) +
    plot_theme() +
    item_axis(object, items, label_width)
}

#' @rdname autoplot.node_ranking
#' @export
plot.node_ranking <- function(x, ...) draw_plot(x, ...)

#' @rdname autoplot.node_ranking
#' @export
autoplot.link_ranking <- autoplot.node_ranking

#' @rdname autoplot.node_ranking
#' @export
plot.link_ranking <- plot.node_ranking

#' @rdname autoplot.node_ranking
#' @export
autoplot.alternative_rankings <- function(object, n = 20, ...,
                                          label_width = NULL) {
  check_dots(...)
  rankings <- lapply(object$rankings, by_link)
  ranks <- do.call(cbind, lapply(rankings, `[[`, "rank"))
  nodes <- top_order(
    list(order = order(rowMeans(ranks))), check_count(n), scenario_of(object)
  )
  rows <- data.frame(
    place = rep(seq_along(nodes), ncol(ranks)), rank = as.vector(ranks[nodes, ])
  )
  check_plot_columns(rows, c("place", "rank"))
  style <- label_styles(object$method)
  ggplot2::ggplot(rows, ggplot2::aes(.data$rank, .data$place)) +
    ggplot2::geom_path(
      ggplot2::aes(group = .data$place), colour = style$colour, linewidth = 0.3
    ) +
    ggplot2::geom_point(colour = style$colour, size = 1.8, alpha = 0.5) +
    ggplot2::scale_x_continuous(breaks = whole_breaks) +
    ggplot2::labs(x = sprintf("Rank in each of %d runs", ncol(ranks))) +
    plot_caption(scenario_of(object), paste0(style$title, ".")) +
    plot_theme() +
    item_axis(rankings[[1]], nodes, label_width)
}

#' @rdname autoplot.node_ranking
#' @export
plot.alternative_rankings <- function(x, ...) draw_plot(x, ...)

#' Axis breaks for a count
#' @param limits Numeric vector: the axis's range.
#' @noRd
whole_breaks <- function(limits) {
  unique(round(pretty(limits)))
}
