#' Plot a study
#'
#' Each method's mean robustness, with bars that span two standard errors each
#' way. Lower is better. These are Figures 3, 4 and 5 of Qiu et al. (2021).
#'
#' @inheritParams autoplot.node_ranking
#' @param object,x The result of [protection_study()], [noise_study()] or
#'   [model_study()], or some of its rows. Other columns are kept, so that
#'   studies joined by [rbind()] can be drawn as facets.
#' @inherit autoplot.node_ranking return
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' plot(protection_study(g, c("ep", "degree"), repetitions = 10, seed = 1))
autoplot.protection_study <- function(object, ...) {
  check_dots(...)
  study_plot(object, "share", "Share of nodes protected")
}

#' @rdname autoplot.protection_study
#' @export
plot.protection_study <- function(x, ...) draw_plot(x, ...)

#' @rdname autoplot.protection_study
#' @export
autoplot.noise_study <- function(object, ...) {
  check_dots(...)
  study_plot(object, "links", "Links removed (below 0) or added") +
    ggplot2::scale_x_continuous(breaks = whole_breaks)
}

#' @rdname autoplot.protection_study
#' @export
plot.noise_study <- function(x, ...) draw_plot(x, ...)

#' @rdname autoplot.protection_study
#' @export
autoplot.model_study <- function(object, ...) {
  check_dots(...)
  study_plot(object, "model", NULL)
}

#' @rdname autoplot.protection_study
#' @export
plot.model_study <- function(x, ...) draw_plot(x, ...)

#' A measure against a study's level: lines for numbers, side by side for names
#' @param study A data frame.
#' @param level String: the column on the horizontal axis.
#' @param title String or `NULL`: that axis's title.
#' @noRd
study_plot <- function(study, level, title) {
  measure <- c(measures_in(study), records$measure["attack"])[[1]]
  value <- measure$column
  rows <- check_plot_columns(study, c("method", level, value, "se"))
  styles <- label_styles(
    unique(as.character(rows$method)), attr(study, "kinds")
  )
  rows$method <- factor(rows$method, styles$method)
  named <- !is.numeric(rows[[level]])
  if (named) rows[[level]] <- factor(rows[[level]], unique(rows[[level]]))
  joined <- !named && length(unique(rows[[level]])) > 1
  position <- if (named) ggplot2::position_dodge(0.5) else "identity"
  mapping <- ggplot2::aes(
    .data[[level]], .data[[value]], colour = .data$method
  )
  rows[c("low", "high")] <- error_band(rows[[value]], rows$se)
  bars <- ggplot2::aes(ymin = .data$low, ymax = .data$high)
  lines <- ggplot2::aes(linetype = .data$method, linewidth = .data$method)
  plot <- ggplot2::ggplot(rows, mapping) +
    (if (joined) ggplot2::geom_line(lines)) +
    ggplot2::geom_linerange(
      bars, position = position, na.rm = TRUE, show.legend = FALSE
    ) +
    ggplot2::geom_point(
      ggplot2::aes(shape = .data$method), position = position, size = 1.6
    ) +
    ggplot2::labs(x = title, y = paste(measure$title, measure$symbol)) +
    plot_caption(
      measured_parts(scenario_of(attributes(study)), measure),
      if (length(handicap_of(rows, measure))) measure$handicap$brief
    ) +
    plot_theme()
  with_styles(plot, styles, c("colour", "shape", if (joined) line_aesthetics))
}
