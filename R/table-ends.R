# Which two columns of a table hold the ends of its links. Files, sheets and
# data frames all come here with a `sample` (a list with some rows of each
# column, as text) and the columns' `names` ("" where there is none). Each
# column is profiled, every pair is weighed, and a pair is taken on evidence.

# Decimals, dates, times, truth values and networkx's dictionaries.
measure_pattern <- paste0(
  "^[-+]?\\d*[.,]\\d+([eE][-+]?\\d+)?$|^\\d[eE]-\\d+$|^(?i:true|false)$|",
  "^\\{['\"}]|^\\d{4}-\\d\\d-\\d\\d|^(\\d\\d?[/.]){2}\\d\\d|^\\d\\d?:\\d\\d"
)

# A few small weights coincide with a few small ids; this many do so rarely.
enough_shared <- 5

#' The ends: as the user says, or on evidence
#' @return A list: the `columns`, or `NULL` if the evidence is not enough; and
#'   then the likeliest pairs as `offers`, and the `cause`.
#' @noRd
find_ends <- function(source, sample, names) {
  if (length(source$options$columns)) {
    return(list(columns = wanted_columns(source, names)))
  }
  # Empty columns and row names stand aside.
  used <- which(vapply(sample, function(x) any(nzchar(x)), NA) | nzchar(names))
  corner <- name_words(names[used[1]]) %in% c("", "unnamed 0")
  if (all(length(used) > 2, corner, nzchar(names[used[2]]))) used <- used[-1]
  first <- c(used, max(used, 0L) + 1:2)[1:2]
  named <- c(paired_columns(names), twin_columns(names))
  if (has_sure_names(names) || all(length(used) <= 2, length(named) > 0)) {
    return(list(columns = named[[1]]))
  }
  columns <- Map(profile_column, sample[used], names[used])
  if (length(used) <= 2) {
    labels <- length(used) == 2 && labels_nodes(columns, names[used])
    return(if (labels) list(cause = node_table) else list(columns = first))
  }
  pairs <- weigh_pairs(columns, used, names, named)
  chosen <- choose_pair(pairs, columns, names)
  if (length(chosen)) list(columns = chosen) else offer_ends(pairs, names)
}

# Whether columns are named "source" and "target", which nothing overrules. A
# "source" further on may say where the link was found.
has_sure_names <- function(names) {
  at <- match(end_names[1, ], name_words(names))
  !anyNA(at) && at[1] <= max(at[2], 2)
}

# The positions of the columns that the user gave.
wanted_columns <- function(source, names) {
  wanted <- source$options$columns
  found <- find_columns(wanted, names)
  if (anyNA(found)) {
    abort_input(source, source$first_line, c(
      "It has {length(names)} column{?s}, and no column
       {describe(wanted[is.na(found)][1])}.",
      i = if (any(nzchar(names))) "They are {.val {utils::head(names, 20)}}."
    ), "argument")
  }
  found
}

# Columns by number or by name, which a comment's mark may precede; or NA.
find_columns <- function(wanted, names) {
  if (is.numeric(wanted)) {
    return(match(wanted, seq_along(names)))
  }
  match(wanted, ifelse(names %in% wanted, names, sub("^[#%] ?", "", names)))
}

#' What a column holds, and whether it is `usable` as an end
#' @param text Character vector.
#' @param name String.
#' @noRd
profile_column <- function(text, name) {
  distinct <- unique(text)
  plain <- sub("(?<=\\d)\\.0+$", "", distinct, perl = TRUE)
  text <- plain[match(text, distinct)]
  ids <- unique(plain[nzchar(plain) & !is_missing_mark(plain)])
  others <- ids[!grepl("^[-+]?\\d+$", ids, perl = TRUE)]
  measured <- isTRUE(mean(grepl(measure_pattern, others, perl = TRUE)) > 0.5)
  given <- sum(text %in% ids) / max(length(text), 1)
  list(
    text = text, ids = ids, key = !anyDuplicated(text), gaps = given < 1,
    number = if (!length(others)) as_numbers(plain)[match(text, plain)],
    counter = is_named(name, counter_names) && !anyDuplicated(text),
    usable = given > 0.5 && !measured && !is_named(name, detail_names)
  )
}

#' A data frame of the evidence on every two `columns` that could be ends
#'
#' The ends draw on one set of ids, so the `score` is the number that they share
#' times their share of all. It rises with each sign that the pair is `tidy`, as
#' networks are: no loops, no repeats, and the lower end always on one side.
#' @param columns List of profiles, of the columns that are `used`.
#' @param used Integer vector of positions.
#' @param named List of the pairs of positions that names point to.
#' @noRd
weigh_pairs <- function(columns, used, names, named) {
  traits <- columns[[1]]$key & is_named(names[used], trait_names) &
    seq_along(used) > 1
  usable <- which(vapply(columns, `[[`, NA, "usable") & !traits)
  usable <- usable[seq_along(usable) <= 40 | used[usable] %in% unlist(named)]
  # With no pair, a column against itself gives the table's shape.
  at <- if (length(usable) > 1) utils::combn(usable, 2) else cbind(c(1, 1))
  rows <- Map(compare_columns, columns[at[1, ]], columns[at[2, ]])
  pairs <- as.data.frame(do.call(rbind, unname(lapply(rows, `[[`, "counts"))))
  pairs$shape <- vapply(rows, function(x) rlang::hash(x$ends), "")
  pairs$at <- Map(c, used[at[1, ]], used[at[2, ]])
  pairs$name <- match(pairs$at, lapply(named, sort))
  pairs$at[!is.na(pairs$name)] <- named[stats::na.omit(pairs$name)]
  pairs$first <- at[1, ] == 1 & at[2, ] == 2
  pairs$tidy <- 2 * (pairs$loops == 0) + (pairs$repeats == 0) + pairs$ordered
  pairs$score <- pairs$shared^2 / pairs$ids * 1.6^pairs$tidy
  pairs$alike <- pairs$loops <= 0.5 & !pairs$numbering & !pairs$binary &
    (pairs$worded | pairs$shared >= 0.2 * pairs$ids | pairs$near |
       (pairs$first & pairs$compact))
  best <- utils::head(intersect(order(-pairs$score), which(pairs$alike)), 6)
  pairs$alike[best] <- !are_classes(lapply(rows[best], `[[`, "ends"))
  # Columns that repeat, in rows that do not, could be two kinds of node.
  pairs$crossed <- !pairs$keyed & pairs$repeats < 0.5 & pairs$loops <= 0.1
  pairs$firm <- pairs$alike & (pairs$worded | pairs$shared >= enough_shared)
  # Words that are shared outweigh numbers, which may be so by chance.
  worded <- pairs$alike & pairs$worded & pairs$loops <= 0.1
  pairs$sharing <- if (any(worded)) worded else pairs$alike
  pairs[order(-pairs$score)[length(usable) > 1], ]
}

#' Which pairs give only a class of each end of another pair
#' @param ends List of two-column matrices of codes.
#' @noRd
are_classes <- function(ends) {
  vapply(ends, function(coarse) {
    any(vapply(ends, function(fine) {
      max(coarse) < max(fine) && all(coarse == coarse[match(fine, fine)])
    }, NA))
  }, NA)
}

#' The `counts` of two columns as a network's ends, and those `ends`
#' @param a,b Profiles.
#' @noRd
compare_columns <- function(a, b) {
  ids <- union(a$ids, b$ids)
  shared <- intersect(a$ids, b$ids)
  ends <- cbind(match(a$text, ids, 0), match(b$text, ids, 0))
  loops <- mean(ends[, 1] == ends[, 2] & ends[, 1] > 0)
  repeats <- mean(duplicated(ends[, 1] * (length(ids) + 1) + ends[, 2]))
  rise <- stats::na.omit(b$number - a$number)
  numbers <- length(rise) > 0
  spans <- if (numbers) rbind(range(a$number, na.rm = TRUE),
                              range(b$number, na.rm = TRUE)) else diag(2)
  span <- diff(range(spans))
  share <- function(end) tabulate(ends[, end], length(ids)) / nrow(ends)
  # A tree lists each node but its root once; row numbers leave out no root.
  closed <- c(a$key, b$key) & lengths(list(a$ids, b$ids)) == length(ids)
  list(ends = ends, counts = c(
    rows = nrow(ends), ids = length(ids), shared = length(shared),
    worded = !all(is_numeral(shared)), loops = loops, repeats = repeats,
    chance = sum(share(1) * share(2)), numbers = numbers,
    keyed = any(a$key, b$key), gaps = any(a$gaps, b$gaps),
    binary = all(nrow(ends) > 3, is_binary(c(a$text, b$text))),
    ordered = length(unique(sign(rise))) == 1,
    near = all(numbers, length(shared) > 0,
               min(spans[, 2]) - max(spans[, 1]) >= span / 2),
    compact = all(numbers, loops + repeats == 0, span + 1 == length(ids)),
    numbering = a$counter ||
      all(numbers, sum(closed) == 1, nrow(ends) > 5 || loops > 0)
  ))
}

# Whether text is mostly 0 and 1, as the cells of a matrix are.
is_binary <- function(text) isTRUE(mean(text %in% c("0", "1")) > 0.8)

#' The positions of the ends: by names, by shared ids, or by elimination
#' @param pairs Data frame from `weigh_pairs()`.
#' @inheritParams weigh_pairs
#' @noRd
choose_pair <- function(pairs, columns, names) {
  numbers <- vapply(columns, function(x) !x$usable || length(x$number) > 0, NA)
  only_text <- identical(unname(which(!numbers)), 1:2)
  by_ids <- utils::head(which(stands_out(pairs)), 1)
  by_name <- named_pair(pairs, names)
  best <- pairs[utils::head(c(by_name, by_ids), 1), ]
  # Names such as "start" and "end" also describe a link, and so may numbers.
  apart <- !any(unlist(best$at) %in% unlist(pairs$at[pairs$first]))
  crossed <- any(pairs$first & pairs$crossed)
  if (any(!best$first & (
    apart & (any(pairs$first[by_ids]) | crossed & only_text) |
      crossed & !best$alike & best$repeats > 0.5
  ))) {
    return(NULL)
  }
  kinds <- unique(kind_columns(names))
  kinds <- kinds[length(kinds) == 1 & !any(pairs$worded & pairs$firm)]
  # A name, a name and a weight is a common form of file, even for a star.
  bare <- only_text && length(columns) == 3 && !any(nzchar(names))
  alone <- pairs$first & !any(pairs$firm) & !pairs$numbering &
    pairs$repeats < 0.5 & pairs$loops <= 0.1 & (nrow(pairs) == 1 | only_text) &
    (!columns[[1]]$key | pairs$rows <= 2 | bare & !columns[[2]]$key)
  c(best$at, kinds, pairs$at[alone], paired_columns(names), list(NULL))[[1]]
}

# The row of `pairs` that the names of the columns point to, if any.
named_pair <- function(pairs, names) {
  nodal <- vapply(
    pairs$at, function(x) all(is_named(names[x], header_words)), NA
  )
  paired <- pairs$name <= length(paired_columns(names))
  named <- !is.na(pairs$name) &
    (pairs$first | paired | nodal | pairs$shared * (pairs$loops <= 0.5))
  # Of several, such as the nodes' ids and their classes, take a fine, full one.
  ids <- named * pairs$ids / (1 + pairs$gaps)
  named <- which(named & (pairs$first & pairs$alike | ids > 0.6 * max(ids, 0)))
  utils::head(named[order(!pairs$first[named], pairs$name[named])], 1)
}

# Which pairs' shared ids stand out. The first two columns need only be about as
# good as any others; another pair must be far better than all that give a
# different graph.
stands_out <- function(pairs) {
  # Numbers overlap by chance, and are then equal in some rows by chance too.
  least <- 0.6 * any(pairs$first & pairs$crossed)
  telling <- pairs$worded | pairs$loops <= pairs$chance / 4 &
    pairs$shared >= least * pairs$ids
  wins <- pairs$sharing & vapply(seq_len(nrow(pairs)), function(at) {
    pair <- pairs[at, ]
    rivals <- pairs[pairs$sharing & pairs$shape != pair$shape, ]
    if (!pair$first) {
      return(all(pair$firm, pair$loops <= 0.1, pair$worded | !pair$keyed,
                 telling[at], pair$score >= 2.5 * rivals$score))
    }
    heeded <- (rivals$firm | pair$rows > 6 | pair$loops > 0) &
      (rivals$tidy >= 3 | pair$tidy < 4 | !pair$compact)
    # Row numbers beside one end look like a tree, so a key needs a clear field.
    !any(heeded & rivals$score > 1.5 * pair$score,
         heeded & !pair$firm & rivals$shared > pair$shared,
         pair$keyed & rivals$firm & rivals$tidy >= pair$tidy)
  }, NA)
  if (any(wins & pairs$first)) pairs$first else wins
}

node_table <- "It looks like a table of nodes, with a row for each. Such a table
  goes in {.arg nodes}, beside a table of links."

# Whether two columns give each node a label or a class, rather than list links.
labels_nodes <- function(columns, names) {
  a <- columns[[1]]
  b <- columns[[2]]
  titled <- is_named(names[1], "^(node ?)?(id|index|name|label|node|key)$") &&
    is_named(names[2], paste0(detail_names, "|(label|name|class|community)$"))
  labelled <- c(
    length(a$ids) > 5, length(a$number) > 0, b$key, !is_numeral(b$ids)
  )
  classed <- c(
    length(a$ids) > 20 * max(length(b$ids), 2), b$ids %in% a$ids,
    !is_named(names[2], "\\b(parent|manager|supervisor|boss|hub)\\b")
  )
  a$key && any(titled, all(labelled), all(classed))
}

# The likeliest pairs where none is sure, as `offers`, and the `cause`.
offer_ends <- function(pairs, names) {
  if (any(is_named(names, "\\b(sequence|seq)$"))) {
    return(list(cause = "It numbers steps along routes, so its links would join
      one row to the next. Make a table with a row for each link."))
  }
  # The first two lead if they could be two-mode, and the rest may be chance.
  lead <- pairs$first & pairs$crossed &
    (!pairs$numbers | all(pairs$loops[pairs$sharing] > 0))
  likely <- c(pairs$at[pairs$sharing], pairs$at[!is.na(pairs$name)])
  likely <- unique(c(pairs$at[lead & length(likely)], likely))
  if (length(likely)) {
    return(list(offers = likely, cause = "The evidence favours no one pair."))
  }
  # With no ids in common it may be two-mode, and then both columns repeat.
  loose <- pairs[!pairs$keyed & pairs$repeats < 0.5, ]
  list(
    offers = loose$at[order(loose$repeats, !loose$first)],
    cause = if (nrow(loose) == 0 && any(pairs$keyed > 0, nrow(pairs) == 0)) {
      node_table
    } else {
      "No two columns share their ids, or are named as a pair."
    }
  )
}

#' The bullets that say why no ends were found, and what to give
#' @param found List, from `find_ends()`.
#' @noRd
ends_advice <- function(found, sample) {
  calls <- vapply(utils::head(found$offers, 3), function(at) {
    sprintf("{.code columns = c(%s)}", toString(at))
  }, "")
  later <- unlist(sample[-1])
  labelled <- !anyDuplicated(sample[[1]]) && !any(is_numeral(sample[[1]]))
  cells <- is_binary(later) || (labelled && all(is_numeral(later)))
  c(
    i = found$cause,
    i = if (length(calls)) {
      paste0("Likeliest first, give ", paste(calls, collapse = " or "), ".")
    } else {
      "If it does list links, name their {.arg columns}."
    },
    i = if (cells && length(sample) > 2) {
      "For a matrix, give {.code format = \"adjacency\"}."
    }
  )
}
