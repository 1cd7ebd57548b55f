#' The nodes or links that break a network
#'
#' Reads from an attack curve how many nodes, and which, must go before the
#' largest cluster is at most a given share of all nodes, or of all value. With
#' another [outcome()], it is that share of the outcome, and `left` stands in
#' place of `size`.
#'
#' @param object An `attack_curve`, from [attack_curve()].
#' @param ... Must be empty: the arguments after it are given by name.
#' @param targets Numeric vector: shares of all N nodes, from 0 to 1. A share
#'   of less than one node is reached only when every node has gone.
#' @return A data frame with a row for each target: `target`, the attacks `q`
#'   that it takes, their `fraction` of N, the cluster's `size` then, and a list
#'   column `nodes` of the nodes removed (names, or else vertex indices).
#'   For links it is `links`, each written as in `"a|b"`. With costs, `cost` is
#'   what has been spent.
#'   Attacks on protected nodes count in `q` but are not in `nodes`. A target
#'   that the curve does not reach has `NA` and no nodes. [write.csv()] writes
#'   each row's nodes as one field, with commas between them.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' breaks <- summary(attack_curve(g, igraph::degree(g)))
#' breaks
#' breaks$nodes[[1]]
#' write.csv(breaks)
summary.attack_curve <- function(object, ..., targets = c(0.5, 0.1, 0.01)) {
  check_dots(...)
  targets <- vapply(unname(targets), check_number, 0, 0, 1, arg = "targets")
  of <- if (is_link_table(object)) "links" else "nodes"
  # The largest cluster has had its own columns since before there were others.
  left <- if (is.null(object[["relative_size"]])) "left" else "size"
  share <- c(left = "share", size = "relative_size")[[left]]
  needed <- c("q", "fraction", left, share, if (of == "nodes") "node")
  if (!all(needed %in% names(object)) ||
        !identical(object$q, seq_len(nrow(object)) - 1L)) {
    abort(c(
      "{.arg object} has lost rows or columns.",
      i = "Summarise the curve as {.fn attack_curve} returned it."
    ))
  }
  scenario <- scenario_of(attributes(object))
  rows <- first_meeting(object[[share]], targets, scenario)
  labels <- object[["name"]] %||% object[["node"]] %||%
    paste(object$from, object$to, sep = "|")
  # A curve that 0.1.0 saved has its protected nodes as an attribute.
  spared <- object[["protected"]] %||% (seq_along(labels) %in%
    match(attr(object, "protected"), object[["node"]]))
  removed <- object$q > 0 & !spared
  nodes <- lapply(rows, function(x) labels[which(removed & object$q < x)])
  result <- list2DF(list(
    target = targets, q = object$q[rows], fraction = object$fraction[rows]
  ))
  result[[left]] <- object[[left]][rows]
  if (!is.null(object[["spent"]])) result$cost <- object$cost[rows]
  result[[of]] <- node_lists(nodes)
  class(result) <- c("summary_attack_curve", class(result))
  result
}

#' @export
print.summary_attack_curve <- function(x, ...) {
  shown <- as.data.frame(x)
  for (name in names(Filter(is.list, shown))) {
    shown[[name]] <- vapply(shown[[name]], function(nodes) {
      toString(c(utils::head(nodes, 3), if (length(nodes) > 3) "..."))
    }, "")
  }
  print(shown, row.names = FALSE, digits = 4)
  invisible(x)
}

#' A list column of nodes that `write.csv()` can write
#'
#' It turns a column with a class into text with `as.character()`, and adds no
#' quotes of its own. Taken out of its table, the column is a plain list.
#' @param nodes List of vectors.
#' @noRd
node_lists <- function(nodes) {
  structure(nodes, class = c("eprank_nodes", "list"))
}

#' @export
as.character.eprank_nodes <- function(x, ...) {
  sprintf("\"%s\"", gsub("\"", "\"\"", vapply(x, toString, ""), fixed = TRUE))
}

#' @export
`[.eprank_nodes` <- function(x, ...) node_lists(NextMethod())

#' @export
`$.summary_attack_curve` <- function(x, name) {
  column <- NextMethod()
  if (inherits(column, "eprank_nodes")) unclass(column) else column
}
