# The tagged marks of a network's drawing, and their key. They are placed here
# because current ggrepel does not install beside ggplot2 3.4.

most_numbered <- 100
most_named <- 40

#' What is written on each mark, or `NULL` if there are too many: its rank, or
#' a letter for a member of a set, which has no order
#' @param count Whole number.
#' @param ordered Logical.
#' @noRd
mark_tags <- function(count, ordered) {
  tags <- if (ordered) seq_len(most_numbered) else c(LETTERS, letters)
  if (count > 0 && count <= length(tags)) as.character(tags[seq_len(count)])
}

#' The distance at which numbers do not touch, in a drawing two inches across
#' @param places Data frame of `x` and `y`: every node's.
#' @param marks Vector with an element for each mark.
#' @noRd
mark_gap <- function(places, marks) {
  span <- max(diff(range(places$x)), diff(range(places$y)))
  (if (span > 0) span else 1) * if (length(marks) > 20) 0.07 else 0.085
}

#' Points, pushed until they are a gap from each other and near to no anchor
#' @param points,anchors Data frames of `x` and `y`; the latter may be `NULL`.
#' @param gap Number.
#' @noRd
set_apart <- function(points, gap, anchors = NULL) {
  count <- nrow(points)
  # Points in one place leave it in different directions, by the golden angle.
  z <- complex(real = points$x, imaginary = points$y) +
    gap / 100 * exp(2.4i * seq_len(count))
  fixed <- complex(real = anchors$x, imaginary = anchors$y)
  wanted <- rep(gap * rep(c(1, 0.7), c(count, length(fixed))), each = count)
  for (round in seq_len(if (count) 500 else 0)) {
    away <- outer(z, c(z, fixed), "-")
    overlap <- pmax(wanted - Mod(away), 0)
    overlap[cbind(seq_len(count), seq_len(count))] <- 0
    if (max(overlap) < gap / 50) break
    z <- z + 0.5 * rowSums(overlap * exp(1i * Arg(away)))
  }
  data.frame(x = Re(z), y = Im(z))
}

mark_red <- "#CC3311"

#' The layers that mark the vital nodes or links, and any guards
#' @param drawing List from `new_drawing()`.
#' @param tags From `mark_tags()`.
#' @param ratio Number: how much longer a unit of y is drawn than one of x.
#' @param guarded Logical vector: whether each mark is a guard.
#' @noRd
mark_layers <- function(drawing, tags, ratio, guarded) {
  marks <- drawing$marks
  links <- drawing$marked_links
  exact <- list(
    vital_layer(marks[!guarded, ], links[!guarded, ]),
    if (any(guarded)) guard_layer(marks[guarded, ], links[guarded, ])
  )
  if (is.null(tags)) {
    return(exact)
  }
  drawn <- function(rows) data.frame(x = rows$x, y = rows$y * ratio)
  gap <- mark_gap(drawn(drawing$nodes), marks$x)
  numbers <- set_apart(drawn(marks), gap, if (nrow(marks) <= 20) drawn(marks))
  numbers <- data.frame(
    x = numbers$x, y = numbers$y / ratio, xend = marks$x, yend = marks$y,
    rank = factor(tags, tags)
  )
  scale <- if (nrow(marks) > 20) 0.85 else 1
  c(
    ggplot2::geom_segment(
      ggplot2::aes(xend = .data$xend, yend = .data$yend), numbers,
      linewidth = 0.25
    ),
    exact,
    if (!all(guarded)) vital_tag_layers(numbers[!guarded, ], scale),
    if (any(guarded)) guard_tag_layers(numbers[guarded, ], scale)
  )
}

#' The layer that shows where the vital nodes or links are
#' @param marks Data frame of their `x`, `y` and `shape`.
#' @param links `NULL` for nodes, or a data frame of the links' ends.
#' @noRd
vital_layer <- function(marks, links) {
  if (is.null(links)) {
    return(ggplot2::geom_point(
      data = marks, shape = marks$shape, colour = mark_red,
      size = if (nrow(marks) > most_numbered) 1 else 2
    ))
  }
  ggplot2::geom_segment(
    ggplot2::aes(xend = .data$xend, yend = .data$yend), links,
    colour = mark_red, linewidth = 0.9, lineend = "round"
  )
}

#' The layers of their tags
#' @param numbers Data frame of each tag's `x`, `y` and `rank`.
#' @param scale Number: their relative size.
#' @noRd
vital_tag_layers <- function(numbers, scale) {
  list(
    ggplot2::geom_point(
      ggplot2::aes(fill = .data$rank), numbers, shape = 21, colour = mark_red,
      size = 3.8 * scale, stroke = 0.4, key_glyph = "blank"
    ),
    ggplot2::geom_text(
      ggplot2::aes(label = .data$rank), numbers, size = 2.2 * scale
    )
  )
}

#' The scales that name the tagged marks: one for the vital, one for any guards
#' @param items Integer vector: those that are marked.
#' @param room Function from `label_room()`.
#' @param title String: that of the vital ones.
#' @inheritParams mark_layers
#' @noRd
mark_keys <- function(ranking, items, tags, room, title, guarded) {
  force(ranking)
  if (is.null(tags)) {
    return(NULL)
  }
  named <- utils::head(tags, most_named)
  columns <- ceiling(length(named) / 20)
  key <- function(aesthetic, value, title, own, order) {
    ggplot2::scale_discrete_manual(
      aesthetic, name = title, values = rep(value, length(items)),
      breaks = intersect(named, tags[own]),
      guide = ggplot2::guide_legend(
        ncol = columns, override.aes = list(size = 0), order = order
      ),
      labels = function(breaks) {
        most <- room() / columns - columns - 1
        shown <- items[match(breaks, tags)]
        paste0(breaks, ": ", item_labels(ranking, shown, most))
      }
    )
  }
  list(
    if (!all(guarded)) key("fill", "white", title, !guarded, 1),
    if (any(guarded)) key("alpha", 1, "Guarded", guarded, 2)
  )
}
