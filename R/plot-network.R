#' Draw a network with its vital nodes marked
#'
#' The top nodes or links of the ranking are drawn in its method's colour. Up to
#' 20 of them carry their rank, and a key gives their names. What is protected
#' is drawn in blue, and is never among them.
#'
#' For a [critical_set()], all its members are marked, and the six largest
#' pieces that it leaves each have a colour.
#'
#' @inheritParams attack_curve
#' @param n Whole number: how many nodes to mark.
#' @param layout `NULL`, or a matrix or data frame with the x and y of each
#'   node. Rows are matched to nodes by their row names, or by a column `name`
#'   beside `x` and `y`; without either, they are in vertex order. `NULL` takes
#'   a force-directed layout, which is the same each time, for graphs of up to
#'   20,000 nodes.
#' @return A ggplot object.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' plot_network(g, ep_rank(g, seed = 1), n = 5)
plot_network <- function(graph, ranking, n = 10, ..., layout = NULL,
                         protected) {
  check_dots(...)
  adjacency <- check_has_nodes(as_adjacency(graph))
  set <- if (inherits(ranking, "critical_set")) ranking
  ranking <- resolve_ranking(ranking, adjacency)
  scenario <- resolve_scenario(given_parts(), adjacency, list(ranking))
  vital <- top_order(ranking, if (length(set)) Inf else check_count(n), scenario)
  piece <- if (length(set)) cut_pieces(adjacency, vital, scenario)$membership
  of_links <- scenario$of == "links"
  shielded <- seq_len(adjacency$nodes) %in% scenario$protected & !of_links
  colour <- if (length(set)) "#000000" else label_styles(ranking$method)$colour
  places <- check_layout(layout %||% default_layout(adjacency), adjacency)
  links <- adjacency_links(adjacency)
  segments <- data.frame(
    x = places$x[links[, 1]], y = places$y[links[, 1]],
    xend = places$x[links[, 2]], yend = places$y[links[, 2]]
  )
  marks <- places[vital, ]
  if (of_links) marks <- (segments[vital, 1:2] + segments[vital, 3:4]) / 2
  mark_links <- function(links, ...) {
    ggplot2::geom_segment(
      ggplot2::aes(xend = .data$xend, yend = .data$yend), segments[links, ], ...
    )
  }
  width <- if (adjacency$links > 500) 0.15 else 0.4
  ggplot2::ggplot(places, ggplot2::aes(.data$x, .data$y)) +
    mark_links(seq_len(adjacency$links), colour = "grey80", linewidth = width) +
    (if (of_links) list(
      mark_links(scenario$protected, colour = "#6699CC", linewidth = 2 * width),
      mark_links(vital, colour = colour, linewidth = 1)
    )) +
    ggplot2::geom_point(
      colour = ifelse(shielded, "#6699CC", piece_colours(piece %||% 0)),
      shape = ifelse(shielded, 15, 19),
      size = min(2.5, 20 / sqrt(adjacency$nodes)), stroke = 0
    ) +
    vital_layers(
      marks, item_labels(ranking, vital), colour,
      if (length(set)) "Removed" else "Most vital"
    ) +
    plot_caption(scenario, c(ranking$note, if (length(set)) set_caption(set))) +
    ggplot2::coord_equal(clip = "off") +
    ggplot2::theme_void() +
    ggplot2::theme(plot.margin = ggplot2::margin(8, 8, 8, 8))
}

#' The layers that mark the vital nodes
#' @param places Data frame of `x` and `y`, most vital first.
#' @param labels Character vector: what those nodes are called.
#' @param colour,title Strings.
#' @noRd
vital_layers <- function(places, labels, colour, title) {
  if (nrow(places) == 0 || nrow(places) > 20) {
    return(ggplot2::geom_point(data = places, colour = colour, size = 2))
  }
  places$rank <- factor(seq_along(labels))
  ink <- if (mean(grDevices::col2rgb(colour)) > 125) "black" else "white"
  # Each node has its own layers, so that it hides the number of any less vital
  # one beneath it. Those of the top node draw the whole key.
  marks <- lapply(rev(seq_along(labels)), function(rank) {
    list(
      ggplot2::geom_point(
        ggplot2::aes(fill = .data$rank), places[rank, ],
        shape = 21, colour = "white", size = 5.5, show.legend = rank == 1
      ),
      ggplot2::geom_text(
        ggplot2::aes(label = .data$rank), places[rank, ],
        colour = ink, size = 2.8, show.legend = rank == 1
      )
    )
  })
  c(marks, ggplot2::scale_fill_manual(
    name = title, values = rep(colour, length(labels)),
    limits = levels(places$rank), labels = labels,
    guide = ggplot2::guide_legend(
      override.aes = list(label = levels(places$rank))
    )
  ))
}
