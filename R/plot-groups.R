#' Plot a comparison of networks
#'
#' `"curves"` shows what is left as the attack goes on, in one panel. Each group
#' has its mean curve, in a band that is the 95% confidence interval of that
#' mean. Without groups, up to seven networks each have a curve, and more are
#' drawn as one group. Null networks are dashed; beside a single network, their
#' band holds 90% of them.
#'
#' `"networks"` shows the robustness of each network as a point. Beside each
#' group is its mean with its 95% interval, and lines join the networks of one
#' subject. Without groups, a bar spans two standard errors each way, and a grey
#' strip holds 90% of the network's nulls. A single network is a line on the
#' histogram of its nulls.
#'
#' @inheritParams autoplot.ranking_comparison
#' @param object,x The result of [compare_networks()].
#' @param type String: `"curves"` or `"networks"`.
#' @param zoom `TRUE` to end the horizontal axis where the curves have fallen;
#'   `FALSE` to show all of it; or a number at which to end it.
#' @inherit autoplot.node_ranking return
#' @export
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' comparison <- compare_networks(karate, null = 20, repetitions = 5, seed = 1)
#' plot(comparison)
#' plot(comparison, "networks")
autoplot.network_comparison <- function(object, type = "curves", ...,
                                        zoom = TRUE) {
  check_dots(...)
  check_network_comparison(object)
  if (check_choice(type, c("curves", "networks")) == "curves") {
    mean_curves_plot(object, zoom)
  } else if (length(object$groups)) {
    group_points_plot(object)
  } else if (nrow(object$table) == 1 && length(object$nulls)) {
    null_histogram(object)
  } else {
    network_points_plot(object)
  }
}

#' @rdname autoplot.network_comparison
#' @export
plot.network_comparison <- function(x, ...) draw_plot(x, ...)

# From the colour-blind-safe palette of Okabe and Ito.
group_colours <- c(
  "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"
)

#' The style of each group, as from `label_styles()`
#' @param labels Character vector.
#' @noRd
group_styles <- function(labels) {
  count <- length(labels)
  data.frame(
    method = labels, title = shorten(labels, 28),
    colour = if (count > length(group_colours)) {
      grDevices::hcl.colors(count, "Dark 3")
    } else {
      group_colours[seq_len(count)]
    },
    linetype = rep_len(c("solid", "41", spare_linetypes), count)
  )
}

#' A caption with how the networks were attacked
#' @param notes Character vector of sentences.
#' @param comparison A `network_comparison`.
#' @noRd
attack_caption <- function(comparison, notes) {
  words <- toString(c(
    describe_attack(comparison), shared_scenario(comparison),
    sprintf("density %s", comparison$params[["density"]])
  ))
  substr(words, 1, 1) <- toupper(substr(words, 1, 1))
  plot_caption(NULL, c(paste0(words, "."), notes))
}

#' The curve that each network counts towards, as a factor
#' @param table A data frame.
#' @noRd
curve_series <- function(table) {
  if (nlevels(table$group) > 0) {
    table$group
  } else if (nrow(table) > length(group_colours)) {
    factor(rep(paste("Mean of", nrow(table), "networks"), nrow(table)))
  } else {
    factor(table$network, table$network)
  }
}

#' The mean of some networks' curves, and of their nulls' if there are any, as
#' a list of data frames with `fraction`, `share`, `low` and `high`
#' @param curves Data frame: those networks' rows of a comparison's `curves`.
#' @param alone Logical: whether it has just one network, so that there is room
#'   for the band of its nulls.
#' @noRd
series_curves <- function(curves, alone) {
  fraction <- unique(curves$fraction)
  by_network <- function(column) matrix(curves[[column]], length(fraction))
  shares <- by_network("share")
  share <- rowMeans(shares)
  band <- t_interval(share, apply(shares, 1, mean_error), ncol(shares) - 1)
  real <- data.frame(fraction, share, low = band$lower, high = band$upper)
  real$low <- pmax(real$low, min(0, shares))
  real$high <- pmin(real$high, max(1, shares))
  if (is.null(curves[["null"]])) {
    return(list(real))
  }
  null <- data.frame(
    fraction, share = rowMeans(by_network("null")), low = NA, high = NA
  )
  if (alone) null[c("low", "high")] <- curves[c("low", "high")]
  list(real, null)
}

#' The style of each series, followed by that of its nulls if there are any
#' @param series A factor from `curve_series()`.
#' @param nulls Logical.
#' @noRd
series_styles <- function(series, nulls) {
  styles <- group_styles(levels(series))
  if (nulls) {
    styles <- styles[rep(seq_len(nrow(styles)), each = 2), ]
    styles$linetype <- c("solid", "22")
    styles$title[c(FALSE, TRUE)] <- NA
    styles$method <- make.unique(paste0(styles$method, c("", ", rewired")))
  }
  if (nulls && length(series) == 1) {
    styles$title <- c("Observed", "Rewired")
    styles$colour[2] <- label_styles("random")$colour
  }
  styles
}

#' The mean curve and band of each group
#' @inheritParams attack_caption
#' @inheritParams curves_plot
#' @noRd
mean_curves_plot <- function(comparison, zoom) {
  table <- comparison$table
  series <- curve_series(table)
  nulls <- comparison$params$null > 0
  styles <- series_styles(series, nulls)
  of_row <- series[match(comparison$curves$network, table$network)]
  alone <- nrow(table) == 1
  curves <- lapply(split(comparison$curves, of_row), series_curves, alone)
  curves <- do.call(c, unname(curves))
  rows <- do.call(rbind, curves)
  rows$group <- factor(
    rep(styles$method, each = nrow(curves[[1]])), styles$method
  )
  measure <- measure_under(records$measure$attack, comparison$scenarios[[1]])
  # Networks may differ in size, so the axis has shares, never counts.
  if (measure$across == "q") {
    measure$axes[1] <- paste0(measure$axes[1], ", share")
  }
  measure[c("across", "value")] <- list("fraction", "share")
  limit <- last_removal(curves, measure, comparison$scenarios)
  end <- zoom_end(zoom, curves, measure, limit)
  banded <- rows[!is.na(rows$low), ]
  plot <- curve_plot(rows, measure, end) +
    (if (nrow(banded)) {
      ggplot2::geom_ribbon(
        ggplot2::aes(ymin = .data$low, ymax = .data$high, fill = .data$group),
        banded, alpha = 0.2, show.legend = FALSE
      )
    }) +
    curve_geom(
      rows, ggplot2::aes(colour = .data$group, linetype = .data$group)
    ) +
    attack_caption(comparison, c(
      if (any(tabulate(series) > 1)) "Bands: 95% intervals of the means.",
      if (nulls && !alone) "Dashed: rewired networks.",
      if (nulls && alone) {
        sprintf(
          "Band: %.0f%% of rewired networks.",
          100 * band_coverage(comparison$params$null)
        )
      }
    ))
  styles$fill <- styles$colour
  with_styles(plot, styles, c("colour", "linetype", if (nrow(banded)) "fill"))
}

#' Each network's R in the column of its group, beside the group's mean
#' @inheritParams attack_caption
#' @noRd
group_points_plot <- function(comparison) {
  table <- comparison$table
  means <- comparison$groups
  styles <- group_styles(levels(table$group))
  # Steps of the golden ratio set points of similar height apart.
  turn <- stats::ave(table$robustness, table$group, FUN = function(x) {
    rank(x, ties.method = "first")
  })
  aside <- if (length(table$subject)) 0 else 0.3 * ((turn * 0.618) %% 1 - 0.5)
  table$place <- as.integer(table$group) + aside
  means$place <- seq_len(nrow(means)) + 0.28
  if (length(table$subject)) means$place[1] <- 1 - 0.28
  p <- c(comparison$differences[["p_overall"]], comparison$differences$p)[1]
  ggplot2::ggplot(table, ggplot2::aes(.data$place, .data$robustness)) +
    (if (length(table$subject)) {
      ggplot2::geom_line(
        ggplot2::aes(group = .data$subject), colour = "grey75", linewidth = 0.3
      )
    }) +
    ggplot2::geom_point(
      ggplot2::aes(colour = .data$group), size = 1.2, show.legend = FALSE
    ) +
    ggplot2::geom_linerange(
      ggplot2::aes(ymin = .data$lower, ymax = .data$upper), means, na.rm = TRUE
    ) +
    ggplot2::geom_point(data = means, shape = 18, size = 2.5) +
    ggplot2::scale_colour_manual(values = styles$colour) +
    ggplot2::scale_x_continuous(
      breaks = seq_len(nrow(means)), limits = c(0.5, nrow(means) + 0.5),
      labels = shorten(styles$title, max(6, 48 %/% nrow(means)))
    ) +
    ggplot2::labs(x = NULL, y = "Robustness R") +
    attack_caption(comparison, c(
      "Black: means with 95% intervals.",
      if (!is.na(p)) sprintf("Permutation test: p = %s.", format_p(p))
    )) +
    plot_theme()
}

#' Each network's R in a row of its own, the most fragile on top
#' @inheritParams attack_caption
#' @noRd
network_points_plot <- function(comparison) {
  table <- summary(comparison)
  nulls <- comparison$nulls
  table[c("low", "high")] <- error_band(table$robustness, table$se)
  if (length(nulls)) {
    bands <- vapply(table$network, function(name) {
      band_of(nulls$robustness[nulls$network == name])
    }, c(0, 0))
    table[c("null_low", "null_high")] <- list(bands[1, ], bands[2, ])
  }
  table$network <- factor(table$network, rev(table$network))
  ggplot2::ggplot(table, ggplot2::aes(.data$robustness, .data$network)) +
    (if (length(nulls)) {
      ggplot2::geom_linerange(
        ggplot2::aes(xmin = .data$null_low, xmax = .data$null_high),
        colour = "grey75", linewidth = 2.5
      )
    }) +
    ggplot2::geom_linerange(
      ggplot2::aes(xmin = .data$low, xmax = .data$high), na.rm = TRUE,
      colour = group_colours[1]
    ) +
    ggplot2::geom_point(colour = group_colours[1], size = 1.4) +
    ggplot2::scale_y_discrete(
      labels = function(x) shorten(x, 22),
      guide = ggplot2::guide_axis(check.overlap = TRUE)
    ) +
    ggplot2::labs(x = "Robustness R", y = NULL) +
    attack_caption(comparison, c(
      if (comparison$params$repetitions > 1) "Bars: two standard errors.",
      if (length(nulls)) {
        sprintf(
          "Grey: %.0f%% of rewired networks.",
          100 * band_coverage(comparison$params$null)
        )
      }
    )) +
    plot_theme()
}

#' One network's R on the histogram of its nulls'
#' @inheritParams attack_caption
#' @noRd
null_histogram <- function(comparison) {
  row <- comparison$table
  ggplot2::ggplot(comparison$nulls, ggplot2::aes(.data$robustness)) +
    ggplot2::geom_histogram(bins = 20, fill = "grey70") +
    ggplot2::geom_vline(
      xintercept = row$robustness, colour = group_colours[1], linewidth = 0.8
    ) +
    ggplot2::scale_y_continuous(breaks = whole_breaks) +
    ggplot2::labs(x = "Robustness R", y = "Rewired networks") +
    attack_caption(
      comparison,
      sprintf("Line: the observed network, p = %s.", format_p(row$p))
    ) +
    plot_theme()
}
