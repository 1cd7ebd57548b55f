#' Plot attack and pinning curves
#'
#' An attack curve shows the largest cluster as nodes are removed, and a pinning
#' curve the inverse of the smallest eigenvalue as they are pinned, on a log
#' scale. Lower is better in both. A comparison has a curve for each method,
#' listed best first with its \eqn{R} or \eqn{P}, and the middle 90% of the
#' random orders as a grey band. These are Figures 1 and 2 of Qiu et al. (2021).
#'
#' @inheritParams autoplot.node_ranking
#' @param object,x The result of [compare_rankings()], [attack_curve()] or
#'   [pinning_curve()].
#' @param measure String: `"attack"` or `"pinning"`.
#' @inherit autoplot.node_ranking return
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' comparison <- compare_rankings(g, seed = 1)
#' plot(comparison)
#' plot(comparison, measure = "pinning")
#' plot(attack_curve(g, igraph::degree(g)))
autoplot.ranking_comparison <- function(object, measure = "attack", ...) {
  check_dots(...)
  measure <- check_choice(measure, names(curve_measures))
  about <- curve_measures[[measure]]
  curves <- object[[paste0(measure, "_curves")]]
  if (is.null(curves)) {
    abort(c(
      "This comparison did not measure pinning.",
      i = "Use {.code compare_rankings(pinning = TRUE)}."
    ))
  }
  value <- object$table[[about$summary]]
  styles <- label_styles(object$table$method, attr(object, "kinds"))
  styles$title <- sprintf(
    "%s (%s = %s)", styles$title, about$symbol,
    formatC(value, digits = 3, format = "fg", flag = "#")
  )
  styles$title <- sub("\\.\\)$", ")", styles$title)
  styles <- styles[order(value), ]
  rows <- do.call(rbind, lapply(
    split(curves, curves$method), thin_curve, about$column
  ))
  # The best is drawn last, so that it lies on top.
  rows$method <- factor(rows$method, rev(styles$method))
  curve_plot(rows, about) +
    baseline_band(rows) +
    curve_geom(
      rows, ggplot2::aes(colour = .data$method, linetype = .data$method)
    ) +
    style_scales(styles, c("colour", if (has_steps(rows)) "linetype"))
}

#' @rdname autoplot.ranking_comparison
#' @export
plot.ranking_comparison <- function(x, ...) draw_plot(x, ...)

#' @rdname autoplot.ranking_comparison
#' @export
autoplot.attack_curve <- function(object, ...) {
  check_dots(...)
  single_curve_plot(object, curve_measures$attack)
}

#' @rdname autoplot.ranking_comparison
#' @export
plot.attack_curve <- function(x, ...) draw_plot(x, ...)

#' @rdname autoplot.ranking_comparison
#' @export
autoplot.pinning_curve <- function(object, ...) {
  check_dots(...)
  single_curve_plot(object, curve_measures$pinning)
}

#' @rdname autoplot.ranking_comparison
#' @export
plot.pinning_curve <- function(x, ...) draw_plot(x, ...)

curve_measures <- list(
  attack = list(
    column = "relative_size", summary = "robustness", symbol = "R",
    x = "Share of nodes removed", y = "Share in the largest cluster"
  ),
  pinning = list(
    column = "inverse", summary = "pinning_efficiency", symbol = "P",
    x = "Share of nodes pinned", y = "1 / smallest eigenvalue"
  )
)

#' The plot of one curve, which does not know its method
#' @param curve A data frame.
#' @param about An element of `curve_measures`.
#' @noRd
single_curve_plot <- function(curve, about) {
  rows <- check_plot_columns(curve, c("fraction", about$column))
  rows <- thin_curve(rows, about$column)
  curve_plot(rows, about) + curve_geom(rows, colour = "grey25")
}

#' The axes of a plot of curves
#' @param rows A data frame.
#' @param about An element of `curve_measures`.
#' @noRd
curve_plot <- function(rows, about) {
  values <- c(rows[[about$column]], rows[["low"]])
  logarithmic <- about$column == "inverse" && all(values > 0, na.rm = TRUE)
  ggplot2::ggplot(rows, ggplot2::aes(.data$fraction, .data[[about$column]])) +
    (if (logarithmic) ggplot2::scale_y_log10()) +
    (if (!logarithmic) ggplot2::expand_limits(y = 0)) +
    ggplot2::labs(x = about$x, y = about$y) +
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
