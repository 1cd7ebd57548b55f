# A critical set as users get it.

set_version <- 1L

#' A `critical_set`
#' @param question List, from `new_question()`.
#' @param found List, from `new_found()`.
#' @noRd
new_critical_set <- function(question, found, threads = NULL) {
  adjacency <- question$adjacency
  scenario <- question$scenario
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
  ends <- function(x) x[c(1, length(x))]
  clusters <- if (scenario$directed) {
    list(largest = strong_left(adjacency, scenario, list(integer(), items)))
  } else {
    lapply(cluster_steps(adjacency, scenario, items), ends)
  }
  lowered <- scenario
  lowered$outcome <- scenario$outcome %||% outcome(question$params$measure)
  change <- list2DF(lapply(
    outcome_columns(adjacency, items, lowered, question$params$seed, threads),
    ends
  ))
  if (identical(scenario_record(lowered)$measure, "pairs")) {
    clusters$pairs <- clusters$pairs %||% change$left
  }
  total <- outcome_total(adjacency, lowered, change$left[1], needed = FALSE)
  structure(class = "critical_set", c(
    set_members(adjacency, items, scenario),
    list(cost = sum(scenario$cost[items] %||% as.double(length(items)))),
    lapply(clusters, `[`, 2),
    list(
      before = vapply(clusters, `[`, 0, 1), left = change$left[2],
      share = change$left[2] / total, change = change,
      optimal = found$optimal %||% is_proven(question, found)
    ),
    if (length(change[["se"]])) list(se = change$se[2]),
    if (is_harm(scenario)) {
      list(sampled = call_outcome("sampled", adjacency, scenario))
    },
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

#' Some items as users get them: the `nodes`, or the `links` and their `edges`
#' @param items Integer vector.
#' @noRd
set_members <- function(adjacency, items, scenario) {
  if (scenario$of == "nodes") {
    return(list(nodes = stats::setNames(items, adjacency$names[items])))
  }
  list(
    links = list2DF(link_columns(adjacency, items)),
    edges = which(origin_tables(adjacency)$link %in% items)
  )
}

#' Whether the compiled search has proven that no set does better
#' @inheritParams new_critical_set
#' @noRd
is_proven <- function(question, found) {
  lowest <- if (question$goal == "cost") 0 else question$floor[[question$goal]]
  found$exact || found$outcome[[question$goal]] <= lowest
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
    t(links[!cut, , drop = FALSE]), adjacency$nodes,
    directed = has_direction(adjacency)
  )
  piece <- replace(igraph::components(graph, "strong")$membership, gone, NA)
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
  # A set that 0.2.0 saved has only its measure's own field.
  set$left <- set[["left"]] %||% set[[set$params$measure]]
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
      sprintf(" to %s", harm_words(scenario)$verb),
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
  left <- c(list(pieces = length(set$pieces)), set[c("largest", "pairs")])
  if (length(set$params$outcome)) left <- set[c("left", "share")]
  left$se <- set[["se"]]
  data.frame(
    removed = sum(set$chosen$removed), cost = set$cost, left,
    optimal = set$optimal
  )
}

#' The lines that say what a set leaves
#' @param set A `critical_set`.
#' @noRd
describe_left <- function(set) {
  scenario <- scenario_of(set)
  change <- function(name) describe_change(c(set$before[[name]], set[[name]]))
  c(
    if (shows_pieces(scenario)) {
      paste0(
        "Left: ", counted(length(set$pieces), piece_word(scenario)),
        "; the largest ", change("largest"),
        if (!scenario$directed) paste("; connected pairs", change("pairs"))
      )
    } else {
      describe_fall(set$change, set$share, scenario)
    },
    if (is_harm(scenario)) describe_simulations(set),
    if (set$sets > 1) {
      paste(
        format_count(set$sets), "sets were found that do as well;",
        format_count(sum(set$chosen$chosen == 1)), "of these",
        scenario$of, "in all of them"
      )
    }
  )
}

# Whether a set is told by the pieces that it leaves, rather than by an outcome.
shows_pieces <- function(scenario) {
  is.null(scenario$outcome) || (scenario$directed && is_largest(scenario))
}

piece_word <- function(scenario) {
  if (isTRUE(scenario$directed)) "strongly connected component" else "piece"
}

#' A number, and what it was before
#' @param x Two numbers: before and after.
#' @noRd
describe_change <- function(x) {
  sprintf("%s (from %s)", format_amount(x[2]), format_amount(x[1]))
}

#' Sentences on what removals did to an outcome
#' @param change Data frame of the outcome's columns, before and after.
#' @param share Number: what is left, or NA.
#' @noRd
describe_fall <- function(change, share, scenario) {
  if (is_harm(scenario)) {
    return(describe_cases(change, share, scenario))
  }
  titles <- scenario_record(scenario)$columns
  titles <- titles[names(titles) %in% names(change)]
  c(
    paste0(
      outcome_heading(scenario$outcome, scenario), ": ",
      describe_change(change$left),
      if (!is.na(share)) sprintf(", so %.3g%% is left", 100 * share),
      sprintf(", standard error %.2g", change[["se"]][2]), "."
    ),
    sprintf(
      "%s: %s.", titles, vapply(change[names(titles)], describe_change, "")
    ),
    if (isTRUE(diff(change[["mean_distance"]]) < 0)) {
      "It falls only because the pairs that are cut off no longer count."
    }
  )
}

#' An outcome's description, as it starts a sentence
#' @inheritParams outcome_record
#' @noRd
outcome_heading <- function(outcome, scenario) {
  title <- describe_outcome(outcome, scenario)
  paste0(toupper(substr(title, 1, 1)), substring(title, 2))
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
    "Nothing that was tried within the budget lowers the outcome."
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
  if (!shows_pieces(scenario_of(set))) {
    return(outcome_bars(set))
  }
  pieces <- utils::head(set$pieces, check_count(n))
  rows <- data.frame(piece = seq_along(pieces), size = pieces)
  check_plot_columns(rows, names(rows))
  rest <- set$pieces[-seq_along(pieces)]
  scenario <- scenario_of(set)
  kind <- if (scenario$directed) "Strong component" else "Piece"
  ggplot2::ggplot(rows, ggplot2::aes(.data$piece, .data$size)) +
    ggplot2::geom_col(fill = piece_colours(rows$piece), width = 0.8) +
    ggplot2::scale_x_continuous(breaks = whole_breaks) +
    ggplot2::labs(
      x = paste0(kind, ", largest first"),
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

#' A bar for a set's outcome in the intact network, and one for what it leaves
#' @inheritParams describe_left
#' @noRd
outcome_bars <- function(set) {
  scenario <- scenario_of(set)
  removed <- counted(sum(set$chosen$removed), item_word(scenario))
  words <- harm_words(scenario)
  states <- c("Intact", paste("Without", removed))
  if (length(words)) {
    states <- paste("With", c(words$none, paste(removed, words$state)))
  }
  rows <- data.frame(state = factor(states, states), left = set$change$left)
  bars <- if (length(set$change[["se"]])) {
    rows[c("low", "high")] <- error_band(rows$left, set$change$se)
    ggplot2::geom_errorbar(
      ggplot2::aes(ymin = .data$low, ymax = .data$high), width = 0.15,
      na.rm = TRUE
    )
  }
  ggplot2::ggplot(rows, ggplot2::aes(.data$state, .data$left)) +
    ggplot2::geom_col(fill = piece_colours(1:2), width = 0.6) +
    bars +
    ggplot2::labs(
      x = NULL, y = words$cases %||% scenario_record(scenario)$title
    ) +
    plot_caption(
      scenario, describe_fall(set$change, set$share, scenario)
    ) +
    plot_theme()
}
