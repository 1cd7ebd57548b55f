# The evidence on which columns hold the ends of links. Each column has a
# profile, and `pairs` is a data frame with a row for every two that could be.

# Decimals, dates, times, truth values and networkx's dictionaries.
measure_pattern <- paste0(
  "^[-+]?\\d*[.,]\\d+([eE][-+]?\\d+)?$|^\\d[eE]-\\d+$|^(?i:true|false)$|",
  "^\\{['\"}]|^\\d{4}-\\d\\d-\\d\\d|^(\\d\\d?[/.]){2}\\d\\d|^\\d\\d?:\\d\\d"
)

# A column's profile: its `ids`, whether it is a `key` (no id comes twice), and
# whether it is `usable` as an end or could be an `amount`.
profile_column <- function(text, name) {
  distinct <- unique(text)
  plain <- sub("(?<=\\d)\\.0+$", "", distinct, perl = TRUE)
  text <- plain[match(text, distinct)]
  ids <- unique(plain[nzchar(plain) & !is_missing_mark(plain)])
  others <- ids[!grepl("^[-+]?\\d+$", ids, perl = TRUE)]
  measured <- isTRUE(mean(grepl(measure_pattern, others, perl = TRUE)) > 0.5)
  given <- mean(text %in% ids)
  words <- name_words(name)
  amount <- measured || all(is_numeral(others))
  list(
    name = name, text = text, ids = ids, key = !anyDuplicated(text),
    number = if (!length(others)) as_numbers(plain)[match(text, plain)],
    gaps = given < 1, blanks = mean(text == "") > 0.02,
    measured = measured, amount = amount,
    weight = amount && (grepl(weight_names, words) || name %in% c("", "V3")),
    steps = grepl("\\b(sequence|seq)$", words),
    counter = grepl(counter_names, words) && !anyDuplicated(text),
    usable = given > 0.5 && !measured && !grepl(detail_names, words)
  )
}

# The `pairs` of a table: the `first` two columns, those with a `name` (their
# rank among the named), and every two that are usable.
#
# * `alike`: they share their ids, as far as `score` says.
# * `telling`: they do so with fewer loops than chance would give.
# * `labels`: one only labels the other, as its class or its synonym.
# * `crossed`: both repeat, in rows that do not, as two kinds of node do.
weigh_pairs <- function(profiles, used, names) {
  # Beside a key, these describe a node.
  traits <- profiles[[1]]$key &
    (is_named(names[used], trait_names) | record_field(profiles, "blanks", NA))
  usable <- used[record_field(profiles, "usable", NA) & !c(FALSE, traits[-1])]
  paired <- Filter(function(at) all(at %in% used), paired_columns(names))
  twins <- Filter(function(at) all(at %in% usable), twin_columns(names))
  at <- c(paired, twins, list(used[1:2]), if (length(usable) > 1) {
    utils::combn(utils::head(usable, 40), 2, simplify = FALSE)
  })
  at <- at[!duplicated(lapply(at, sort))]
  rows <- lapply(at, function(x) compare_columns(profiles[match(x, used)]))
  pairs <- list2DF(do.call(Map, c(f = c, lapply(rows, `[[`, "counts"))))
  pairs$at <- at
  pairs$shape <- vapply(rows, function(x) rlang::hash(x$ends), "")
  pairs$place <- vapply(at, function(x) min(x) + max(x) / length(names), 0)
  pairs$first <- vapply(at, setequal, NA, used[1:2])
  pairs$apart <- vapply(at, min, 0) > used[2]
  pairs$usable <- vapply(at, function(x) all(x %in% usable), NA)
  pairs$kinds <- lapply(at, sort) %in% kind_columns(names) & pairs$usable
  pairs <- judge_pairs(pairs, lapply(rows, `[[`, "ends"))
  # Twins such as "level1" and "level2" may be a thing and its class.
  nodal <- vapply(at, function(x) all(is_named(names[x], header_words)), NA)
  meant <- at %in% paired & (pairs$usable | pairs$first | !any(pairs$alike)) |
    (pairs$first | nodal | pairs$alike) &
      !(pairs$labels & pairs$repeats + pairs$loops > 0.2)
  pairs$name <- ifelse(meant, match(at, c(paired, twins)), NA)
  pairs
}

#' Pairs, with what their counts suggest
#' @param ends List: the two columns of each, as a matrix of codes.
#' @noRd
judge_pairs <- function(pairs, ends) {
  # Networks are tidy: no loops, no repeats, and often the lower end first.
  pairs$clean <- pairs$loops == 0 & pairs$repeats == 0
  tidy <- 2 * (pairs$loops == 0) + (pairs$repeats == 0) + pairs$ordered
  pairs$score <- pairs$shared^2 / pairs$ids * 1.6^tidy
  # In a sample of a large network, few ids come twice.
  pairs$labels <- pairs$nested & !(pairs$near & pairs$rows > 1000) &
    pairs$shared < pmin(pairs$fewest / 4, 100)
  pairs$alike <- (pairs$usable | pairs$first & pairs$shared >= pairs$ids / 5) &
    pairs$loops <= 0.5 & !pairs$numbering & !pairs$binary & !pairs$labels &
    (pairs$worded | pairs$near | pairs$shared >= pairs$ids / 5) &
    (pairs$repeats < 0.9 | pairs$shared >= pairs$ids / 2)
  best <- utils::head(intersect(order(-pairs$score), which(pairs$alike)), 6)
  pairs$alike[best] <- !are_classes(ends[best])
  # A few small weights coincide with a few small ids; five do so rarely.
  pairs$telling <- pairs$alike & pairs$shared >= 5 &
    pairs$loops <= pairs$chance / 4
  pairs$crossed <- pairs$usable & !pairs$nested & pairs$repeats < 0.9 &
    pairs$loops <= 0.1
  pairs
}

# Which pairs give only a class of each end of another pair.
are_classes <- function(ends) {
  vapply(ends, function(coarse) {
    any(vapply(ends, function(fine) {
      max(coarse) < max(fine) && all(coarse == coarse[match(fine, fine)])
    }, NA))
  }, NA)
}

# The `counts` of two columns as a network's ends, and those `ends`.
compare_columns <- function(profiles) {
  a <- profiles[[1]]
  b <- profiles[[2]]
  ids <- union(a$ids, b$ids)
  from <- match(a$text, ids, 0)
  to <- match(b$text, ids, 0)
  loop <- from == to & from > 0
  # Loops do not count: a class may be its own member, or a name its synonym.
  shared <- ids[intersect(from[!loop], to[!loop])]
  sizes <- c(length(a$ids), length(b$ids))
  rise <- stats::na.omit(b$number - a$number)
  numbers <- length(rise) > 0
  spans <- if (numbers) {
    rbind(range(a$number, na.rm = TRUE), range(b$number, na.rm = TRUE))
  }
  # The share of rows in which one column follows from the other.
  follows <- function(x, y) mean(y == y[match(x, x)] | x == 0)
  # A tree lists each node but its root once; row numbers leave out no root.
  closed <- sum(c(a$key, b$key) & sizes == length(ids)) == 1
  list(ends = cbind(from, to), counts = list(
    rows = length(from), ids = length(ids), fewest = min(sizes),
    shared = length(shared), worded = !all(is_numeral(shared)),
    text = !a$amount && !b$amount, gaps = a$gaps || b$gaps, star = 1 %in% sizes,
    loops = mean(loop), repeats = mean(duplicated(from * 2^26 + to)),
    chance = sum(tabulate(from, length(ids)) / length(from) *
                   tabulate(to, length(ids)) / length(to)),
    nested = max(follows(from, to), follows(to, from)) > 0.98,
    binary = length(from) > 3 && mean(c(a$text, b$text) %in% 0:1) > 0.8,
    serial = numbers && isTRUE(all(diff(a$number) == 1)),
    ordered = length(unique(sign(rise))) == 1,
    near = numbers && (length(shared) > 0 || length(from) > 1000) &&
      min(spans[, 2]) - max(spans[, 1]) >= diff(range(spans)) / 2,
    numbering = a$counter ||
      all(numbers, closed, length(from) > 5 || any(loop))
  ))
}
