#' Plot attack and pinning curves
#'
#' An attack curve shows the largest cluster as nodes are removed, and a pinning
#' curve the inverse of the smallest eigenvalue as they are pinned, on a log
#' scale. Lower is better in both. A comparison has a curve for each method,
#' listed best first with its \eqn{R} or \eqn{P}, and the middle 90% of the
#' random orders as a grey band. These are Figures 1 and 2 of Qiu et al. (2021).
#' A comparison on several networks has a panel for each.
#'
#' @inheritParams autoplot.node_ranking
#' @param object,x The result of [compare_rankings()], [attack_curve()] or
#'   [pinning_curve()].
#' @param measure `NULL` for the comparison's first measure, or a name from
#'   [ranking_measures()], such as `"attack"` or `"pinning"`.
#' @inherit autoplot.node_ranking return
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' comparison <- compare_rankings(g, seed = 1)
#' plot(comparison)
#' plot(comparison, measure = "pinning")
#' plot(attack_curve(g, igraph::degree(g)))
autoplot.ranking_comparison <- function(object, measure = NULL, ...) {
  check_dots(...)
  measure <- compared_measure(object, measure)
  table <- summary(object, measure = measure$name)
  curves <- by_spending(object[[paste0(measure$name, "_curves")]])
  several <- !is.null(table[["network"]])
  styles <- label_styles(unique(object$table$method), attr(object, "kinds"))
  if (!several) {
    styles <- styles[match(table$method, styles$method), ]
    values <- legend_values(table, measure)
    styles$title <- sprintf("%s (%s)", styles$title, values)
  }
  keys <- lapply(curves[c("method", if (several) "network")], function(key) {
    match(key, key)
  })
  rows <- do.call(rbind, lapply(
    split(curves, keys, drop = TRUE), thin_curve, measure$value
  ))
  # The first in the legend is drawn last, so that it lies on top.
  rows$method <- factor(rows$method, rev(styles$method))
  if (several) rows$network <- factor(rows$network, unique(table$network))
  each <- split_comparison(object)
  notes <- c(attr(table, "caveat"), unlist(lapply(each, comparison_notes)))
  curve_plot(rows, measure, scenario_of(each[[1]])) +
    baseline_band(rows) +
    curve_geom(
      rows, ggplot2::aes(colour = .data$method, linetype = .data$method)
    ) +
    style_scales(styles, c("colour", if (has_steps(rows)) "linetype")) +
    (if (several) network_panels(each, measure)) +
    plot_caption(if (!several) scenario_of(object), unique(notes))
}

#' Each row's value of a measure, as text for a legend
#' @param table A data frame.
#' @noRd
legend_values <- function(table, measure) {
  value <- formatC(
    table[[measure$column]], digits = 3, format = "fg", flag = "#"
  )
  text <- paste(measure$symbol, "=", sub("\\.$", "", trimws(value)))
  share <- handicap_of(table, measure)
  if (is.null(share)) {
    return(text)
  }
  sprintf("%s, %.3g%% %s", text, 100 * share, measure$handicap$label)
}

#' A panel for each network, headed by its name and scenario
#' @param comparisons List from `split_comparison()`.
#' @noRd
network_panels <- function(comparisons, measure) {
  titles <- unlist(Map(function(comparison, name) {
    toString(c(name, describe_scenario(scenario_of(comparison))))
  }, comparisons, names(comparisons)))
  ggplot2::facet_wrap(
    "network", scales = if (measure$logarithmic) "free_y" else "fixed",
    labeller = ggplot2::as_labeller(titles)
  )
}

#' @rdname autoplot.ranking_comparison
#' @export
plot.ranking_comparison <- function(x, ...) draw_plot(x, ...)

#' @rdname autoplot.ranking_comparison
#' @export
autoplot.attack_curve <- function(object, ...) {
  check_dots(...)
  single_curve_plot(object, records$measure$attack)
}

#' @rdname autoplot.ranking_comparison
#' @export
plot.attack_curve <- function(x, ...) draw_plot(x, ...)

#' @rdname autoplot.ranking_comparison
#' @export
autoplot.pinning_curve <- function(object, ...) {
  check_dots(...)
  single_curve_plot(object, records$measure$pinning)
}

#' @rdname autoplot.ranking_comparison
#' @export
plot.pinning_curve <- function(x, ...) draw_plot(x, ...)

#' The plot of one curve, which does not know its method
#' @param curve A data frame.
#' @noRd
single_curve_plot <- function(curve, measure) {
  rows <- check_plot_columns(curve, c("fraction", measure$value))
  rows <- thin_curve(by_spending(rows), measure$value)
  scenario <- scenario_of(attributes(curve))
  curve_plot(rows, measure, scenario) +
    curve_geom(rows, colour = "grey25") +
    plot_caption(scenario)
}

#' Curves whose `fraction` is the share of the cost spent, where there are costs
#' @param rows A data frame.
#' @noRd
by_spending <- function(rows) {
  costed <- which(!is.na(rows[["spent"]]))
  rows$fraction[costed] <- rows[["spent"]][costed]
  rows
}

#' The axes of a plot of curves
#' @param rows A data frame.
#' @noRd
curve_plot <- function(rows, measure, scenario) {
  axes <- measure$axes
  if (is.function(axes)) axes <- axes(scenario)
  values <- c(rows[[measure$value]], rows[["low"]])
  logarithmic <- measure$logarithmic && all(values > 0, na.rm = TRUE)
  ggplot2::ggplot(rows, ggplot2::aes(.data$fraction, .data[[measure$value]])) +
    (if (logarithmic) ggplot2::scale_y_log10()) +
    (if (!logarithmic) ggplot2::expand_limits(y = 0)) +
    ggplot2::labs(x = axes[1], y = axes[2]) +
    plot_theme()
}

#' Whether curves have more than one step
#' @param rows A data frame with the column `fraction`.
#' @noRd
has_steps <- function(rows) {
  length(unique(rows$fraction)) > 1
}

#' Lines, or points where the curves have only one step
#' @param rows A data frame with the column `fraction`.
#' @param mapping `NULL` or a ggplot2 mapping.
#' @param ... Fixed aesthetics, of any type.
#' @noRd
curve_geom <- function(rows, mapping = NULL, ...) {
  if (has_steps(rows)) {
    return(ggplot2::geom_line(mapping, linewidth = 0.7, ...))
  }
  mapping$linetype <- NULL
  ggplot2::geom_point(mapping, ...)
}

#' The band of the random orders, or `NULL`
#' @param rows A data frame of curves.
#' @noRd
baseline_band <- function(rows) {
  if (!is.null(rows[["low"]])) {
    ggplot2::geom_ribbon(
      ggplot2::aes(ymin = .data$low, ymax = .data$high),
      rows[!is.na(rows$low), ],
      fill = label_styles("random")$colour, alpha = 0.25
    )
  }
}

#' The rows of a long curve that can be seen: evenly spaced ones, and those on
#' each side of its largest steps
#' @param curve A data frame.
#' @param column String: the column that is plotted.
#' @noRd
thin_curve <- function(curve, column) {
  if (nrow(curve) <= 5000) {
    return(curve)
  }
  steps <- abs(diff(curve[[column]]))
  steep <- utils::head(order(steps, decreasing = TRUE), 1000)
  curve[sort(unique(c(spaced_rows(nrow(curve), 3000), steep, steep + 1))), ]
}
