# Differences between groups of networks. The network is the unit: each gives
# one number, however often it was attacked.

confidence_level <- 0.95

# A test tries every relabelling if there are no more than this. Otherwise it
# draws so many, which gives a p of 0.05 a standard error of 0.002.
most_relabellings <- 10000

#' Each network's `group` and `subject`, as factors or `NULL`
#' @param groups,paired Any objects: the user's arguments.
#' @param networks List from `list_networks()`.
#' @noRd
check_design <- function(groups, paired, networks) {
  paired <- paired %||% FALSE
  if (is.null(groups)) {
    if (!isFALSE(paired)) abort("{.arg paired} needs {.arg groups}.")
    return(list())
  }
  group <- network_labels(groups, networks, "groups")
  if (nlevels(group) < 2) {
    abort("{.arg groups} must hold two groups or more, but all are the same.")
  }
  subject <- if (isTRUE(paired)) {
    factor(stats::ave(seq_along(group), group, FUN = seq_along))
  } else if (!isFALSE(paired)) {
    network_labels(paired, networks, "paired")
  }
  if (length(subject)) check_pairs(group, subject)
  list(group = group, subject = subject)
}

#' A label for each network, as a factor whose levels are the same in any locale
#' @param labels Any object: the user's argument.
#' @inheritParams check_design
#' @noRd
network_labels <- function(labels, networks, arg) {
  if (!is.atomic(labels) || length(labels) != length(networks)) {
    abort(
      "{.arg {arg}} must be a vector with a label for each of the
       {counted(length(networks), 'network')}, not {describe(labels)}."
    )
  }
  names <- network_names(networks)
  if (is.null(attr(networks, "numbered")) && any(names(labels) %in% names)) {
    lacking <- setdiff(names, names(labels))
    if (length(lacking)) {
      abort("{.arg {arg}} has names, but none is {.val {lacking[1]}}.")
    }
    labels <- labels[names]
  }
  unknown <- names[is.na(labels) | is.na(as.character(labels))]
  if (length(unknown)) {
    abort("{.arg {arg}} is missing for the network {.val {unknown[1]}}.")
  }
  levels <- as.character(sort(unique(labels), method = "radix"))
  factor(as.character(labels), levels)
}

#' Stop unless each subject has one network in each group
#' @param group,subject Factors.
#' @noRd
check_pairs <- function(group, subject) {
  counts <- table(subject, group)
  odd <- which(counts != 1, arr.ind = TRUE)
  if (nrow(odd)) {
    abort(c(
      "With {.arg paired}, each subject needs one network in each group.",
      x = "Subject {.val {levels(subject)[odd[1, 1]]}} has
           {counts[odd[1, , drop = FALSE]]} in
           {.val {levels(group)[odd[1, 2]]}}."
    ))
  }
}

#' The `lower` and `upper` ends of a confidence interval by Student's t
#' @param estimate,se,df Double vectors: `df` is the degrees of freedom.
#' @noRd
t_interval <- function(estimate, se, df) {
  reach <- se * stats::qt((1 + confidence_level) / 2, pmax(df, 1, na.rm = TRUE))
  list(lower = estimate - reach, upper = estimate + reach)
}

#' A row for each group: its networks, and their mean R with its spread
#' @param x Double vector: each network's R.
#' @inheritParams check_pairs
#' @noRd
group_means <- function(x, group) {
  each <- function(fun) as.vector(tapply(x, group, fun))
  means <- list(
    group = factor(levels(group), levels(group)), networks = each(length),
    robustness = each(mean), sd = each(stats::sd), se = each(mean_error)
  )
  list2DF(c(means, t_interval(means$robustness, means$se, means$networks - 1)))
}

#' A row for each two groups: the later one's mean less the earlier one's, its
#' interval and its test
#' @param design List from `check_design()`.
#' @param most Whole number: the most relabellings to try.
#' @inheritParams group_means
#' @noRd
group_differences <- function(x, design, seed, most = most_relabellings) {
  groups <- levels(design$group)
  testable <- groups[table(design$group) > 1]
  test <- function(chosen) {
    at <- which(design$group %in% chosen)
    if (length(chosen) < 2 || !all(chosen %in% testable)) {
      return(NA_real_)
    }
    with_seed(seed, permutation_p(
      x[at], match(design$group[at], chosen), design$subject[at], most
    ))
  }
  rows <- lapply(utils::combn(groups, 2, simplify = FALSE), function(two) {
    list2DF(c(
      list(group = two[2], reference = two[1]), mean_difference(x, design, two),
      list(p = test(two))
    ))
  })
  rows <- do.call(rbind, rows)
  if (length(groups) > 2) {
    rows$p_adjusted <- stats::p.adjust(rows$p, "holm")
    rows$p_overall <- test(testable)
  }
  rows
}

#' The `difference` of two groups' means, with its `se`, `lower` and `upper`:
#' by Welch's formula, or from the differences within subjects
#' @param two Two strings: the reference, and the other group.
#' @inheritParams group_differences
#' @noRd
mean_difference <- function(x, design, two) {
  by_subject <- order(design$subject %||% seq_along(x))
  values <- split(x[by_subject], design$group[by_subject])
  values <- unname(values[match(two, names(values))])
  if (length(design$subject)) {
    se <- mean_error(values[[2]] - values[[1]])
    df <- length(values[[1]]) - 1
  } else {
    variances <- vapply(values, mean_error, 0)^2
    se <- sqrt(sum(variances))
    df <- se^4 / sum(variances^2 / (lengths(values) - 1))
  }
  difference <- mean(values[[2]]) - mean(values[[1]])
  c(list(difference = difference, se = se), t_interval(difference, se, df))
}

#' The share of relabellings whose groups differ at least as much as the real
#' ones. The real labels are among them, so it is never 0.
#' @param labels Integer vector: each network's group, from 1.
#' @param subject `NULL`, or a factor: labels then move only within a subject.
#' @inheritParams group_differences
#' @noRd
permutation_p <- function(x, labels, subject, most) {
  block <- as.integer(subject %||% rep(1, length(x)))
  centred <- x - stats::ave(x, block)
  if (all(abs(centred) <= 10^-outcome_digits * max(abs(x)))) {
    return(1)
  }
  by_block <- order(block)
  scores <- centred[by_block] / stats::sd(centred)
  spread <- function(labels) group_spread(scores, labels, is.null(subject))
  observed <- spread(matrix(labels[by_block]))
  others <- spread(relabellings(labels[by_block], block[by_block], most))
  # Sums of the same numbers in another order may differ in their last digits.
  mean(others >= observed * (1 - 1e-9) - 1e-9)
}

#' How far apart the groups' means are, for each column of labels
#'
#' Weighing each mean by its precision makes this the square of Welch's t for
#' two groups, whose permutation test also suits unequal variances (Janssen
#' 1997). With equal weights it orders the labellings as a paired t does, or the
#' F of repeated measures.
#' @param scores Double vector, with a mean of 0 and a variance of 1.
#' @param labels Integer matrix with a row for each score.
#' @param weighted Logical.
#' @noRd
group_spread <- function(scores, labels, weighted) {
  sizes <- tabulate(labels[, 1])
  means <- weights <- matrix(1, ncol(labels), length(sizes))
  for (group in seq_along(sizes)) {
    n <- sizes[group]
    sums <- crossprod(labels == group, cbind(scores, scores^2))
    means[, group] <- sums[, 1] / n
    variance <- (sums[, 2] - sums[, 1]^2 / n) / (n - 1)
    # A group of equal scores has a variance that is only rounding.
    if (weighted) weights[, group] <- n / pmax(variance, 1e-9)
  }
  centre <- rowSums(weights * means) / rowSums(weights)
  rowSums(weights * (means - centre)^2)
}

#' How many ways there are to move some labels within their blocks
#' @param labels,block Vectors of the same length.
#' @noRd
count_relabellings <- function(labels, block) {
  counts <- table(block, labels)
  round(exp(sum(lfactorial(rowSums(counts))) - sum(lfactorial(counts))))
}

#' Labels moved within their blocks, as the columns of a matrix: in every way,
#' or else as they are and in random ways
#' @param labels,block Integer vectors, sorted by block.
#' @inheritParams group_differences
#' @noRd
relabellings <- function(labels, block, most) {
  if (count_relabellings(labels, block) <= most) {
    ways <- lapply(split(labels, block), arrangements)
    choices <- expand.grid(lapply(ways, function(x) seq_len(ncol(x))))
    return(do.call(rbind, Map(function(x, at) x[, at], ways, choices)))
  }
  n <- length(labels)
  draws <- most - 1
  shuffled <- order(
    rep(seq_len(draws), each = n), rep(block, draws), stats::runif(n * draws)
  )
  matrix(c(labels, rep(labels, draws)[shuffled]), n)
}

#' Every distinct order of some labels, as the columns of a matrix
#' @param labels Integer vector.
#' @noRd
arrangements <- function(labels) {
  first <- labels == labels[1]
  if (all(first)) {
    return(matrix(labels))
  }
  rest <- arrangements(labels[!first])
  ways <- utils::combn(length(labels), sum(first), function(places) {
    way <- matrix(labels[1], length(labels), ncol(rest))
    way[-places, ] <- rest
    way
  })
  matrix(ways, length(labels))
}

#' Sentences on groups that are too small for a test to tell anything
#' @inheritParams group_differences
#' @noRd
design_notes <- function(design) {
  sizes <- table(design$group)
  lone <- names(sizes)[sizes == 1]
  if (length(lone)) {
    return(paste0(
      "A group of one network (", toString(encodeString(lone)), ") gets no ",
      "interval or p-value: they rest on how much networks differ within a ",
      "group, which repeated attacks on one network do not show."
    ))
  }
  smallest <- sort(sizes)[1:2]
  # With equal sizes, swapping the groups' names gives the same difference.
  least <- (1 + (smallest[1] == smallest[2])) / if (length(design$subject)) {
    2^smallest[1]
  } else {
    choose(sum(smallest), smallest[1])
  }
  if (least > 1 - confidence_level) {
    sprintf(
      "With groups of %d and %d networks, their p cannot be below %.2g.",
      smallest[1], smallest[2], least
    )
  }
}
