# The numbered marks of a network's drawing, and their key. They are placed here
# because current ggrepel does not install beside ggplot2 3.4.

most_numbered <- 100
most_named <- 40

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

#' The layers that mark the vital nodes or links
#' @param drawing List from `new_drawing()`.
#' @param ratio Number: how much longer a unit of y is drawn than one of x.
#' @noRd
mark_layers <- function(drawing, ratio) {
  marks <- drawing$marks
  red <- "#CC3311"
  exact <- if (is.null(drawing$marked_links)) {
    ggplot2::geom_point(
      data = marks, shape = marks$shape, colour = red,
      size = if (nrow(marks) > most_numbered) 1 else 2
    )
  } else {
    ggplot2::geom_segment(
      ggplot2::aes(xend = .data$xend, yend = .data$yend), drawing$marked_links,
      colour = red, linewidth = 0.9, lineend = "round"
    )
  }
  if (nrow(marks) == 0 || nrow(marks) > most_numbered) {
    return(exact)
  }
  drawn <- function(rows) data.frame(x = rows$x, y = rows$y * ratio)
  gap <- mark_gap(drawn(drawing$nodes), marks$x)
  numbers <- set_apart(drawn(marks), gap, if (nrow(marks) <= 20) drawn(marks))
  numbers <- data.frame(
    x = numbers$x, y = numbers$y / ratio, xend = marks$x, yend = marks$y,
    rank = factor(seq_len(nrow(marks)))
  )
  scale <- if (nrow(marks) > 20) 0.85 else 1
  list(
    ggplot2::geom_segment(
      ggplot2::aes(xend = .data$xend, yend = .data$yend), numbers,
      linewidth = 0.25
    ),
    exact,
    ggplot2::geom_point(
      ggplot2::aes(fill = .data$rank), numbers, shape = 21, colour = red,
      size = 3.8 * scale, stroke = 0.4, key_glyph = "blank"
    ),
    ggplot2::geom_text(
      ggplot2::aes(label = .data$rank), numbers, size = 2.2 * scale
    )
  )
}

#' The scale that names the numbered marks
#' @param vital Integer vector of items.
#' @param most Number: the widest line of the key, in characters.
#' @param title `NULL` or a string.
#' @noRd
mark_key <- function(ranking, vital, most, title) {
  if (length(vital) == 0 || length(vital) > most_numbered) {
    return(NULL)
  }
  named <- seq_len(min(length(vital), most_named))
  columns <- ceiling(length(named) / 20)
  labels <- item_labels(ranking, vital[named], most / columns - columns - 1)
  ggplot2::scale_fill_manual(
    name = title %||% "Top", values = rep("white", length(vital)),
    breaks = as.character(named),
    guide = ggplot2::guide_legend(
      ncol = columns, override.aes = list(size = 0)
    ),
    labels = paste0(named, ": ", labels)
  )
}
