# How the vignettes set our figures beside the printed ones.

abbreviations <- c(
  ep = "EP", degree = "DC", closeness = "CC", eigenvector = "EC",
  collective_influence = "CI", adaptive_degree = "AD"
)

network_titles <- c(
  zebra = "Zebra", jazz = "Jazz", usair = "USAir", netscience = "NS",
  email = "Email", powergrid = "Powergrid"
)

# A table whose rows are the paper's networks, under the paper's names.
network_table <- function(table, ...) {
  rownames(table) <- network_titles[rownames(table)]
  knitr::kable(table, ...)
}

# One of Tables 2 to 5, as a matrix of networks by methods.
printed_table <- function(number) {
  rows <- utils::read.csv(
    system.file("paper", "printed.csv", package = "eprank"), comment.char = "#"
  )
  rows <- rows[rows$table == number, ]
  table <- as.matrix(rows[abbreviations])
  rownames(table) <- rows$network
  table[, !is.na(table[1, ])]
}

# A named list of data frames as one, with the names in the column `network`.
join_networks <- function(parts) {
  joined <- do.call(rbind, unname(parts))
  joined$network <- rep(
    factor(names(parts), names(parts)), vapply(parts, nrow, 0L)
  )
  joined
}

# One column of tidy rows, as a matrix of `by` by methods.
our_table <- function(rows, column, by) {
  rows <- rows[rows$method %in% names(abbreviations), ]
  in_order <- function(values) factor(values, unique(values))
  groups <- list(in_order(rows[[by]]), in_order(abbreviations[rows$method]))
  tapply(rows[[column]], groups, mean)
}

# Our figures, each with the printed one in brackets.
beside <- function(ours, printed, format) {
  cells <- sprintf(paste0(format, " (", format, ")"), ours, printed)
  matrix(cells, nrow(ours), dimnames = dimnames(ours))
}

# The same for a contest of methods. As in the paper, the best of each row is in
# bold. Where `far` is TRUE, a dagger says that the two figures differ.
contest <- function(ours, printed, format, far) {
  with_best <- function(values) {
    text <- sprintf(format, values)
    ifelse(values == apply(values, 1, min), paste0("**", text, "**"), text)
  }
  cells <- beside(with_best(ours), with_best(printed), "%s")
  cells[far] <- paste0("&dagger;", cells[far])
  cells
}

# The sentence that says which kind of result a vignette is showing.
provenance <- function(recompute, stored) {
  if (recompute) {
    return("The results on this page were **computed as it was built**.")
  }
  paste0(
    "This page shows **stored results**, made with igraph ", stored$igraph,
    " by the code that it shows."
  )
}

# R or P of each network and method, with EP's mean over the runs in `spread`.
measured <- function(comparison, spread, column) {
  ours <- our_table(as.data.frame(comparison), column, "network")
  ours[, "EP"] <- vapply(spread, function(table) mean(table[[column]]), 0)
  ours
}

# Table 2 or 3, with a dagger at gaps above 1%.
result_table <- function(ours, number, format) {
  printed <- printed_table(number)
  far <- abs(ours / printed - 1) > 0.01
  network_table(contest(ours, printed, format, far), align = "r")
}

# EP's runs, beside the printed EP and our AD.
spread_table <- function(spread, column, ours, number, digits) {
  values <- do.call(cbind, lapply(spread, `[[`, column))
  network_table(digits = digits, data.frame(
    Mean = colMeans(values), SD = apply(values, 2, stats::sd),
    Lowest = apply(values, 2, min), Highest = apply(values, 2, max),
    Printed = printed_table(number)[, "EP"], AD = ours[, "AD"]
  ))
}

# One method's R in each of a list of comparison tables.
robustness_in <- function(tables, method) {
  vapply(tables, function(table) table$robustness[table$method == method], 0)
}

# A plot set out as the paper's figures are: a lettered panel for each of the
# `titles`, which are named as in its column `network`, and one legend.
as_panels <- function(plot, titles = network_titles, scales = "free") {
  titles[] <- sprintf("(%s) %s", letters[seq_along(titles)], titles)
  row <- ggplot2::guide_legend(nrow = 1)
  plot +
    ggplot2::facet_wrap(
      "network", scales = scales, labeller = ggplot2::as_labeller(titles)
    ) +
    ggplot2::guides(colour = row, linetype = row, shape = row) +
    ggplot2::theme(
      legend.justification = "centre",
      strip.text = ggplot2::element_text(hjust = 0, size = 9)
    )
}

# Studies of several networks, as one figure.
study_panels <- function(studies, ...) {
  as_panels(ggplot2::autoplot(join_networks(studies)), ...)
}

# How far a model study is from Table 4 or 5.
gaps <- function(study, number) {
  ours <- our_table(study, "robustness", "model")
  abs(ours - printed_table(number)[rownames(ours), ])
}

# Table 4 or 5, led by the graphs' `feature`. Gaps above 0.015 get a dagger.
study_table <- function(study, number, feature, printed) {
  ours <- our_table(study, "robustness", "model")
  feature <- our_table(study, feature, "model")[, 1, drop = FALSE]
  colnames(feature) <- if (number == 4) "r" else "C"
  far <- gaps(study, number) > 0.015
  cells <- contest(ours, printed_table(number)[rownames(ours), ], "%.4f", far)
  knitr::kable(cbind(beside(feature, printed, "%.2f"), cells), align = "r")
}

# The standard deviation of EP's R between one model's graphs, as text.
ep_sd <- function(study, model) {
  sprintf("%.3f", study$sd[study$method == "ep" & study$model == model])
}
