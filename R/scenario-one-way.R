# What spreading says when direction is dropped. An outbreak that may run
# against the arcs can be hundreds of times too large, so this is said more
# firmly than for other questions.

# Whether anything spreads under a scenario.
has_spreading <- function(scenario) {
  outcome <- scenario[["outcome"]]
  length(scenario[["probability"]]) > 0 ||
    (is.list(outcome) && length(outcome[["probability"]]) > 0)
}

#' Say that spreading ignores a direction which the user may have meant
#' @return Whether anything was said.
#' @noRd
report_two_way_spreading <- function(adjacency) {
  origin <- adjacency$origin
  if (!is.null(origin$directed)) {
    return(FALSE)
  }
  if (!inherits(origin$graph, c("igraph", "network"))) {
    return(report_two_way_table(adjacency))
  }
  share <- if (origin$dropped$direction) one_way_share(adjacency) else 0
  if (share > 0.5) {
    warn(c(
      "{round(100 * share)}% of the arcs go one way only, but spreading is taken
       to run both ways along each.",
      i = "To follow the arcs, give {.code directed = TRUE}.",
      i = "If two-way links are meant, give {.code directed = FALSE}."
    ), "direction", share = share)
  }
  share > 0.5
}

# The same for a table, which does not say whether its links have direction.
report_two_way_table <- function(adjacency) {
  symmetric <- ncol(adjacency$origin$graph) >= adjacency$nodes &&
    one_way_share(adjacency) == 0
  if (!symmetric) {
    inform(c(
      "Spreading is taken to run both ways along each link of the table.",
      i = "If it runs only from the first column to the second, or from row to
           column in a matrix, give {.code directed = TRUE}.",
      i = "If two-way links are meant, give {.code directed = FALSE}."
    ), "direction")
  }
  !symmetric
}

# Of the arcs that a two-way adjacency was made from, the share that have no
# opposite arc. It is 0 for an input that cannot be read as arcs.
one_way_share <- function(adjacency) {
  arcs <- tryCatch(
    suppressWarnings(suppressMessages(
      as_adjacency(adjacency$origin$graph, report = FALSE, directed = TRUE)
    ))$links,
    eprank_error = function(error) 0
  )
  if (arcs > 0) (2 * adjacency$links - arcs) / arcs else 0
}
