#' Draw a network with its vital nodes marked
#'
#' The top nodes of the ranking are drawn in its method's colour. Up to 20 of
#' them carry their rank, and a key gives their names.
#'
#' @inheritParams attack_curve
#' @param n Whole number: how many nodes to mark.
#' @param layout `NULL`, or a numeric matrix with the x and y of each node, in
#'   vertex order. `NULL` takes a force-directed layout, which is the same each
#'   time, for graphs of up to 20,000 nodes.
#' @return A ggplot object.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' plot_network(g, ep_rank(g, seed = 1), n = 5)
plot_network <- function(graph, ranking, n = 10, ..., layout = NULL) {
  check_dots(...)
  adjacency <- check_has_nodes(as_adjacency(graph))
  vital <- utils::head(resolve_order(ranking, adjacency), check_count(n))
  places <- check_layout(layout %||% default_layout(adjacency), adjacency)
  links <- adjacency_links(adjacency)
  segments <- data.frame(
    x = places$x[links[, 1]], y = places$y[links[, 1]],
    xend = places$x[links[, 2]], yend = places$y[links[, 2]]
  )
  method <- if (inherits(ranking, "node_ranking")) ranking$method else "custom"
  ggplot2::ggplot(places, ggplot2::aes(.data$x, .data$y)) +
    ggplot2::geom_segment(
      ggplot2::aes(xend = .data$xend, yend = .data$yend), segments,
      colour = "grey80", linewidth = if (adjacency$links > 500) 0.15 else 0.4
    ) +
    ggplot2::geom_point(
      colour = "grey55", size = min(2.5, 20 / sqrt(adjacency$nodes)), stroke = 0
    ) +
    vital_layers(
      places[vital, ], node_labels(adjacency$names, vital),
      label_styles(method)$colour
    ) +
    ggplot2::coord_equal(clip = "off") +
    ggplot2::theme_void() +
    ggplot2::theme(plot.margin = ggplot2::margin(8, 8, 8, 8))
}

layout_node_limit <- 20000

#' A force-directed layout, as a matrix
#' @param adjacency An adjacency.
#' @noRd
default_layout <- function(adjacency) {
  if (adjacency$nodes > layout_node_limit) {
    abort(c(
      "{.arg graph} has {format_count(adjacency$nodes)} nodes, and only
       {format_count(layout_node_limit)} are laid out for you.",
      i = "Give a {.arg layout}, or draw part of the graph."
    ), "graph")
  }
  graph <- adjacency_graph(adjacency)
  with_seed(1, if (adjacency$nodes <= 1000) {
    igraph::layout_with_fr(graph)
  } else {
    igraph::layout_with_fr(
      graph, coords = rough_layout(graph), niter = 200, start.temp = 3
    )
  })
}

#' Classical scaling of the distances from a few random nodes
#'
#' From a random start, a force-directed layout leaves a large graph tangled.
#' @param graph An igraph of at least 50 nodes.
#' @noRd
rough_layout <- function(graph) {
  nodes <- igraph::vcount(graph)
  squares <- igraph::distances(graph, sample.int(nodes, 50))^2
  squares[is.infinite(squares)] <- max(1, squares[is.finite(squares)])
  centred <- scale(squares - rowMeans(squares), scale = FALSE)
  svd(centred, nu = 0, nv = 2)$v * nodes + stats::runif(2 * nodes)
}

#' Check a layout, and return it as a data frame of `x` and `y`
#' @param layout Any object.
#' @param adjacency An adjacency.
#' @noRd
check_layout <- function(layout, adjacency) {
  if (is.data.frame(layout)) layout <- as.matrix(layout)
  if (!is.numeric(layout) || !identical(dim(layout), c(adjacency$nodes, 2L)) ||
        !all(is.finite(layout))) {
    abort(
      "{.arg layout} must be a matrix of finite numbers with two columns and
       {format_count(adjacency$nodes)} rows, not {describe(layout)}."
    )
  }
  data.frame(x = as.vector(layout[, 1]), y = as.vector(layout[, 2]))
}

#' The layers that mark the vital nodes
#' @param places Data frame of `x` and `y`, most vital first.
#' @param labels Character vector: what those nodes are called.
#' @param colour String.
#' @noRd
vital_layers <- function(places, labels, colour) {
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
    name = "Most vital", values = rep(colour, length(labels)),
    limits = levels(places$rank), labels = labels,
    guide = ggplot2::guide_legend(
      override.aes = list(label = levels(places$rank))
    )
  ))
}
