# A critical set as users get it.

set_version <- 1L

#' A `critical_set`
#' @param question List, from `new_question()`.
#' @param found List, from `new_found()`.
#' @noRd
new_critical_set <- function(question, found) {
  adjacency <- question$adjacency
  scenario <- question$scenario
  outcome <- found$outcome
  held <- which(found$counts > 0)
  held <- held[order(!found$removed[held], -found$counts[held])]
  items <- held[found$removed[held]]
  chosen <- list2DF(Filter(Negate(is.null), c(
    item_columns(adjacency, held, scenario),
    list(
      cost = scenario$cost[held], chosen = found$counts[held] / found$sets,
      removed = found$removed[held]
    )
  )))
  members <- if (scenario$of == "links") {
    list(
      links = list2DF(link_columns(adjacency, items)),
      edges = which(origin_tables(adjacency)$link %in% items)
    )
  } else {
    list(nodes = stats::setNames(items, adjacency$names[items]))
  }
  lowest <- if (question$goal == "cost") 0 else question$floor[[question$goal]]
  structure(class = "critical_set", c(
    members, as.list(outcome),
    list(
      before = set_outcome(question, integer())[-1],
      optimal = found$exact || outcome[[question$goal]] <= lowest
    ),
    cut_pieces(adjacency, items, scenario),
    list(
      sets = found$sets, chosen = chosen, params = question$params,
      ranking = new_ranking(
        adjacency, "critical", order = items, params = question$params,
        fresh = FALSE
      ),
      version = set_version
    )
  ))
}

#' The values of the `pieces` that are left, and each node's `membership`
#' @param items Integer vector: what is removed.
#' @noRd
cut_pieces <- function(adjacency, items, scenario) {
  links <- adjacency_links(adjacency)
  gone <- seq_len(adjacency$nodes) %in% items & scenario$of == "nodes"
  cut <- gone[links[, 1]] | gone[links[, 2]]
  if (scenario$of == "links") cut[items] <- TRUE
  graph <- igraph::make_graph(
    t(links[!cut, , drop = FALSE]), adjacency$nodes, directed = FALSE
  )
  piece <- replace(igraph::components(graph)$membership, gone, NA)
  value <- scenario$value %||% rep(1, adjacency$nodes)
  pieces <- unname(rowsum(value[!gone], piece[!gone], reorder = FALSE)[, 1])
  largest <- order(-pieces)
  list(
    pieces = pieces[largest],
    membership = stats::setNames(
      match(piece, unique(piece[!gone])[largest]), adjacency$names
    )
  )
}

# Check for a set that this release can read.
check_set <- function(set, arg) {
  if (!is.list(set) || !isTRUE(set$version <= set_version)) {
    abort(
      "{.arg {arg}} has been altered, or was saved by a newer eprank.",
      "ranking"
    )
  }
  set
}

#' @rdname critical_set
#' @param x,object A `critical_set`.
#' @param n Whole number: how many members to show.
#' @export
print.critical_set <- function(x, n = 10, ...) {
  set <- check_set(x, "x")
  rows <- as.data.frame(set)
  if (set$sets == 1) rows$chosen <- NULL
  scenario <- scenario_of(set)
  print_result(
    "critical_set", paste(collapse = "", c(
      counted(nrow(rows), item_word(scenario)),
      if (length(scenario$cost)) c(" at a cost of ", format_amount(set$cost)),
      if (set$optimal) ", proven best" else ", not proven best"
    )),
    describe_settings(set, c("budget", "target", "measure", "seed")),
    c(if (nrow(rows) == 0) why_empty(set), describe_left(set)),
    utils::head(rows, check_count(n)), nrow(rows), digits = 3
  )
  invisible(x)
}

#' @rdname critical_set
#' @export
summary.critical_set <- function(object, ...) {
  set <- check_set(object, "object")
  data.frame(
    removed = sum(set$chosen$removed), cost = set$cost,
    pieces = length(set$pieces), largest = set$largest, pairs = set$pairs,
    optimal = set$optimal
  )
}

#' The lines that say what a set leaves
#' @param set A `critical_set`.
#' @noRd
describe_left <- function(set) {
  change <- function(name) {
    amounts <- lapply(c(set[[name]], set$before[[name]]), format_amount)
    sprintf("%s (from %s)", amounts[[1]], amounts[[2]])
  }
  c(
    paste0(
      "Left: ", counted(length(set$pieces), "piece"), "; the largest ",
      change("largest"), "; connected pairs ", change("pairs")
    ),
    if (set$sets > 1) {
      paste(
        format_count(set$sets), "sets were found that do as well;",
        format_count(sum(set$chosen$chosen == 1)), "of these",
        scenario_of(set)$of, "in all of them"
      )
    }
  )
}

#' Why a set removes nothing
#' @inheritParams describe_left
#' @noRd
why_empty <- function(set) {
  params <- set$params
  if (length(params$target)) {
    return("The network meets the target as it is.")
  }
  costs <- params$cost[setdiff(seq_along(params$cost), params$protected)] %||% 1
  if (length(costs) && params$budget < min(costs)) {
    sprintf(
      "The budget buys nothing: the cheapest %s costs %s.",
      item_word(scenario_of(set)), format(min(costs))
    )
  } else {
    "Nothing that was tried within the budget lowers the measure."
  }
}

#' @rdname critical_set
#' @param row.names,optional Not used.
#' @export
as.data.frame.critical_set <- function(x,
                                       row.names = NULL, # nolint: object_name.
                                       optional = FALSE, ...) {
  rows <- check_set(x, "x")$chosen
  rows <- rows[rows$removed, names(rows) != "removed"]
  row.names(rows) <- row.names
  rows
}

#' @exportS3Method tibble::as_tibble
as_tibble.critical_set <- function(x, ...) { # nolint: object_name.
  tibble::as_tibble(as.data.frame(x), ...)
}

#' @rdname critical_set
#' @export
autoplot.critical_set <- function(object, n = 30, ...) {
  check_dots(...)
  set <- check_set(object, "object")
  pieces <- utils::head(set$pieces, check_count(n))
  rows <- data.frame(piece = seq_along(pieces), size = pieces)
  check_plot_columns(rows, names(rows))
  rest <- set$pieces[-seq_along(pieces)]
  scenario <- scenario_of(set)
  ggplot2::ggplot(rows, ggplot2::aes(.data$piece, .data$size)) +
    ggplot2::geom_col(fill = piece_colours(rows$piece), width = 0.8) +
    ggplot2::scale_x_continuous(breaks = whole_breaks) +
    ggplot2::labs(
      x = "Piece, largest first",
      y = if (length(scenario$value)) "Value" else "Nodes"
    ) +
    plot_caption(scenario, c(
      describe_pieces(set$pieces, sum(set$chosen$removed), scenario),
      if (length(rest)) paste0("Not shown: ", format_count(length(rest)), ".")
    )) +
    plot_theme()
}

#' @rdname critical_set
#' @export
plot.critical_set <- function(x, ...) draw_plot(x, ...)
