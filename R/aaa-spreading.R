# The options that the methods and measures of spreading share. They must exist
# before any of those records is added.

spreading_options <- list(
  samples = function(samples = 1000) check_whole(samples, min = 1)
)

seeds_option <- structure(
  function(seeds = NULL) if (!is.null(seeds)) check_whole(seeds, min = 1),
  settle = function(seeds, adjacency, rankings) {
    own <- unlist(lapply(rankings, function(x) x$params[["n"]]))
    count_seeds(seeds %||% if (length(own)) min(own), adjacency)
  },
  describe = function(seeds) paste0("Seeds: ", format_count(seeds), ".")
)

#' How many seeds to take
#' @param seeds `NULL` or a whole number.
#' @noRd
count_seeds <- function(seeds, adjacency) {
  nodes <- adjacency$nodes
  as.integer(min(seeds %||% min(50, ceiling(nodes / 10)), nodes))
}
