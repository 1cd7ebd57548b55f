#' Turn any supported object into an igraph, dropping nothing yet
#' @param x Any object.
#' @param arg String: the argument's name.
#' @noRd
to_igraph <- function(x, arg = "graph") {
  check_given(x, arg)
  if (!igraph::is_igraph(x)) {
    abort("{.arg {arg}} must be an igraph object, not {describe(x)}.", "graph")
  }
  x
}
