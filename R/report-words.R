# The user's own words for a report: nouns, units, and what is at stake.

#' Plain text by name, for the `{name}`s in a report's sentences
#' @inheritParams report_brief
#' @noRd
report_words <- function(asked) {
  nouns <- check_own_words(
    asked[["nouns"]], c("node", "link", "nodes", "links"), "nouns"
  )
  units <- check_own_words(
    asked[["units"]], c("value", "cost", "link_cost", "length", "outcome"),
    "units"
  )
  words <- utils::modifyList(list(node = "node", link = "link"), nouns)
  words$nodes <- words[["nodes"]] %||% plural(words[["node"]])
  words$links <- words[["links"]] %||% plural(words[["link"]])
  list(words = words, units = units)
}

#' Some words as a named list. Without names, they go by position
#' @param x Any object: the user's argument.
#' @param known Character vector: the names that they may have.
#' @noRd
check_own_words <- function(x, known, arg) {
  if (length(x) == 0) {
    return(list())
  }
  names <- names(x) %||% known[seq_along(x)]
  is_word <- function(word) rlang::is_string(word) && nzchar(trimws(word))
  if (!is.vector(x) || !all(vapply(x, is_word, NA)) ||
        !all(names %in% known) || anyDuplicated(names)) {
    abort(
      "{.arg {arg}} must be words, with some of the names {.val {known}}, not
       {describe(x)}."
    )
  }
  stats::setNames(as.list(x), names)
}

#' The English plural of a noun, by the regular rules and two common exceptions
#' @param noun String.
#' @noRd
plural <- function(noun) {
  endings <- c(
    "species$" = "species", "person$" = "people",
    "(s|x|z|ch|sh)$" = "\\1es", "([^aeiou])y$" = "\\1ies", "$" = "s"
  )
  rule <- Find(function(pattern) grepl(pattern, noun), names(endings))
  sub(rule, endings[[rule]], noun)
}

#' What a scenario puts at stake: its `phrase` and any `unit`, and whether its
#' amounts are `shown` besides the share that is lost
#' @noRd
describe_stake <- function(brief, scenario) {
  record <- scenario_record(scenario)
  valued <- length(scenario$value) > 0
  by_value <- valued && identical(record$counts, "nodes")
  list(
    phrase = record$phrase[min(1 + valued, length(record$phrase))],
    unit = brief$units[["outcome"]] %||% if (by_value) brief$units[["value"]],
    # A sum of products of values tells a reader nothing.
    shown = !(valued && identical(record$counts, "pairs"))
  )
}

# The limit of an outcome on distance, such as "30 minutes" or "3 lines".
describe_within <- function(brief) {
  outcome <- brief$scenarios$nodes$outcome
  within <- outcome[["within"]]
  if (length(within)) {
    steps <- brief$words[[if (within == 1) "link" else "links"]]
    unit <- if (length(outcome[["length"]])) brief$units[["length"]] else steps
    paste(c(format_amount(within), unit), collapse = " ")
  }
}

#' What to call some nodes or links
#' @param at Integer vector of items.
#' @inheritParams ask
#' @noRd
report_labels <- function(brief, at, of = "nodes") {
  if (of == "nodes") {
    return(brief$labels[at])
  }
  do.call(paste, c(unname(report_ends(brief, at)), sep = " to "))
}

#' What to call the ends of some links, `from` and `to`
#' @inheritParams report_labels
#' @noRd
report_ends <- function(brief, at) {
  ends <- adjacency_links(brief$adjacency)[at, , drop = FALSE]
  list(from = brief$labels[ends[, 1]], to = brief$labels[ends[, 2]])
}

# How many parallel links each link stands for, whether or not the graph's rows
# have been merged.
parallel_counts <- function(adjacency) {
  tables <- origin_tables(adjacency)
  rows <- which(!is.na(tables$link))
  link <- tables$link[rows]
  merged <- tables$links[["multiplicity"]]
  if (anyDuplicated(link)) {
    forward <- tables$from[rows] < tables$to[rows]
    count_repeats(link, forward, isTRUE(tables$directed))
  } else if (is.numeric(merged) && !anyNA(merged)) {
    merged[rows][order(link)]
  } else {
    rep(1, length(link))
  }
}
