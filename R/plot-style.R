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

spare_colours <- c("#AA4499", "#44AA99", "#CC6677", "#663300", "#7755CC")
spare_linetypes <- c("11", "4111", "22")
spare_shapes <- c(11, 12, 13, 14)

line_width <- 0.55
line_aesthetics <- c("linetype", "linewidth")

#' @importFrom ggplot2 autoplot
#' @export
ggplot2::autoplot

#' @importFrom rlang .data
NULL

#' The title, colour, line and shape for each label of a plot
#'
#' A method's style goes to the label that is its name, or else to the first
#' label that stands for it. Other labels take the spare styles in turn.
#' Among our methods, a user's `own` stands out by a thicker line, and the first
#' such is solid.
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
  custom <- spare & labels %in% names(kinds)[kinds == "custom"]
  styles$own <- custom & !all(custom | labels == "random")
  styles$linewidth <- line_width * ifelse(styles$own, 2, 1)
  styles$linetype[utils::head(which(styles$own), 1)] <- "solid"
  styles
}

#' A plot in which each label has its style, in one legend
#' @param plot A ggplot.
#' @param styles Data frame from `label_styles()`, in the legend's order. A
#'   label whose title is NA is left out of the legend.
#' @param aesthetics Character vector: some of its columns, `colour` among them.
#' @noRd
with_styles <- function(plot, styles, aesthetics) {
  listed <- styles[!is.na(styles$title), ]
  scales <- lapply(aesthetics, function(aesthetic) {
    ggplot2::scale_discrete_manual(
      aesthetic, breaks = listed$method,
      labels = stats::setNames(listed$title, listed$method),
      values = stats::setNames(styles[[aesthetic]], styles$method)
    )
  })
  guide <- ggplot2::guide_legend(ncol = legend_columns(listed$title))
  keyed <- rlang::set_names(setdiff(aesthetics, "fill"))
  plot <- plot + scales + ggplot2::labs(colour = NULL) +
    do.call(ggplot2::guides, lapply(keyed, function(x) guide))
  class(plot) <- c("eprank_plot", class(plot))
  attr(plot, "styles") <- listed
  plot
}

#' The most columns in which some labels fit across a journal's column
#' @param labels Character vector.
#' @noRd
legend_columns <- function(labels) {
  fits <- vapply(seq_len(min(4, length(labels))), function(columns) {
    column <- (seq_along(labels) - 1) %/% ceiling(length(labels) / columns)
    sum(tapply(nchar(labels, "width"), column, max) + 6) <= column_characters
  }, NA)
  max(1, which(fits))
}

# Legends merge only if their titles and labels agree. So the scales of lines
# and shapes follow that of the colours, which a user may have replaced.
#' @importFrom ggplot2 ggplot_build
#' @export
ggplot_build.eprank_plot <- function(plot, ...) {
  styles <- attr(plot, "styles")
  class(plot) <- setdiff(class(plot), "eprank_plot")
  plot$scales <- plot$scales$clone()
  colour <- plot$scales$get_scales("colour")
  unset <- function(x) inherits(x, "waiver")
  if (length(styles) && colour$is_discrete()) {
    if (unset(colour$breaks)) colour$breaks <- styles$method
    if (unset(colour$labels)) {
      colour$labels <- stats::setNames(styles$title, styles$method)
    }
    title <- if (unset(colour$name)) plot$labels$colour else colour$name
    colour$name <- title
    followers <- lapply(c(line_aesthetics, "shape"), plot$scales$get_scales)
    for (scale in followers) {
      scale$name <- title
      scale$breaks <- colour$breaks
      scale$labels <- colour$labels
    }
  }
  ggplot_build(plot, ...)
}
