# The title, colour, line and shape of every method, as a data frame.
method_styles <- function() {
  table <- unname(records$method)
  data.frame(
    method = record_field(table, "name"), title = record_field(table, "title"),
    colour = record_field(table, "colour"),
    linetype = record_field(table, "linetype"),
    shape = record_field(table, "shape", 0)
  )
}

spare_colours <- c("#AA4499", "#44AA99", "#CC6677", "#663300", "#6699CC")
spare_linetypes <- c("11", "4111", "22")
spare_shapes <- c(11, 12, 13, 14)

#' @importFrom ggplot2 autoplot
#' @export
ggplot2::autoplot

#' @importFrom rlang .data
NULL

#' The title, colour, line and shape for each label of a plot
#'
#' A method's style goes to the label that is its name, or else to the first
#' label that stands for it. Other labels take the spare styles in turn.
#' @param labels Character vector of distinct labels.
#' @param kinds Character vector of methods named by label, or `NULL`.
#' @noRd
label_styles <- function(labels, kinds = NULL) {
  known <- method_styles()
  own <- match(labels, known$method)
  borrowed <- match(kinds[labels] %||% labels, known$method)
  borrowed[!is.na(own) | borrowed %in% own | duplicated(borrowed)] <- NA
  styles <- known[ifelse(is.na(own), borrowed, own), ]
  spare <- is.na(styles$method)
  styles$colour[spare] <- rep_len(spare_colours, sum(spare))
  styles$linetype[spare] <- rep_len(spare_linetypes, sum(spare))
  styles$shape[spare] <- rep_len(spare_shapes, sum(spare))
  styles$title[is.na(own)] <- labels[is.na(own)]
  styles$method <- labels
  styles
}

#' Scales that give each label its style, in one legend
#' @param styles Data frame from `label_styles()`, in the legend's order.
#' @param aesthetics Character vector: some of its columns.
#' @noRd
style_scales <- function(styles, aesthetics) {
  lapply(aesthetics, function(aesthetic) {
    ggplot2::scale_discrete_manual(
      aesthetic, name = NULL, breaks = styles$method, labels = styles$title,
      values = stats::setNames(styles[[aesthetic]], styles$method)
    )
  })
}

# The look of every plot.
plot_theme <- function() {
  ggplot2::theme_minimal() +
    ggplot2::theme(
      panel.grid.minor = ggplot2::element_blank(),
      panel.spacing = ggplot2::unit(1, "lines"),
      plot.caption = ggplot2::element_text(hjust = 0),
      plot.caption.position = "plot",
      legend.key.width = ggplot2::unit(1.8, "lines")
    )
}

#' A caption, or `NULL` if there is nothing to say
#' @param scenario A scenario, or `NULL`.
#' @param notes Character vector of sentences.
#' @noRd
plot_caption <- function(scenario, notes = NULL) {
  parts <- describe_scenario(scenario)
  lines <- c(
    if (length(parts)) paste0("Scenario: ", toString(parts), "."), notes
  )
  if (length(lines)) {
    ggplot2::labs(caption = paste(strwrap(lines, 80), collapse = "\n"))
  }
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

#' What to call a ranking's items in a plot: names cut short, or else indices
#' @param items Integer vector.
#' @noRd
item_labels <- function(ranking, items) {
  label <- function(names, nodes, most) {
    text <- encodeString(names[nodes] %||% as.character(nodes))
    ifelse(nchar(text) > most, paste0(substr(text, 1, most - 3), "..."), text)
  }
  if (!inherits(ranking, "link_ranking")) {
    return(label(names(ranking$score), items, 40))
  }
  ends <- lapply(
    ranked_ends(ranking, items), label, names = ranking$names, most = 24
  )
  paste(ends$from, ends$to, sep = " - ")
}

#' A vertical axis that lists items from the top down, at 1, 2 and so on
#' @inheritParams item_labels
#' @noRd
item_axis <- function(ranking, items) {
  named <- length(c(names(ranking$score), ranking$names)) > 0
  ggplot2::scale_y_reverse(
    name = if (!named) c(
      nodes = "Node", links = "Link"
    )[[scenario_of(ranking)$of]],
    breaks = seq_along(items), labels = item_labels(ranking, items),
    expand = ggplot2::expansion(add = 0.6)
  )
}
