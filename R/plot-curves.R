#' Plot curves and comparisons
#'
#' An attack curve shows the largest cluster as nodes are removed, and a pinning
#' curve the inverse of the smallest eigenvalue as they are pinned, on a log
#' scale. These are Figures 1 and 2 of Qiu et al. (2021). The curves of seeding
#' and immunisation have a band of two standard errors each way.
#'
#' A comparison has a curve for each method, listed best first with its value,
#' and a grey band in which 90% of random orders lie (fewer, if `baseline` is
#' under 19). Several networks each
#' get a panel. A measure that has no curve is drawn as a point for each method.
#' Your own scores and functions are drawn with a thicker line, on top.
#' A colour scale of your own goes by the methods' labels, such as `"ep"`.
#'
#' @inheritParams autoplot.node_ranking
#' @param object,x The result of [compare_rankings()], [attack_curve()],
#'   [pinning_curve()], [seeding_curve()] or [immunisation_curve()].
#' @param measure `NULL` for the comparison's first measure, or a name from
#'   [ranking_measures()], such as `"attack"` or `"pinning"`.
#' @param zoom `TRUE` to end the horizontal axis where most rankings' curves
#'   have fallen, or at the seeds that were searched for; `FALSE` to show all of
#'   it, up to where only protected nodes are left; or a number at which to end
#'   it. On an axis of doses, a number up to 1 is a share of them all.
#' @inherit autoplot.node_ranking return
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' comparison <- compare_rankings(g, seed = 1)
#' plot(comparison)
#' plot(comparison, measure = "pinning")
#' plot(attack_curve(g, igraph::degree(g)), zoom = FALSE)
autoplot.ranking_comparison <- function(object, measure = NULL, ...,
                                        zoom = TRUE) {
  check_dots(...)
  measure <- compared_measure(object, measure)
  table <- summary(object, measure = measure$name)
  each <- split_comparison(object)
  measure <- measure_under(measure, scenario_of(each[[1]]))
  several <- !is.null(table[["network"]])
  styles <- label_styles(unique(object$table$method), attr(object, "kinds"))
  if (!several) styles <- styles[match(table$method, styles$method), ]
  if (is_harm(scenario_of(each[[1]]))) {
    styles$title[styles$method == "attack"] <- "Outbreak search"
  }
  plot <- if (has_curve(measure)) {
    if (!several) {
      values <- legend_values(object, table, measure)
      values[styles$method %in% object$at_sets$set] <- "the point"
      styles$title <- sprintf("%s (%s)", styles$title, values)
    }
    curves_plot(each, measure, styles, zoom)
  } else {
    values_plot(table, measure, styles)
  }
  plot + (if (several) network_panels(each, measure)) + plot_caption(
    if (!several) measured_parts(scenario_of(object), measure),
    c(
      legend_notes(table, measure),
      unique(unlist(lapply(each, comparison_notes))),
      option_notes(each, list(measure))
    )
  )
}

#' The curves of the comparisons on some networks
#' @param comparisons List from `split_comparison()`.
#' @param styles Data frame from `label_styles()`, in the legend's order.
#' @param zoom Any object: the user's argument.
#' @noRd
curves_plot <- function(comparisons, measure, styles, zoom) {
  several <- !is.null(names(comparisons))
  panels <- lapply(comparisons, function(comparison) {
    rows <- by_spending(comparison[[paste0(measure$name, "_curves")]])
    curves <- split(rows, match(rows$method, rows$method))
    ranked <- Filter(function(x) x$method[1] != "random", curves)
    limit <- last_removal(curves, measure, list(scenario_of(comparison)))
    if (length(ranked) == 0) ranked <- curves
    end <- zoom_end(zoom, ranked, measure, limit)
    # Panels cannot be given limits of their own, so their curves are cut.
    curves <- lapply(curves, thin_curve, measure, end, beyond = !several)
    points <- Filter(function(x) is_set_point(x, measure), curves)
    list(
      rows = do.call(rbind, curves), end = end, points = do.call(rbind, points)
    )
  })
  rows <- panels[[1]]$rows
  if (several) {
    rows <- stack_part("rows", panels, "network")
    rows$network <- factor(rows$network, names(panels))
  }
  # What is drawn last lies on top: the user's own, and then the legend's first.
  on_top <- styles$method[order(!styles$own)]
  rows$method <- factor(rows$method, rev(on_top))
  mapping <- ggplot2::aes(
    colour = .data$method, linetype = .data$method, linewidth = .data$method
  )
  plot <- curve_plot(rows, measure, if (!several) panels[[1]]$end) +
    baseline_band(rows) +
    curve_geom(rows, mapping) +
    set_points(panels, several)
  with_styles(plot, styles, c("colour", if (has_steps(rows)) line_aesthetics))
}

#' The layer of a comparison's sets, or `NULL` if it has none
#' @param panels List with the `points` of each network.
#' @param several Logical: whether there are several networks.
#' @noRd
set_points <- function(panels, several) {
  points <- panels[[1]]$points
  if (several) points <- stack_part("points", panels, "network")
  if (length(points)) {
    if (several) points$network <- factor(points$network, names(panels))
    ggplot2::geom_point(
      ggplot2::aes(colour = .data$method), points, size = 2, show.legend = FALSE
    )
  }
}

#' A point for each method, for a measure with no curve
#' @param table A data frame.
#' @inheritParams curves_plot
#' @noRd
values_plot <- function(table, measure, styles) {
  table$method <- factor(table$method, rev(styles$method))
  ggplot2::ggplot(table, ggplot2::aes(.data[[measure$column]], .data$method)) +
    ggplot2::geom_point(
      ggplot2::aes(colour = .data$method), show.legend = FALSE,
      size = ifelse(table$method %in% styles$method[styles$own], 3.2, 2)
    ) +
    ggplot2::scale_colour_manual(
      values = stats::setNames(styles$colour, styles$method)
    ) +
    ggplot2::scale_y_discrete(
      labels = stats::setNames(shorten(styles$title, 25), styles$method)
    ) +
    ggplot2::labs(x = paste0(measure$title, ", ", measure$symbol), y = NULL) +
    plot_theme()
}

#' Each row's value of a measure, as text for a legend
#' @param table Data frame: the comparison's table, in the legend's order.
#' @inheritParams compared_measure
#' @noRd
legend_values <- function(comparison, table, measure) {
  text <- known_values(comparison, measure)
  text <- text[match(table$method, comparison$table$method)]
  share <- handicap_of(table, measure)
  if (length(share)) text <- sprintf("%s, %.3g%%", text, 100 * share)
  if (is_crowded(table)) {
    return(text)
  }
  if (length(share)) text <- paste(text, measure$handicap$label)
  paste(measure$symbol, "=", text)
}

#' Whether a legend has no room to repeat the measure's symbol
#' @inheritParams legend_values
#' @noRd
is_crowded <- function(table) nrow(table) > 4

#' What a caption says of the legend's values
#' @inheritParams legend_values
#' @noRd
legend_notes <- function(table, measure) {
  flattered <- length(handicap_of(table, measure)) > 0
  valued <- is.null(table[["network"]]) && has_curve(measure)
  c(
    if (flattered) measure$handicap$brief,
    if (valued && is_crowded(table)) {
      paste0(
        "In brackets: ", measure$symbol,
        if (flattered) paste(", and the share", measure$handicap$label), "."
      )
    }
  )
}

#' A panel for each network, headed by its name and scenario
#' @inheritParams curves_plot
#' @noRd
network_panels <- function(comparisons, measure) {
  titles <- unlist(Map(function(comparison, name) {
    scenario <- measured_parts(scenario_of(comparison), measure)
    toString(c(name, describe_scenario(scenario)))
  }, comparisons, names(comparisons)))
  ggplot2::facet_wrap(
    "network", scales = if (has_curve(measure)) "free" else "fixed",
    labeller = ggplot2::as_labeller(titles)
  )
}

#' @rdname autoplot.ranking_comparison
#' @export
plot.ranking_comparison <- function(x, ...) draw_plot(x, ...)

#' @rdname autoplot.ranking_comparison
#' @export
autoplot.attack_curve <- function(object, ..., zoom = TRUE) {
  check_dots(...)
  single_curve_plot(object, records$measure$attack, zoom)
}

#' @rdname autoplot.ranking_comparison
#' @export
autoplot.pinning_curve <- function(object, ..., zoom = TRUE) {
  check_dots(...)
  single_curve_plot(object, records$measure$pinning, zoom)
}

#' @rdname autoplot.ranking_comparison
#' @export
autoplot.seeding_curve <- function(object, ..., zoom = TRUE) {
  check_dots(...)
  if (isTRUE(zoom)) zoom <- attr(object, "params")[["n"]] %||% 50
  single_curve_plot(object, records$measure$seeding, zoom)
}

#' @rdname autoplot.ranking_comparison
#' @export
autoplot.immunisation_curve <- function(object, ..., zoom = TRUE) {
  check_dots(...)
  single_curve_plot(object, records$measure$immunisation, zoom)
}

#' @rdname autoplot.ranking_comparison
#' @export
plot.attack_curve <- plot.ranking_comparison

#' @rdname autoplot.ranking_comparison
#' @export
plot.pinning_curve <- plot.ranking_comparison

#' @rdname autoplot.ranking_comparison
#' @export
plot.seeding_curve <- plot.ranking_comparison

#' @rdname autoplot.ranking_comparison
#' @export
plot.immunisation_curve <- plot.ranking_comparison

#' The plot of one curve, which does not know its method
#' @param curve A data frame.
#' @inheritParams curves_plot
#' @noRd
single_curve_plot <- function(curve, measure, zoom) {
  scenario <- scenario_of(attributes(curve))
  measure <- measure_under(measure, scenario)
  value <- measure$value
  rows <- by_spending(check_plot_columns(curve, c(measure$across, value)))
  limit <- last_removal(list(rows), measure, list(scenario))
  end <- zoom_end(zoom, list(rows), measure, limit)
  rows <- thin_curve(rows, measure, end)
  if (length(rows[["se"]])) {
    # An attack curve's errors are those of `left`, and its share is drawn.
    unit <- if (value == "share") rows$share[1] / rows$left[1] else 1
    rows[c("low", "high")] <- error_band(rows[[value]], unit * rows$se)
  }
  curve_plot(rows, measure, end) +
    baseline_band(rows) +
    curve_geom(rows, colour = "grey25") +
    plot_caption(scenario, describe_spreading(attr(curve, "params")))
}
