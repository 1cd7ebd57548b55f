# The columns that describe nodes and links: their types, and what becomes of
# those of repeated links.

#' A column of text as numbers or truth values, if all of it is
#'
#' Codes such as 007, and whole numbers too long for a double, stay text. So
#' does 1,200, which could be either of two numbers.
#' @param text Character vector, with "" or NA where there is nothing.
#' @noRd
typed_text <- function(text) {
  distinct <- unique(text)
  blank <- distinct %in% c("", NA)
  given <- distinct[!blank & !is_missing_mark(distinct)]
  commas <- all(grepl("^[-+]?\\d+(,\\d+)?([eE][-+]?\\d+)?$", given)) &&
    !all(grepl("^[-+]?(\\d+|[1-9]\\d{0,2},\\d{3})$", given))
  plain <- if (commas) chartr(",", ".", distinct) else distinct
  # graph-tool writes its numbers in hexadecimal.
  special <- "^-?(inf(inity)?|0x[0-9a-f]\\.?[0-9a-f]*p[-+]\\d+)$"
  exact <- grepl(special, plain, ignore.case = TRUE, perl = TRUE)
  numbers <- commas || all(is_numeral(setdiff(given, distinct[exact])))
  values <- if (numbers && !any(grepl("^0\\d|^-?\\d{16,}$", given))) {
    replace(as_numbers(plain), exact, as.numeric(plain[exact]))
  } else if (all(tolower(given) %in% c("true", "false"))) {
    as.logical(toupper(distinct))
  } else {
    replace(distinct, blank, NA)
  }
  values[match(text, distinct)]
}

#' Columns, with numbers that a file declared as text, as OSMnx does, as numbers
#' @param columns Named list.
#' @noRd
numbers_from_text <- function(columns) {
  Map(function(column, name) {
    plain <- is.character(column) && !name %in% c("id", "name", "label") &&
      !any(grepl(",", column, fixed = TRUE))
    values <- if (plain) typed_text(column)
    if (is.numeric(values) && !all(is.na(values))) values else column
  }, as.list(columns), tolower(names(columns)))
}

# The `x` and `y` of nodes that have no place, from the ends of their links'
# WKT lines. A line may be drawn backwards, so a node takes the end that most of
# its links have.
places_from_geometry <- function(source, tables) {
  point <- "([-+.\\de]+ +[-+.\\de]+)"
  pattern <- sprintf("^.*LINESTRING ?\\(%s,(?:.*,)? *%s\\)$", point, point)
  drawn <- function(x) is.character(x) && any(grepl(pattern, x, perl = TRUE))
  placed <- any(tolower(names(tables$nodes)) %in% unlist(coordinate_names))
  lines <- if (!placed && is.null(source$options$nodes %||% source$own_nodes)) {
    Find(drawn, tables$links)
  }
  at <- grep(pattern, lines, perl = TRUE)
  if (length(at) == 0) {
    return(NULL)
  }
  ends <- Map(sub, pattern, c("\\1", "\\2"), list(lines[at]), perl = TRUE)
  node <- rep(c(tables$from[at], tables$to[at]), 2)
  place <- unlist(ends[c(1, 2, 2, 1)], use.names = FALSE)
  choice <- match(paste(node, place), paste(node, place))
  votes <- rowsum(rep(c(1.5, 1), each = 2 * length(at)), choice)
  best <- sort(unique(choice))[order(-votes)]
  place <- place[best][match(seq_len(tables$count), node[best])]
  add_note(source, "The nodes' `x` and `y` come from their links' geometry.")
  lapply(c(x = " .*", y = ".* "), function(x) as_numbers(sub(x, "", place)))
}

#' Scanned fields as numbers or truth values, if all of them are
#' @param codes Integer vector.
#' @noRd
typed_codes <- function(rows, codes) {
  distinct <- unique(codes)
  typed_text(label_of(rows, distinct))[match(codes, distinct)]
}

#' Columns of text, from values that each have an owner and a key
#' @param owner Integer vector: the row of each value.
#' @param key,value Character vectors.
#' @param count Whole number: the rows.
#' @noRd
spread_columns <- function(owner, key, value, count) {
  lapply(split(seq_along(key), factor(key, unique(key))), function(at) {
    value[at][match(seq_len(count), owner[at])]
  })
}

#' Columns, with networkx's `{'weight': 2}` spread over columns of their own
#' @param columns Named list.
#' @noRd
unpack_dictionaries <- function(columns) {
  last <- if (length(columns)) columns[[length(columns)]]
  if (!is.character(last) || !all(grepl("^\\{.*\\}$", last[!is.na(last)]))) {
    return(columns)
  }
  last[is.na(last)] <- ""
  quoted <- "'[^']*'|\"[^\"]*\""
  item <- sprintf("(%s): *(%s|[^,}]*)", quoted, quoted)
  items <- regmatches(last, gregexpr(item, last, perl = TRUE))
  part <- function(x) {
    gsub("^['\"]|['\"]$", "", sub(item, x, unlist(items), perl = TRUE))
  }
  spread <- spread_columns(
    rep(seq_along(last), lengths(items)), part("\\1"), part("\\2"), length(last)
  )
  c(columns[-length(columns)], lapply(spread, typed_text))
}

#' The columns that hold anything
#' @param columns Named list.
#' @noRd
filled_columns <- function(columns) {
  Filter(function(column) !all(is.na(column)), columns)
}

# How the values of repeated links can become one. Each function takes values
# with no NA, sorted by link, and the link of each.
combiners <- list(
  first = function(x, link) x[!duplicated(link)],
  sum = function(x, link) rowsum(as.double(x), link)[, 1],
  mean = function(x, link) rowsum(as.double(x), link)[, 1] / rle(link)$lengths,
  min = function(x, link) x[order(link, x)][!duplicated(link)],
  max = function(x, link) x[order(link, -x)][!duplicated(link)]
)

# Names of amounts, which parallel links have between them.
amount_names <- paste0(
  "^(n|w|wt|s nom|p nom|rate [abc])$|\\b(weights?|counts?|freq|frequency|",
  "visits|interactions|cost|capacity|flow|volume|passengers|seats)$"
)

check_combine <- function(combine) {
  named <- is.character(combine) &&
    (rlang::is_named(combine) || length(combine) == 1)
  if (!named || !all(combine %in% names(combiners))) {
    abort(
      "{.arg combine} must be {.or {.val {names(combiners)}}}, or a vector of
       these named by column, not {describe(combine)}."
    )
  }
  combine
}

# The edges' ends as `pairs`, and their `columns`, in order of first appearance
# and, unless every row is kept, with no loops. If any were merged, `repeats`
# has their rows.
merge_links <- function(source, tables, adjacency) {
  columns <- as.list(tables$links)
  names(columns) <- make.unique(rlang::names2(columns))
  rules <- combine_rules(source, columns)
  edges <- list(from = tables$from, to = tables$to, columns = columns)
  kept <- keeps_repeats(source)
  if (any(kept, length(edges$from) - adjacency$loops == adjacency$links)) {
    if (all(!kept, adjacency$loops > 0)) {
      edges <- edges_at(edges, edges$from != edges$to)
    }
    return(c(edges["columns"], list(pairs = c(rbind(edges$from, edges$to)))))
  }
  numbered <- .Call(
    C_number_links, tables$count, edges$from, edges$to,
    as.integer(has_direction(adjacency))
  )
  merged <- numbered["pairs"]
  if (!isTRUE(source$options$attributes)) {
    return(merged)
  }
  edges <- edges_at(edges, numbered$link > 0)
  link <- numbered$link[numbered$link > 0]
  chosen <- source$options$combine
  asked <- length(chosen) &
    (is.null(names(chosen)) | names(rules) %in% names(chosen))
  # A list that gives every link both ways, with one value, says each twice.
  forward <- edges$from < edges$to
  for (name in names(rules)[rules == "sum" & !asked]) {
    one_way <- function(rows) {
      combine_column(replace(edges$columns[[name]], !rows, NA), "sum", link)
    }
    if (identical(one_way(forward), one_way(!forward))) rules[name] <- "one way"
  }
  merged$columns <- Map(function(values, rule) {
    if (rule != "one way") return(combine_column(values, rule, link))
    combine_column(replace(values, !forward, NA), "sum", link)
  }, edges$columns, rules)
  note_rules(source, rules)
  open <- Filter(is.numeric, edges$columns[!asked])
  merged$repeats <- keep_repeats(
    tables, edges, link, open, merged$columns, has_direction(adjacency)
  )
  count <- count_repeats(link, forward, tables$directed)
  if (any(count > 1)) {
    name <- rev(make.unique(c(names(columns), "multiplicity")))[1]
    merged$columns[[name]] <- count
    add_note(source, "`", name, "` counts the links that each edge stands for.")
  }
  merged
}

#' How many parallel links each link stands for
#'
#' Where two opposite arcs become one link they count once, as do the rows of a
#' list that gives every link both ways.
#' @param link Integer vector: each row's link.
#' @param forward Logical vector: whether it runs from its lower end.
#' @param directed Logical: whether the rows are arcs.
#' @noRd
count_repeats <- function(link, forward, directed) {
  out <- tabulate(link[forward], max(link))
  back <- tabulate(link[!forward], max(link))
  if (directed || identical(out, back)) pmax(out, back) else out + back
}

keeps_repeats <- function(source) identical(source$options$repeats, "keep")

#' Some of the edges
#' @param edges List of `from`, `to` and `columns`.
#' @param at Logical vector.
#' @noRd
edges_at <- function(edges, at) {
  list(
    from = edges$from[at], to = edges$to[at],
    columns = lapply(edges$columns, `[`, at)
  )
}

#' Note how each column of the repeated links was merged
#' @param rules Character vector, named by column.
#' @noRd
note_rules <- function(source, rules) {
  outcomes <- c(
    sum = "the sum", mean = "the mean", min = "the least", max = "the greatest",
    `one way` = "the value in one direction", first = "the first value"
  )
  for (rule in intersect(names(outcomes), rules)) {
    titles <- vapply(names(rules)[rules == rule], excerpt, "")
    if (length(titles) > 4 && rule == "first") titles <- "each other column"
    add_note(
      source, "Repeated links keep ", outcomes[rule], " of ", toString(titles),
      "."
    )
  }
}

#' The name of a combiner for each column
#' @param columns Named list.
#' @noRd
combine_rules <- function(source, columns) {
  given <- source$options$combine
  numbers <- vapply(columns, is.numeric, NA)
  # The frequency of a power line is no count.
  amounts <- is_named(names(columns), amount_names) &
    !(names(columns) == "frequency" & "voltage" %in% names(columns))
  rules <- ifelse(numbers & amounts, "sum", "first")
  if (length(given) && is.null(names(given))) {
    return(replace(rules, numbers, given))
  }
  unknown <- setdiff(names(given)[given != "first"], names(columns)[numbers])
  if (length(unknown)) {
    abort(c(
      "{.arg combine} names {describe(unknown[1])}, which is not a column of
       numbers that the links keep.",
      i = "With {.code attributes = TRUE}, those are
           {.val {names(which(numbers))}}."
    ))
  }
  known <- intersect(names(given), names(rules))
  replace(rules, known, given[known])
}

#' One value of a column for each link, passing over those that are missing
#' @param values Vector with an element for each row.
#' @param rule String: the name of a combiner.
#' @param link Integer vector: each row's link.
#' @noRd
combine_column <- function(values, rule, link) {
  rows <- which(!is.na(values))
  rows <- rows[order(link[rows])]
  combined <- unname(combiners[[rule]](values[rows], link[rows]))
  combined[match(seq_len(max(link)), unique(link[rows]))]
}
