#' Draw a network, and what an attack does to it
#'
#' Marks the top nodes or links of a ranking, or all those of a
#' [critical_set()], and gives each of the six largest pieces that they leave a
#' colour. A ranking's marks are numbered by rank. The members of a set have no
#' order, so they get letters. A key names the first 40. For a [guard_set()], it
#' marks the guards in black, and the worst attack on them in red.
#'
#' What is protected is never marked: such nodes are hollow, and such links
#' dashed. In a two-mode network, the nodes whose attribute `type` is `TRUE` are
#' triangles. An outcome's `sources` are squares. With direction, arrows are
#' drawn if there are at most 500 arcs, and the pieces are the strongly
#' connected components.
#'
#' @inheritParams attack_curve
#' @inheritParams autoplot.node_ranking
#' @param n Whole number: how many nodes or links to mark. Up to 100 carry their
#'   numbers.
#' @param layout `NULL`, or a matrix or data frame with the x and y of each
#'   node. Rows are matched to nodes by their row names, or by a column `name`
#'   beside `x` and `y`; without either, they are in vertex order.
#'
#'   `NULL` takes the graph's own coordinates: its attribute `layout`, or the
#'   vertex attributes `x` and `y`, or longitude and latitude. Coordinates
#'   that look like degrees are drawn in the proportions of a map. Failing
#'   those, or with `"force"`, it is a force-directed layout, which is the same
#'   each time, for graphs of up to 20,000 nodes.
#' @param pieces `NULL` or a logical: whether to show the marks as removed.
#'   `NULL` does, unless the ranking is for pinning or spreading.
#' @param labels `NULL`, or what the key calls each node: a character vector in
#'   vertex order, or the name of a vertex attribute. A node with none keeps its
#'   name, and nodes that share a label also show their ids.
#' @return A ggplot object.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' plot_network(g, attack_rank(g, seed = 1), n = 5)
#' plot_network(g, critical_set(g, 4, of = "links", effort = 0.1, seed = 1))
plot_network <- function(graph, ranking, n = 10, ..., layout = NULL,
                         pieces = NULL, labels = NULL, label_width = NULL,
                         protected, outcome, directed) {
  check_dots(...)
  room <- label_room(label_width)
  check_given(graph)
  check_given(ranking)
  adjacency <- scenario_adjacency(graph, given_parts(), list(ranking))
  check_has_nodes(adjacency)
  guard <- drawn_guard(ranking, adjacency)
  ranking <- guard$attack %||% ranking
  if (missing(n) && inherits(ranking, "critical_set")) n <- Inf
  ranking <- resolve_ranking(ranking, adjacency)
  scenario <- resolve_scenario(given_parts(), adjacency, list(ranking))
  vital <- top_order(ranking, check_count(n), scenario)
  scenario <- without_guard(scenario, guard$items)
  items <- c(vital, guard$items)
  guarded <- seq_along(items) > length(vital)
  pieces <- check_flag(
    pieces %||% records$method[[ranking$method]]$removes %||% TRUE
  )
  tags <- mark_tags(length(items), ordered = ranking$method != "critical")
  fate <- if (pieces) {
    removal_fate(adjacency, vital, scenario, ranking$params[["seed"]])
  }
  places <- choose_layout(layout, two_way(adjacency))
  marked <- if (scenario$of == "nodes") items
  if (isTRUE(attr(places, "free")) && length(tags)) {
    places[marked, ] <- set_apart(places[marked, ], mark_gap(places, marked))
  }
  drawing <- new_drawing(
    adjacency, places, as_chosen(scenario), items, fate$colours
  )
  ggplot2::ggplot(drawing$nodes, ggplot2::aes(.data$x, .data$y)) +
    network_layers(drawing) +
    mark_layers(drawing, tags, attr(places, "ratio") %||% 1, guarded) +
    mark_keys(
      relabel(ranking, labels, adjacency), items, tags, room,
      if (pieces) harm_words(scenario)$done %||% "Removed" else "Top", guarded
    ) +
    plot_caption(scenario, c(
      guard$notes, fate$notes, drawing$notes, attr(places, "note"),
      ranking$note
    )) +
    ggplot2::coord_fixed(attr(places, "ratio") %||% 1, clip = "off") +
    plot_theme() +
    ggplot2::theme(
      axis.text = ggplot2::element_blank(),
      axis.title = ggplot2::element_blank(),
      panel.grid = ggplot2::element_blank(),
      legend.position = "right", legend.justification = "center",
      legend.key.width = ggplot2::unit(0, "pt"),
      legend.spacing.y = if (any(guarded)) ggplot2::unit(2, "pt"),
      legend.key.height = ggplot2::unit(7.5, "pt"),
      legend.text = ggplot2::element_text(
        size = ggplot2::rel(0.65), margin = ggplot2::margin(r = 2)
      )
    )
}

#' `notes` on what some removals do, and the number of each node's colour: its
#' piece, unless the outcome tells which nodes are lost
#' @inheritParams new_drawing
#' @noRd
removal_fate <- function(adjacency, vital, scenario, seed = NULL) {
  if (is_harm(scenario)) {
    return(outbreak_fate(adjacency, vital, scenario, seed %||% 1L))
  }
  after <- cut_pieces(adjacency, vital, scenario)
  colours <- after$membership
  if (is.null(scenario$outcome)) {
    before <- length(cut_pieces(adjacency, integer(), scenario)$pieces)
    notes <- describe_pieces(after$pieces, length(vital), scenario, before)
    return(list(colours = colours, notes = notes))
  }
  left <- vapply(list(integer(), vital), function(gone) {
    left_after(adjacency, scenario, gone)
  }, 0)
  share <- left[2] / outcome_total(adjacency, scenario, left[1], needed = FALSE)
  lost <- never <- NULL
  if (has_own(scenario, "lost")) {
    lost <- call_outcome("lost", adjacency, scenario, gone = vital)
    never <- call_outcome("lost", adjacency, scenario, gone = integer())
    # Colour 0 is grey.
    colours <- replace(ifelse(never, 0, 1 + lost), is.na(colours), NA)
  }
  list(
    colours = colours,
    notes = c(
      describe_fall(list(left = left), share, scenario),
      if (length(lost)) "Orange: lost as a result.",
      if (any(never)) "Grey: cut off already.",
      if (is.null(lost)) "Colours: the pieces left."
    )
  )
}

#' The same for an outbreak, where pieces mean little and the sources are
#' coloured. With a set's own seed, the figures are the ones that it prints.
#' @inheritParams new_drawing
#' @noRd
outbreak_fate <- function(adjacency, vital, scenario, seed) {
  columns <- outcome_columns(adjacency, vital, scenario, seed, NULL)
  change <- lapply(columns, `[`, c(1, length(vital) + 1))
  total <- outcome_total(adjacency, scenario, change$left[1], needed = FALSE)
  sources <- index_cases(scenario$outcome)
  colours <- replace(rep(1, adjacency$nodes), sources, 2)
  if (scenario$of == "nodes") colours[vital] <- NA
  list(
    colours = colours,
    notes = c(
      describe_fall(change, change$left[2] / total, scenario),
      describe_probability(scenario)
    )
  )
}

#' The `nodes`, `links` and `marks` to draw, and `notes` on their look
#' @param places Data frame of `x` and `y`.
#' @param vital Integer vector: the items to mark.
#' @param membership `NULL`, or each node's piece, `NA` if it is removed.
#' @noRd
new_drawing <- function(adjacency, places, scenario, vital, membership) {
  item <- seq_len(count_items(adjacency, scenario))
  of_links <- scenario$of == "links"
  second <- second_mode(adjacency)
  nodes <- data.frame(x = places$x, y = places$y)
  nodes$piece <- piece_colours(membership %||% 0)
  sources <- if (is.list(scenario$outcome)) scenario$outcome[["sources"]]
  # A circle, triangle or square; filled, and then hollow.
  kind <- replace(1 + second + integer(adjacency$nodes), sources, 3)
  hollow <- if (of_links) FALSE else item %in% scenario$protected
  nodes$shape <- c(16, 17, 15, 1, 2, 0)[kind + 3 * hollow]
  nodes$scale <- ifelse(kind == 3, 1.6, 1)
  ends <- adjacency_links(adjacency)
  cut <- is.na(membership[ends[, 1]] + membership[ends[, 2]])
  links <- data.frame(
    x = nodes$x[ends[, 1]], y = nodes$y[ends[, 1]],
    xend = nodes$x[ends[, 2]], yend = nodes$y[ends[, 2]],
    piece = replace(nodes$piece[ends[, 1]], cut, "grey80"),
    dashed = seq_len(adjacency$links) %in% scenario$protected & of_links
  )
  marks <- nodes[vital, ]
  directed <- has_direction(adjacency)
  # Off the middle, the marks of two opposite arcs do not cover each other.
  if (of_links) marks <- along_links(links[vital, ], if (directed) 0.4 else 0.5)
  arrows <- directed && adjacency$links <= most_arrows
  list(
    nodes = nodes, links = links[order(links$piece != "grey80"), ],
    marks = marks, marked_links = if (of_links) links[vital, ],
    arrows = arrows,
    notes = c(
      if (directed && !arrows) "There are too many arcs to draw arrows.",
      if (length(scenario$protected)) {
        if (of_links) "Dashed: protected." else "Hollow: protected."
      },
      if (any(second)) "Triangles: the second mode.",
      if (length(sources)) "Squares: sources."
    )
  )
}

# Beyond this, arrowheads hide the drawing at the size of a page.
most_arrows <- 500

#' The `x` and `y` at some share of the way along each link
#' @param links Data frame of `x`, `y`, `xend` and `yend`.
#' @noRd
along_links <- function(links, share) {
  (1 - share) * links[c("x", "y")] + share * links[c("xend", "yend")]
}

#' The layer of arrowheads. They stand short of the nodes, which would hide them
#' @inheritParams along_links
#' @noRd
arrow_layer <- function(links) {
  heads <- along_links(links, 0.69)
  heads[c("xend", "yend")] <- along_links(links, 0.7)
  heads$piece <- links$piece
  size <- ggplot2::unit(if (nrow(links) > 100) 3 else 4.5, "pt")
  ggplot2::geom_segment(
    ggplot2::aes(xend = .data$xend, yend = .data$yend, colour = .data$piece),
    heads, arrow = ggplot2::arrow(20, size, type = "closed"), linewidth = 0.2,
    show.legend = FALSE
  )
}

# Whether each node is of a two-mode network's second kind.
second_mode <- function(adjacency) {
  tables <- origin_tables(adjacency)
  type <- tables[["type"]] %||% tables$nodes[["type"]]
  if (is.logical(type)) type %in% TRUE else logical(adjacency$nodes)
}

#' The layers of the links and the nodes
#' @param drawing List from `new_drawing()`.
#' @noRd
network_layers <- function(drawing) {
  links <- drawing$links
  colours <- unique(c(drawing$nodes$piece, links$piece))
  list(
    ggplot2::geom_segment(
      ggplot2::aes(xend = .data$xend, yend = .data$yend, colour = .data$piece),
      links, linetype = ifelse(links$dashed, "22", "solid"),
      alpha = min(0.7, max(0.3, 700 / nrow(links))),
      linewidth = if (nrow(links) > 1000) 0.2 else 0.35, show.legend = FALSE
    ),
    if (drawing$arrows) arrow_layer(links),
    ggplot2::geom_point(
      ggplot2::aes(colour = .data$piece), shape = drawing$nodes$shape,
      size = min(2.2, 20 / sqrt(nrow(drawing$nodes))) * drawing$nodes$scale,
      stroke = 0.3, show.legend = FALSE
    ),
    ggplot2::scale_colour_manual(values = rlang::set_names(colours))
  )
}

#' One sentence on what some removals leave
#' @param pieces Double vector: the size or value of each, largest first.
#' @param removed,before Whole numbers: the items, and the pieces at the start.
#' @noRd
describe_pieces <- function(pieces, removed, scenario, before = 1) {
  paste0(
    "Removing ", counted(removed, item_word(scenario)), " leaves ",
    counted(length(pieces), piece_word(scenario)),
    if (before > 1) paste0(", from ", format_count(before)), "."
  )
}

#' Colours for the largest pieces, and grey for the rest
#' @param piece Integer vector, in which NA is a removed node.
#' @noRd
piece_colours <- function(piece) {
  colours <- c("#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#999933")
  c(colours, "grey50")[match(piece, seq_along(colours), length(colours) + 1)]
}
