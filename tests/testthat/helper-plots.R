# Draws a plot, which must give no warning or message, and returns the data of
# its layers.
drawn_layers <- function(plot) {
  withr::local_pdf(NULL)
  testthat::expect_silent(print(plot))
  ggplot2::ggplot_build(plot)$data
}

# Every piece of text in a drawn plot.
drawn_text <- function(plot, width = 7) {
  withr::local_pdf(NULL, width = width)
  collect <- function(grob) {
    own <- if (inherits(grob, "text")) as.character(grob$label)
    c(own, unlist(lapply(c(grob$grobs, grob$children), collect)))
  }
  unname(collect(ggplot2::ggplotGrob(plot)))
}

awkward_names <- c("<b>x</b>", "{x}", "a|b", "alpha^2", "same", "same")

# In a figure of a journal column's size: the panels' share of its `width` and
# `height`, how many `legends` it has, and their width in inches.
column_layout <- function(plot) {
  withr::local_pdf(NULL, width = 3.4, height = 2.6)
  table <- ggplot2::ggplotGrob(plot)
  inches <- function(x) sum(grid::convertUnit(x, "in", valueOnly = TRUE))
  boxes <- table$grobs[startsWith(table$layout$name, "guide-box")]
  legends <- unlist(recursive = FALSE, lapply(boxes, function(box) {
    box$grobs[box$layout$name == "guides"]
  }))
  list(
    width = 1 - inches(table$widths) / 3.4,
    height = 1 - inches(table$heights) / 2.6, legends = length(legends),
    legend_width = sum(vapply(legends, function(x) inches(x$widths), 0))
  )
}
