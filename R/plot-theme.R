# The frame of every plot. Each must read at the width of a journal's column.

# About how many characters of the smallest text span 3.4 inches.
column_characters <- 64

# The look of every plot. Sizes are relative, so `text` scales them together.
plot_theme <- function() {
  small <- ggplot2::element_text(size = ggplot2::rel(0.7))
  ggplot2::theme_minimal(10) +
    ggplot2::theme(
      plot.margin = ggplot2::margin(5, 8, 3, 3),
      axis.title = ggplot2::element_text(size = ggplot2::rel(0.85)),
      axis.text = ggplot2::element_text(size = ggplot2::rel(0.75)),
      panel.grid.minor = ggplot2::element_blank(),
      panel.spacing = ggplot2::unit(0.8, "lines"),
      plot.caption = ggplot2::element_text(hjust = 0, size = small$size),
      plot.caption.position = "plot",
      legend.position = "bottom", legend.justification = "right",
      legend.text = small, legend.title = small,
      legend.key.width = ggplot2::unit(13, "pt"),
      legend.key.height = ggplot2::unit(8, "pt"),
      legend.spacing.x = ggplot2::unit(2, "pt"),
      legend.margin = ggplot2::margin(),
      legend.box.spacing = ggplot2::unit(4, "pt")
    ) +
    # ggplot2 3.5 began to set keys apart.
    if ("legend.key.spacing.y" %in% names(ggplot2::get_element_tree())) {
      ggplot2::theme(legend.key.spacing = ggplot2::unit(1, "pt"))
    }
}

#' A caption, or `NULL` if there is nothing to say
#' @param scenario A scenario, some of its parts, or `NULL`.
#' @param notes Character vector of sentences.
#' @noRd
plot_caption <- function(scenario, notes = NULL) {
  parts <- describe_scenario(scenario)
  text <- c(
    if (length(parts)) paste0("Scenario: ", toString(parts), "."), notes
  )
  if (length(text)) {
    lines <- strwrap(paste(text, collapse = " "), column_characters - 2)
    ggplot2::labs(caption = paste(lines, collapse = "\n"))
  }
}

# The parts of a scenario that bear on a measure.
measured_parts <- function(scenario, measure) {
  scenario[takes(measure, names(scenario))]
}

#' Draw an object's plot and return it unseen: the body of each plot() method
#' @param x An object with an `autoplot()` method.
#' @param ... That method's options, of any type.
#' @noRd
draw_plot <- function(x, ...) {
  plot <- autoplot(x, ...)
  print(plot)
  invisible(plot)
}

#' Check that a data frame still has rows, and the columns that a plot needs
#' @param object A data frame.
#' @param columns Character vector.
#' @noRd
check_plot_columns <- function(object, columns) {
  if (nrow(object) == 0 || !all(columns %in% names(object))) {
    abort(
      "To be plotted, {.arg object} needs at least one row, and the columns
       {.field {columns}}."
    )
  }
  as.data.frame(object)
}
