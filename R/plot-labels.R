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

#' The widest label in characters, as a function to call while drawing
#'
#' Unless the user gives a width, labels get some 40% of whatever the figure has
#' beyond a journal's column.
#' @param label_width Any object: the user's argument.
#' @noRd
label_room <- function(label_width) {
  if (!is.null(label_width)) label_width <- check_number(label_width, 4, Inf)
  function() {
    inches <- if (grDevices::dev.cur() > 1) grDevices::dev.size()[1] else 0
    label_width %||% (25 + 0.4 * column_characters * max(0, inches / 3.4 - 1))
  }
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
  room <- label_room(label_width)
  list(
    ggplot2::scale_y_reverse(
      name = if (!named) c(
        nodes = "Node", links = "Link"
      )[[scenario_of(ranking)$of]],
      breaks = seq_along(items), expand = ggplot2::expansion(add = 0.6),
      labels = function(breaks) item_labels(ranking, items[breaks], room())
    ),
    ggplot2::theme(
      axis.text.y = ggplot2::element_text(size = ggplot2::rel(0.9))
    )
  )
}

#' What to call each node: its label, or else its name or index. Nodes that
#' share a label also show their ids.
#' @param labels Any object: the user's argument.
#' @noRd
node_labels <- function(labels, adjacency) {
  own <- adjacency$names %||% as.character(seq_len(adjacency$nodes))
  if (is.null(labels) && !anyDuplicated(own)) {
    return(own)
  }
  columns <- origin_tables(adjacency)$nodes
  labels <- labels %||% own
  if (rlang::is_string(labels)) labels <- columns[[labels]] %||% labels
  if (!is.atomic(labels) || length(labels) != adjacency$nodes) {
    abort(
      "{.arg labels} must be a vertex attribute, or hold a label for each of the
       {counted(adjacency$nodes, 'node')}, not {describe(labels)}."
    )
  }
  if (setequal(names(labels), own) && !anyDuplicated(own)) labels <- labels[own]
  labels <- ifelse(labels %in% c(NA, ""), own, as_labels(labels))
  ids <- Find(
    function(x) length(x) && !anyDuplicated(x),
    list(own, columns[["id"]], seq_along(own))
  )
  shared <- labels %in% labels[duplicated(labels)]
  ifelse(shared, sprintf("%s (id %s)", labels, as_labels(ids)), labels)
}

#' A ranking whose nodes have the labels that a user gives for a plot
#' @inheritParams node_labels
#' @noRd
relabel <- function(ranking, labels, adjacency) {
  if (is.null(labels) && is.null(adjacency$names)) {
    return(ranking)
  }
  if (inherits(ranking, "link_ranking")) {
    ranking$names <- node_labels(labels, adjacency)
  } else {
    names(ranking$score) <- node_labels(labels, adjacency)
  }
  ranking
}
