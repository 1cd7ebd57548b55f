# A guard in a network's drawing. The attack on it is drawn as any critical set
# is, and the guards are black squares, whose letters go on from the attack's.

#' A guard's `items` in this graph, its `attack` and `notes` for the caption; or
#' `NULL` if what is drawn is not a guard
#' @param ranking Any object: the user's argument.
#' @noRd
drawn_guard <- function(ranking, adjacency) {
  if (inherits(ranking, "guard_set")) {
    guard <- check_guard(ranking, "ranking")
    list(
      items = resolve_ranking(guard$ranking, adjacency)$order,
      attack = guard$attack,
      notes = paste0(
        "Red: the worst attack", if (!guard$attack$optimal) " found", "."
      )
    )
  }
}

#' A scenario in which a guard's items no longer count as protected
#' @param guard Integer vector of items, or `NULL`.
#' @noRd
without_guard <- function(scenario, guard) {
  scenario$protected <- scenario$protected[!scenario$protected %in% guard]
  scenario
}

#' The layer that shows where the guards are
#' @param marks Data frame of `x` and `y`: the guards' places.
#' @param links `NULL`, or a data frame of the guarded links' ends.
#' @noRd
guard_layer <- function(marks, links) {
  if (is.null(links)) {
    return(ggplot2::geom_point(data = marks, shape = 15, size = 1.8))
  }
  ggplot2::geom_segment(
    ggplot2::aes(xend = .data$xend, yend = .data$yend), links, linewidth = 0.9,
    lineend = "round"
  )
}

#' The layers of the guards' letters
#'
#' The letters are mapped to `alpha` only so that they get a key of their own.
#' @param numbers Data frame of each letter's `x`, `y` and `rank`.
#' @param scale Number: their relative size.
#' @noRd
guard_tag_layers <- function(numbers, scale) {
  list(
    ggplot2::geom_point(
      ggplot2::aes(alpha = .data$rank), numbers, shape = 15, size = 3.6 * scale,
      key_glyph = "blank"
    ),
    ggplot2::geom_text(
      ggplot2::aes(label = .data$rank), numbers, size = 2.2 * scale,
      colour = "white"
    )
  )
}
