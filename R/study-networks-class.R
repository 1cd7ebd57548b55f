# The result of compare_networks(): how it is put together, read and printed.

network_comparison_version <- 1L

#' Make a `network_comparison`
#' @param attacks List from `attack_networks()`.
#' @param sizes Data frame from `network_sizes()`.
#' @param design List from `check_design()`.
#' @param notes Character vector of sentences.
#' @param ... Further parts, of any type, by name.
#' @noRd
new_network_comparison <- function(attacks, sizes, design, seed, notes, ...) {
  parts <- lapply(attacks, attack_tables)
  stacked <- function(part) stack_part(part, parts, "network")
  table <- list2DF(c(
    sizes["network"],
    list(group = design$group %||% factor(rep(NA, nrow(sizes)))),
    Filter(length, design["subject"]), stacked("row")[-1],
    sizes[c("nodes", "links")]
  ))
  grouped <- length(design$group) > 0
  small <- if (grouped) design_notes(design)
  if (length(small)) inform("{small}", "groups")
  result <- list(
    table = table,
    groups = if (grouped) group_means(table$robustness, design$group),
    differences =
      if (grouped) group_differences(table$robustness, design, seed),
    runs = stacked("runs"), nulls = stacked("nulls"), curves = stacked("curve"),
    orders = lapply(attacks, function(x) x$real$orders), ...,
    notes = c(small, notes, attack_notes(attacks)),
    version = network_comparison_version
  )
  structure(result, class = "network_comparison")
}

#' One network's `row` of the table, and its `runs`, `nulls` and `curve`
#' @param attack An element of the list from `attack_networks()`.
#' @noRd
attack_tables <- function(attack) {
  values <- attack$real$robustness
  row <- list(robustness = mean(values), se = mean_error(values))
  curve <- list(fraction = attack$fraction, share = attack$real$share)
  nulls <- vapply(attack$nulls, function(x) mean(x$robustness), 0)
  if (length(nulls)) {
    row <- c(row, against_nulls(row$robustness, nulls))
    shares <- field_columns(attack$nulls, "share")
    curve <- c(curve, list(null = rowMeans(shares)), row_bands(shares))
  }
  lapply(FUN = list2DF, list(
    row = row, curve = curve,
    runs = list(
      repetition = seq_along(values), seed = attack$real$seeds,
      robustness = values
    ),
    nulls = list(null = seq_along(nulls), robustness = nulls)
  ))
}

#' Sentences on rankings that are noise, and on networks that stayed as they
#' were under rewiring. The latter also gives a warning.
#' @inheritParams new_network_comparison
#' @noRd
attack_notes <- function(attacks) {
  naming <- function(note, networks) {
    if (length(attacks) == 1) {
      return(note)
    }
    paste0(toString(encodeString(networks), width = 60), ": ", note)
  }
  noise <- Filter(length, lapply(attacks, function(x) x$real$note))
  noise <- split(as.character(names(noise)), as.character(noise))
  rigid <- names(Filter(function(x) {
    length(x$nulls) > 0 && !any(record_field(x$nulls, "differs", NA))
  }, attacks))
  if (length(rigid)) {
    rigid <- naming(
      "No links could be swapped, so every null has the network's own.", rigid
    )
    warn("{rigid}", "null")
  }
  c(unlist(Map(naming, names(noise), noise), use.names = FALSE), rigid)
}

#' Check for a comparison that this release can read
#' @param x A `network_comparison`.
#' @noRd
check_network_comparison <- function(x) {
  if (isTRUE(x$version > network_comparison_version)) {
    abort(
      "This comparison was saved by a newer eprank. Update the package to use
       it."
    )
  }
  x
}

#' @export
as.data.frame.network_comparison <- function(x, ...) {
  as.data.frame(check_network_comparison(x)$table, ...)
}

#' @exportS3Method tibble::as_tibble
as_tibble.network_comparison <- function(x, ...) { # nolint: object_name.
  tibble::as_tibble(as.data.frame(x), ...)
}

#' @export
summary.network_comparison <- function(object, ...) {
  table <- as.data.frame(object)
  if (length(object$differences)) {
    return(object$differences)
  }
  harmful <- scenario_record(object$scenarios[[1]])$harmful
  table <- table[order(table$robustness, decreasing = harmful), ]
  row.names(table) <- NULL
  table
}

#' @export
print.network_comparison <- function(x, n = 10, ...) {
  table <- as.data.frame(x)
  params <- x$params
  grouped <- length(x$groups) > 0
  headline <- paste0(
    counted(nrow(table), "network"),
    if (grouped) paste(" in", nrow(x$groups), "groups"),
    if (length(table$subject)) ", paired", ", ", describe_attack(x)
  )
  settings <- c(
    shared_scenario(x), sprintf("density = %s", params[["density"]]),
    counted(params$repetitions, "repetition"),
    if (params$null > 0) counted(params$null, "null network"),
    paste("seed =", params$seed)
  )
  rows <- if (grouped) {
    group_rows(x$groups)
  } else {
    network_rows(utils::head(summary(x), check_count(n)), params$null)
  }
  notes <- c(
    if (grouped) describe_differences(x$differences), describe_reading(x),
    x$notes
  )
  print_result(
    "network_comparison", headline, settings, rows = rows,
    count = nrow(x$groups %||% table), after = strwrap(notes)
  )
  invisible(x)
}

#' How the networks were attacked, in a few words
#' @inheritParams check_network_comparison
#' @noRd
describe_attack <- function(x) {
  done <- tolower(harm_words(x$scenarios[[1]])$done %||% "attacked")
  switch(x$params$method,
    random =
      if (done == "attacked") "random failures" else paste(done, "at random"),
    custom = paste(done, "by your own ranking"),
    paste(done, "by", gsub("_", " ", x$params$method))
  )
}

#' A few words on each part of the networks' scenarios
#' @inheritParams check_network_comparison
#' @noRd
shared_scenario <- function(x) {
  words <- lapply(x$scenarios, describe_scenario)
  shared <- Reduce(intersect, words)
  varies <- any(lengths(words) > length(shared))
  c(shared, if (varies) "other parts by network")
}

#' The groups' means as they are printed
#' @param groups Data frame from `group_means()`.
#' @noRd
group_rows <- function(groups) {
  data.frame(
    groups[c("group", "networks")],
    robustness = align_decimals(format_known(groups$robustness, groups$se)),
    se = format_error(groups$se), sd = format_known(groups$sd, digits = 2)
  )
}

#' The networks' rows as they are printed
#' @param table A data frame.
#' @param null Whole number: how many nulls each has.
#' @noRd
network_rows <- function(table, null) {
  rows <- table[c("network", "nodes", "links")]
  rows$robustness <- align_decimals(format_known(table$robustness, table$se))
  rows$se <- format_error(table$se)
  if (length(table$null_mean)) {
    rows$null_mean <- format_known(table$null_mean, table$null_sd / sqrt(null))
    rows$null_sd <- format_known(table$null_sd, digits = 2)
    rows$z <- sprintf("%.1f", table$z)
    rows$p <- format_p(table$p)
  }
  rows
}

#' A sentence for each two groups, after one on all of them
#' @param rows Data frame from `group_differences()`.
#' @noRd
describe_differences <- function(rows) {
  # One digit more than is known shows on which side of 0 an interval ends.
  number <- function(column) format_known(rows[[column]], rows$se / 10)
  tests <- sprintf(
    " (%.0f%% interval %s to %s), p = %s", 100 * confidence_level,
    number("lower"), number("upper"), format_p(rows$p)
  )
  several <- length(rows$p_adjusted) > 0
  if (several) tests <- paste0(tests, ", adjusted ", format_p(rows$p_adjusted))
  c(
    if (several && !is.na(rows$p_overall[1])) {
      sprintf("Any difference among the groups: p = %s.",
              format_p(rows$p_overall[1]))
    },
    paste0(
      encodeString(rows$group), " minus ", encodeString(rows$reference), ": ",
      number("difference"), ifelse(is.na(rows$p), "", tests), "."
    )
  )
}

#' Sentences on how to read the numbers
#' @inheritParams check_network_comparison
#' @noRd
describe_reading <- function(x) {
  harmful <- scenario_record(x$scenarios[[1]])$harmful
  grouped <- length(x$groups) > 0
  lower <- if (harmful) "that the harm falls sooner" else "more fragile"
  c(
    paste0("Lower robustness means ", lower, "."),
    if (is.null(x$scenarios[[1]]$outcome)) {
      "It is measured by the largest cluster; see ?outcome for other measures."
    },
    if (grouped && !all(is.na(x$differences$p))) {
      "The permutation test takes each network as one observation."
    },
    if (!grouped && nrow(x$table) > 1) {
      "se covers only the chance in the attacks, so it is no test of a
      difference."
    },
    if (x$params$null > 0 && grouped) {
      "as.data.frame() sets each network against its nulls."
    } else if (x$params$null > 0) {
      sprintf(
        "z and the two-sided p are against rewired networks with the same
        degrees; p cannot be below %s.",
        format_p(min(1, 2 / (x$params$null + 1)))
      )
    }
  )
}
