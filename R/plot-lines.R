# The axes, lines and bands that every plot of curves is made of.

#' Curves whose `fraction` is the share of the cost spent, where there are costs
#' @param rows A data frame.
#' @noRd
by_spending <- function(rows) {
  costed <- which(!is.na(rows[["spent"]]))
  rows$fraction[costed] <- rows[["spent"]][costed]
  rows
}

#' Where the horizontal axis ends, or `NULL` for all of it
#'
#' One poor ranking does not hold the axis open for the others. A set is always
#' in view.
#' @param curves List of data frames.
#' @param limit Number, from `last_removal()`.
#' @inheritParams curves_plot
#' @noRd
zoom_end <- function(zoom, curves, measure, limit) {
  lasts <- vapply(curves, function(curve) max(curve[[measure$across]]), 0)
  doses <- measure$sets && measure$across == "q"
  sets <- vapply(curves, function(curve) {
    is_set_point(curve, measure) || (doses && isTRUE(max(curve$fraction) < 1))
  }, NA)
  if (!is.logical(zoom)) {
    end <- check_number(zoom, 0, Inf, open = "min")
    if (doses && end <= 1) end <- end * max(lasts)
  } else if (check_flag(zoom) && !all(sets)) {
    ends <- vapply(curves[!sets], function(curve) {
      curve[[measure$across]][measure$zoom(curve[[measure$value]])]
    }, 0)
    end <- min(1.15 * max(ends), 2.3 * stats::median(ends), limit)
    end <- max(end, 1.15 * lasts[sets])
  } else {
    end <- limit
  }
  if (end > 0 && end < max(lasts)) end
}

#' Where only protected items are left, so that no curve changes any more; or
#' `Inf` if nothing is protected
#' @param scenarios List: those that the curves were measured under.
#' @inheritParams zoom_end
#' @noRd
last_removal <- function(curves, measure, scenarios) {
  protected <- lengths(lapply(scenarios, chosen_protected)) > 0
  if (!all(protected) || !takes(measure, "protected")) {
    return(Inf)
  }
  max(vapply(curves, function(curve) {
    changes <- which(diff(curve[[measure$value]]) != 0)
    curve[[measure$across]][1 + max(0, changes)]
  }, 0))
}

#' Whether a comparison's curve is the one point of a set
#' @param curve A data frame.
#' @noRd
is_set_point <- function(curve, measure) measure$sets && nrow(curve) == 1

#' The axes of a plot of curves
#' @param rows A data frame.
#' @param end `NULL` or a number, from `zoom_end()`.
#' @noRd
curve_plot <- function(rows, measure, end) {
  across <- measure$across
  shown <- rows[rows[[across]] <= (end %||% Inf), ]
  values <- unlist(shown[names(shown) %in% c(measure$value, "low", "high")])
  logarithmic <- measure$logarithmic &&
    all(c(rows[[measure$value]], rows[["low"]]) > 0, na.rm = TRUE)
  ggplot2::ggplot(rows, ggplot2::aes(.data[[across]], .data[[measure$value]])) +
    (if (logarithmic) ggplot2::scale_y_log10()) +
    (if (!logarithmic) ggplot2::expand_limits(y = 0)) +
    (if (across == "q") ggplot2::scale_x_continuous(breaks = whole_breaks)) +
    (if (length(end) && length(values)) {
      ggplot2::coord_cartesian(
        c(0, end), range(values, if (!logarithmic) 0, na.rm = TRUE),
        default = TRUE
      )
    }) +
    ggplot2::labs(x = measure$axes[1], y = measure$axes[2]) +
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
    width <- if (is.null(mapping$linewidth)) list(linewidth = line_width)
    return(rlang::exec(ggplot2::geom_line, mapping, !!!width, ...))
  }
  mapping[line_aesthetics] <- NULL
  ggplot2::geom_point(mapping, ...)
}

#' The band from `low` to `high`, or `NULL`
#' @param rows A data frame of curves.
#' @noRd
baseline_band <- function(rows) {
  if (!all(is.na(rows[["low"]]))) {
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
#' @param beyond Logical: whether to keep the part past the `end`.
#' @inheritParams curve_plot
#' @noRd
thin_curve <- function(curve, measure, end, beyond = TRUE) {
  shown <- min(nrow(curve), sum(curve[[measure$across]] < (end %||% Inf)) + 1)
  if (!beyond) curve <- curve[seq_len(shown), ]
  if (nrow(curve) <= 5000) {
    return(curve)
  }
  steps <- abs(diff(curve[[measure$value]]))
  steep <- utils::head(order(steps, decreasing = TRUE), 1000)
  spaced <- c(spaced_rows(shown, 2000), spaced_rows(nrow(curve), 1000))
  curve[sort(unique(c(spaced, steep, steep + 1))), ]
}
