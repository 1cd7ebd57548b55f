# The names of nodes and links in plots.

#' Text cut to a width in the middle, since names often differ at the end
#' @param text Character vector.
#' @param most Number, or one for each.
#' @noRd
shorten <- function(text, most) {
  # Capitals and wide scripts take more room than their count.
  width <- nchar(text, "width") + nchar(gsub("[^A-Z]", "", text)) / 3
  kept <- pmax(2, floor((most - 1) * nchar(text) / width))
  ifelse(width <= most | kept + 1 >= nchar(text), text, paste0(
    substr(text, 1, kept - kept %/% 3), "..",
    substring(text, nchar(text) - kept %/% 3 + 1)
  ))
}

#' What to call a ranking's items in a plot: names cut short, or else indices
#' @param items Integer vector.
#' @param most Number: the widest label, in characters.
#' @noRd
item_labels <- function(ranking, items, most) {
  label <- function(names, nodes) {
    encodeString(names[nodes] %||% as.character(nodes))
  }
  cut <- if (length(c(names(ranking$score), ranking$names))) most else Inf
  if (!inherits(ranking, "link_ranking")) {
    return(shorten(label(names(ranking$score), items), cut))
  }
  ends <- lapply(ranked_ends(ranking, items), label, names = ranking$names)
  room <- function(other) pmax((cut - 2) / 2, cut - 2 - nchar(other))
  paste(
    shorten(ends$from, room(ends$to)), shorten(ends$to, room(ends$from)),
    sep = " - "
  )
}

#' A vertical axis that lists items from the top down, at 1, 2 and so on
#' @param label_width Any object: the user's argument.
#' @inheritParams item_labels
#' @noRd
item_axis <- function(ranking, items, label_width) {
  named <- length(c(names(ranking$score), ranking$names)) > 0
  list(
    ggplot2::scale_y_reverse(
      name = if (!named) c(
        nodes = "Node", links = "Link"
      )[[scenario_of(ranking)$of]],
      breaks = seq_along(items), expand = ggplot2::expansion(add = 0.6),
      labels = item_labels(ranking, items, check_number(label_width, 4, Inf))
    ),
    ggplot2::theme(
      axis.text.y = ggplot2::element_text(size = ggplot2::rel(0.9))
    )
  )
}

#' A ranking whose nodes have the labels that a user gives for a plot
#' @param labels Any object: the user's argument.
#' @noRd
relabel <- function(ranking, labels, adjacency) {
  if (is.null(labels)) {
    return(ranking)
  }
  if (rlang::is_string(labels)) {
    labels <- origin_tables(adjacency)$nodes[[labels]] %||% labels
  }
  if (!is.atomic(labels) || length(labels) != adjacency$nodes) {
    abort(
      "{.arg labels} must be a vertex attribute, or hold a label for each of the
       {counted(adjacency$nodes, 'node')}, not {describe(labels)}."
    )
  }
  own <- adjacency$names %||% seq_len(adjacency$nodes)
  labels <- ifelse(labels %in% c(NA, ""), own, as_labels(labels))
  if (inherits(ranking, "link_ranking")) {
    ranking$names <- labels
  } else {
    names(ranking$score) <- labels
  }
  ranking
}
