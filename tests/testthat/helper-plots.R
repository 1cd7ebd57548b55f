# Draws a plot, which must give no warning or message, and returns the data of
# its layers.
drawn_layers <- function(plot) {
  withr::local_pdf(NULL)
  testthat::expect_silent(print(plot))
  ggplot2::ggplot_build(plot)$data
}

# Every piece of text in a drawn plot.
drawn_text <- function(plot) {
  withr::local_pdf(NULL)
  collect <- function(grob) {
    own <- if (inherits(grob, "text")) as.character(grob$label)
    c(own, unlist(lapply(c(grob$grobs, grob$children), collect)))
  }
  unname(collect(ggplot2::ggplotGrob(plot)))
}

awkward_names <- c("<b>x</b>", "{x}", "a|b", "alpha^2", "same", "same")
