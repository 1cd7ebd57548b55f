# Ids are labels, taken as written. These checks catch the cases where that is
# probably not what was meant.

sheet_errors <- c(
  "#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#NV"
)

# Whether text is how a program writes a missing or failed value.
is_missing_mark <- function(text) {
  tolower(text) %in% c(
    "na", "nan", "n/a", "null", "none", "<na>", "\\n", "inf", "-inf",
    "infinity", "-infinity", "-", "?", "."
  ) | text %in% sheet_errors
}

# Check the ids of an edge list, and merge the spellings of a number if asked.
check_ids <- function(source, edges) {
  mode <- source$options$ids %||% "auto"
  if (mode == "text") {
    return(edges)
  }
  used <- which(id_uses(edges) > 0)
  ids <- edges$labels[used]
  number <- as_numbers(ids)
  if (mode == "number") {
    refuse_id(source, edges, used[is.na(number)], "is not a number.")
    return(merge_numbers(edges, used))
  }
  # Ids such as 007 are codes, so the others are codes too.
  padded <- any(grepl("^0\\d", ids, perl = TRUE))
  if (anyNA(number)) {
    check_words(source, edges, used, is.na(number), padded)
  } else if (!padded && anyDuplicated(number)) {
    edges <- check_spellings(source, edges, used)
  }
  edges
}

#' The first line that holds one of some ids, and that id
#' @param codes Integer vector, not empty.
#' @noRd
find_id <- function(edges, codes) {
  at <- which.max(edges$from %in% codes | edges$to %in% codes)
  code <- intersect(c(edges$from[at], edges$to[at]), codes)[1]
  list(line = edges$line[at], text = edges$labels[code])
}

#' Stop at the first of some ids, if there are any
#' @param fault String: the end of a sentence about the id.
#' @noRd
refuse_id <- function(source, edges, codes, fault) {
  if (length(codes)) {
    found <- find_id(edges, codes)
    abort_ambiguous(source, found$line, c(
      "{excerpt(found$text)} {fault}", i = "Mend or delete the row."
    ), list(offer("To take every id as written", ids = "text")))
  }
}

#' Check the ids that are not numbers
#' @param worded Logical vector: which of them are not numbers.
#' @param padded Logical: whether any id has a leading zero.
#' @noRd
check_words <- function(source, edges, used, worded, padded) {
  words <- used[worded]
  text <- edges$labels[words]
  among_numbers <- length(words) < 20 && !all(worded) && !padded &&
    all(is_missing_mark(text))
  missing <- among_numbers | text %in% sheet_errors
  # write.csv() quotes every name, and leaves a missing one bare.
  if (identical(edges$labels[edges$bare], "NA")) missing[text == "NA"] <- TRUE
  refuse_id(source, edges, words[missing], "looks like a missing value.")
  broken <- words[grepl("[\r\n]", text, perl = TRUE)]
  refuse_id(
    source, edges, broken[grepl("[,;\t]", edges$labels[broken])],
    "runs over lines and holds a separator, so a quote may be out of place."
  )
  check_punctuation(source, edges)
  if (mean(worded) < 0.5 && length(words) <= 10) {
    found <- find_id(edges, words)
    add_note(
      source, "Most ids are numbers, but not ", excerpt(found$text), " at ",
      place(source, found$line), "."
    )
  }
  note_lookalikes(source, edges$labels[used])
}

# Stop at ids that are pieces of a program's notation, as in "(1, 2)".
check_punctuation <- function(source, edges) {
  ends <- lapply(edges[c("from", "to")], utils::head, top_rows)
  text <- lapply(ends, function(codes) edges$labels[codes])
  stray <- "^[[(][^])]*$|^[^[(]*[])]$|[:;,]$"
  throughout <- vapply(text, function(x) all(grepl(stray, x)), NA)
  refuse_id(
    source, edges,
    c(unlist(ends[throughout]), ends$to[grepl("^\\{('|\\}$)", text$to)]),
    "seems to include punctuation that belongs to the list."
  )
}

# Deal with a number that is written in two ways, such as 12 and 12.0.
#
# If each column keeps to one spelling, a program wrote one column as decimals,
# and they are merged.
check_spellings <- function(source, edges, used) {
  plain <- plain_numbers(edges$labels[used])
  twice <- anyDuplicated(plain)
  if (any(grepl(".", plain, fixed = TRUE)) || !twice) {
    return(edges)
  }
  pair <- used[c(match(plain[twice], plain), twice)]
  both <- paste(vapply(edges$labels[pair], excerpt, ""), collapse = " and ")
  mixed <- anyDuplicated(plain[used %in% edges$from]) ||
    anyDuplicated(plain[used %in% edges$to])
  if (mixed) {
    abort_ambiguous(
      source, find_id(edges, pair[2])$line, "{both} could be one node or two.",
      list(offer("For one", ids = "number"), offer("For two", ids = "text"))
    )
  }
  add_note(source, both, " are taken as one number.")
  merge_numbers(edges, used)
}

# Numerals in their plainest form, with every digit of a long integer kept.
plain_numbers <- function(text) {
  whole <- grepl("^\\+?\\d+(\\.0*)?$", text, perl = TRUE)
  text[whole] <- gsub("^\\+?0*(?=\\d)|\\.0*$", "", text[whole], perl = TRUE)
  text[!whole] <- as_labels(as.numeric(text[!whole]))
  text
}

# Give one code to all the spellings of each number.
merge_numbers <- function(edges, used) {
  edges$labels[used] <- plain_numbers(edges$labels[used])
  code <- match(edges$labels, edges$labels)
  edges$from <- code[edges$from]
  edges$to <- code[edges$to]
  edges
}
