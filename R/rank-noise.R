#' Warn if nothing tells a ranking's items apart, and return the reason
#' @param params Named list, with the parts of the scenario.
#' @param method String.
#' @param score `NULL`, or a double vector by item.
#' @noRd
warn_of_noise <- function(adjacency, params, method, score) {
  cause <- if (sees_links_alone(method, params)) noise_cause(adjacency)
  crowded <- length(cause) && adjacency$links > 0
  of <- params[["of"]] %||% "nodes"
  cause <- cause %||% if (all_tied(score)) {
    paste0("All the scores of \"", method, "\" are equal")
  }
  if (is.null(cause)) {
    if (length(params[["protected"]]) && all_tied(score[-params$protected])) {
      inform("Only protected {of} stand out; the others all tie.", "noise")
    }
    return(NULL)
  }
  note <- paste0(cause, ", so the order of the ", of, " is noise.")
  warn(c(
    "{note}",
    i = if (crowded) {
      "Weights are not used: every cell of a matrix that is not 0 is a link. For
       correlations or the like, keep only the strong links, with
       {.arg threshold} in {.fn read_network} or {.fn as_simple_graph}."
    }
  ), "noise")
  note
}

#' Whether nothing but the links could tell a method's items apart
#' @inheritParams warn_of_noise
#' @noRd
sees_links_alone <- function(method, params) {
  amounts <- lapply(params[c("cost", "value", "probability")], if_uneven)
  !any(
    method %in% c("custom", "random"), length(unlist(amounts)) > 0,
    records$method[[method]]$weighted,
    names(params[["outcome"]]) %in% c("fun", names(outcome_options))
  )
}

#' Whether there are more than two scores, and they all tie
#' @inheritParams warn_of_noise
#' @noRd
all_tied <- function(score) {
  # Ties keep their order, so the lowest score stays first only if it is tied.
  length(score) > 2 && order_scores(range(score))[1] == 1
}

# A rounded correlation matrix has a few zeros, so not every pair is needed.
noise_density <- 0.95

# Why no ranking of a network means anything, or NULL.
noise_cause <- function(adjacency) {
  directed <- has_direction(adjacency)
  density <- adjacency$links / choose(adjacency$nodes, 2) / (1 + directed)
  if (adjacency$nodes < 3) {
    NULL
  } else if (density == 0) {
    "The network has no links"
  } else if (density == 1) {
    "The network is complete: every two nodes are linked"
  } else if (density >= noise_density) {
    "The network is almost complete: nearly every two nodes are linked"
  } else if (!directed && is_complete_two_mode(adjacency)) {
    "The network is complete: each node is linked to all of the other kind"
  }
}

# Whether there are two kinds of node, at least three of each, with every link
# between the kinds and no other.
is_complete_two_mode <- function(adjacency) {
  first <- adjacency$offsets[2]
  second <- as.double(adjacency$nodes - first)
  if (min(first, second) < 3 || adjacency$links != first * second) {
    return(FALSE)
  }
  side <- seq_len(adjacency$nodes) %in% (adjacency$neighbors[1:first] + 1L)
  links <- adjacency_links(adjacency)
  all(side[links[, 1]] != side[links[, 2]])
}
