# Which two columns of a table hold the ends of its links. Files, sheets and
# data frames all come here with a `sample` (a list with some rows of each
# column, as text) and the columns' `names` ("" where there is none).
#
# The first of `end_rules` that finds a pair decides. Unless `are_known()` then
# holds, that pair is a guess, and the user is warned. So a rule may be wrong
# now and then, as long as `are_known()` is not.

#' A rule for the ends
#' @param reason String: the end of a sentence that says why, for the user.
#' @param find Function of `pairs` (see table-pairs.R), and of the columns'
#'   `profiles`. It gives the rows of the pairs that fit, the best first.
#' @param refuses Logical: whether a table that fits is no list of links.
#' @noRd
end_rule <- function(reason, find, refuses = FALSE) as.list(environment())

end_rules <- list(
  named_pair = end_rule("their names make a pair", function(pairs, profiles) {
    # Names such as "start" and "end" may also describe the first two's link.
    first <- pairs[pairs$first, ]
    outdone <- pairs$apart & (
      first$alike & (first$worded | first$score >= pairs$score) |
        first$text & first$crossed & first$repeats < 0.2 & !pairs$text
    )
    named <- !is.na(pairs$name) & !outdone
    # Of several, such as the nodes' ids and their classes, take a fine one.
    ids <- named * pairs$ids / (1 + pairs$gaps)
    at <- which(named & (pairs$first & pairs$alike | ids > 0.6 * max(ids)))
    at[order(!pairs$first[at], pairs$name[at])]
  }),
  named_kinds = end_rule(
    "they are named as two kinds of node",
    function(pairs, profiles) {
      which(pairs$kinds & !any(pairs$worded & pairs$alike))
    }
  ),
  shared_words = end_rule("they share their names", function(pairs, profiles) {
    by_sharing(pairs, pairs$alike & pairs$worded)
  }),
  route_steps = end_rule(
    "It numbers steps along routes, so its links would join one row to the next.
     Make a table with a row for each link.",
    function(pairs, profiles) {
      steps <- record_field(profiles, "steps", NA)
      which(pairs$first & !pairs$telling & any(steps))
    }, refuses = TRUE
  ),
  text_then_numbers = end_rule(
    "they are its only text, and both repeat",
    function(pairs, profiles) {
      which(pairs$first & pairs$text & pairs$crossed & sum(pairs$text) == 1 &
              (pairs$repeats < 0.2 | !any(pairs$telling)))
    }
  ),
  shared_numbers = end_rule("they share their ids", function(pairs, profiles) {
    by_sharing(pairs, pairs$telling | pairs$first & pairs$alike)
  }),
  node_table = end_rule(
    "It looks like a table of nodes, with a row for each. Such a table goes in
     {.arg nodes}, beside a table of links.",
    function(pairs, profiles) which(pairs$first & lists_nodes(pairs, profiles)),
    refuses = TRUE
  ),
  two_kinds = end_rule(
    "both repeat, as two kinds of node do",
    function(pairs, profiles) {
      at <- which(pairs$crossed)
      at[order(!pairs$text[at], round(pairs$repeats[at], 1), pairs$place[at])]
    }
  ),
  first_two = end_rule("no others fit better", function(pairs, profiles) {
    c(which(pairs$first), which(pairs$alike))
  })
)

# Some pairs, by how well they share their ids.
#
# Most tables start with their ends, so those need only do about as well.
by_sharing <- function(pairs, kept) {
  head_start <- ifelse(pairs$first, ifelse(pairs$clean, 2.5, 1.5), 1)
  which(kept)[order(-(pairs$score * head_start)[kept])]
}

# Whether a table has a row for each node, with its label, class or place.
lists_nodes <- function(pairs, profiles) {
  a <- profiles[[1]]
  b <- profiles[[2]]
  titled <- is_named(a$name, "^(node ?)?(id|index|name|label|node|key)$")
  many <- length(a$text) > 5
  if (length(profiles) == 2) {
    signs <- c(
      titled = titled & (!b$usable | is_named(b$name, label_names)),
      measured = b$measured,
      labelled = all(many, length(a$number) > 0, b$key, !is_numeral(b$ids)),
      classed = all(
        length(a$ids) > 20 * max(length(b$ids), 2), b$ids %in% a$ids,
        !is_named(b$name, "\\b(parent|manager|supervisor|boss|hub)\\b")
      )
    )
    return(a$key && any(signs))
  }
  # The leaves of a star come once each too, as may the ids of links.
  star <- length(b$ids) == 1 ||
    all(length(profiles) == 3, !b$key, profiles[[3]]$weight)
  linked <- many & pairs$crossed & pairs$repeats == 0 & pairs$fewest > 3
  keyed <- c(Find(function(x) x$usable, profiles)$key, TRUE)[1]
  all(keyed, !linked, any(titled, !b$usable, many & !star))
}

#' Whether a pair is known to be the ends: by its names, or as the first two
#' columns, which share their ids or both repeat, before columns of amounts
#' @param best One row of `pairs`.
#' @param rule String: the name of the rule that found it.
#' @noRd
are_known <- function(best, rule, pairs, profiles) {
  others <- pairs[pairs$shape != best$shape, ]
  if (rule == "named_kinds") {
    return(!any(others$kinds))
  }
  if (rule == "named_pair") {
    rivals <- others$name < best$name |
      others$worded & others$alike & !best$alike
    return(best$first || all(best$usable, !best$labels, !rivals, na.rm = TRUE))
  }
  plain <- length(profiles) == 2 &&
    (best$rows <= 5 || best$star || best$shared >= best$ids / 4)
  amounts <- all(record_field(profiles, "amount", NA)[-(1:2)])
  linking <- (best$alike || !best$nested) && !best$binary
  all(best$first, amounts, linking || plain, !are_rivals(best, others))
}

#' Which other pairs could well be the ends, in place of the first two columns
#' @param others Some rows of `pairs`.
#' @inheritParams are_known
#' @noRd
are_rivals <- function(best, others) {
  # Row numbers beside one end look like a network, however well they score.
  sharing <- others$alike & others$loops <= max(best$loops, 0.05) &
    (!best$alike | best$serial | others$score > best$score / 2 |
       others$clean & !best$clean)
  if (all(best$alike, best$clean, best$rows <= 5)) sharing <- FALSE
  # Numbers cannot rival names, unless those mostly repeat, as classes would.
  if (best$text && best$repeats < 0.2) sharing <- sharing & others$telling
  if (all(best$worded, best$alike, best$repeats < 0.5)) sharing <- FALSE
  # Of three columns of whole numbers, any two could be two kinds of node.
  weak <- !best$alike | best$shared < 5 & best$rows > 10
  crossing <- weak & !best$text & others$crossed &
    others$repeats <= best$repeats
  sharing | crossing | !is.na(others$name) & others$alike & !best$worded
}

# The positions of the ends: as the user says, or else by the rules.
find_ends <- function(source, sample, names) {
  if (length(source$options$columns)) {
    return(wanted_columns(source, names))
  }
  # Empty columns and row names stand aside.
  used <- which(vapply(sample, function(x) any(nzchar(x)), NA) | nzchar(names))
  corner <- name_words(names[used[1]]) %in% c("", "unnamed 0")
  if (all(length(used) > 2, corner, nzchar(names[used[2]]))) used <- used[-1]
  named <- c(paired_columns(names), twin_columns(names))
  if (any(has_sure_names(names), length(used) <= 2 & length(named) > 0)) {
    return(named[[1]])
  }
  if (any(length(used) < 2, lengths(sample) == 0)) {
    return(c(used, max(used, 0L) + 1:2)[1:2])
  }
  profiles <- Map(profile_column, sample[used], names[used])
  pairs <- weigh_pairs(profiles, used, names)
  found <- lapply(end_rules, function(rule) rule$find(pairs, profiles))
  found <- found[lengths(found) > 0]
  rule <- end_rules[[names(found)[1]]]
  best <- pairs[found[[1]][1], ]
  offers <- end_offers(source, pairs, found, sample, names)
  if (rule$refuses) {
    abort_ambiguous(source, source$first_line, rule$reason, offers)
  }
  ends <- best$at[[1]]
  named <- list(ends) %in% source$commented_pairs
  if (!named && !are_known(best, names(found)[1], pairs, profiles)) {
    cause <- sprintf(
      "The ends of its links are taken to be %s, since %s.",
      pair_title(names, ends), rule$reason
    )
    confirm <- list(columns = arc_ends(source, names, ends))
    add_guess(source, cause, confirm, offers)
  }
  ends
}

#' Offers of the other pairs that the rules found, and of a matrix
#' @param found Named list: the rows of `pairs` that each rule found.
#' @noRd
end_offers <- function(source, pairs, found, sample, names) {
  refused <- end_rules[[names(found)[1]]]$refuses
  if (names(found)[1] == "route_steps") {
    return(list())
  }
  found <- found[!record_field(end_rules[names(found)], "refuses", NA)]
  # Each rule's best comes before any rule's second.
  at <- unique(unlist(found)[order(sequence(lengths(found)))])
  at <- if (refused) at[pairs$alike[at] | pairs$crossed[at]] else at[-1]
  # A matrix has its labels and then its cells.
  cells <- vapply(sample, function(x) mean(is_label(x)) < 0.5, NA)
  labelled <- any(vapply(sample[!cells], anyDuplicated, 0) == 0)
  grid <- length(cells) > 2 && sum(cells) > 1 && !is.unsorted(cells) &&
    (labelled || all(cells) && "0" %in% unlist(sample))
  c(
    lapply(pairs$at[utils::head(at, 3)], function(ends) {
      ends <- arc_ends(source, names, ends)
      offer(paste("For", pair_title(names, ends)), columns = ends)
    }),
    list(offer("For a matrix", format = "adjacency", columns = NULL))[grid]
  )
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
