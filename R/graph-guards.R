# Checks on a table of links that files and data frames share. Each takes a
# "voice", a list of three functions: `refuse(message, env)` stops, `tell(text)`
# says something in passing, and `code(text)` shows how to give arguments.

# Names for columns whose ids are different kinds of node.
kind_names <- matrix(ncol = 2, byrow = TRUE, c(
  "plant", "pollinator|visitor|insect|bee|animal|bird|herbivore|disperser",
  "flower", "pollinator|visitor|insect|bee", "plant", "frugivore|ant|fungus",
  "host", "parasite|parasitoid|pathogen|virus|phage|symbiont",
  "site|island|plot|sample", "species|taxon|otu",
  "user|customer", "item|product|movie|film|book|song|artist|page|tag",
  "actor", "movie|film", "author", "paper|article|publication|book",
  "person|member|actor|user", "event|group|club", "student", "course|class",
  "director", "board|company", "gene", "disease|pathway",
  "drug", "target|disease|protein|gene", "document", "word|term"
))

#' Whether two column names are those of different kinds of node
#' @param names Character vector.
#' @noRd
are_two_kinds <- function(names) {
  words <- name_words(names)
  kinds <- function(word, side) {
    pattern <- "^(id )?(%s)(e?s)? ?(id|name|code|no|number|species|sp)?$"
    vapply(sprintf(pattern, kind_names[, side]), grepl, NA, x = word)
  }
  any(kinds(words[1], 1) & kinds(words[2], 2)) ||
    any(kinds(words[1], 2) & kinds(words[2], 1))
}

#' Stop if two kinds of node would be merged because they share an id
#' @param links Links, read as one-mode.
#' @param names Character vector: the names of the two columns of ends.
#' @param voice A voice.
#' @noRd
check_kinds <- function(links, names, voice) {
  if (!are_two_kinds(names)) {
    return(invisible())
  }
  used <- function(end) tabulate(end, length(links$names)) > 0
  shared <- links$names[used(links$from) & used(links$to)]
  if (length(shared)) {
    voice$refuse(c(
      "The columns {excerpt(names[1])} and {excerpt(names[2])} sound like two
       kinds of node, but both hold {excerpt(shared[1])}.",
      i = "If that is two nodes, use {.code {voice$code('bipartite = TRUE')}}.",
      i = "If it is one, use {.code {voice$code('bipartite = FALSE')}}."
    ), environment())
  }
}

#' Whether links list every possible pair once, as a matrix's cells do
#' @param links Links.
#' @noRd
is_complete_grid <- function(links) {
  nodes <- as.double(length(links$names))
  sides <- vapply(links[c("from", "to")], function(end) {
    sum(tabulate(end, nodes) > 0)
  }, 0)
  # A square with no diagonal, and its triangles. Small ones arise by chance.
  sizes <- c(
    prod(sides), if (nodes > 2) nodes * (nodes - 1),
    if (nodes > 4) choose(nodes + 0:1, 2)
  )
  min(sides) > 1 && length(links$from) %in% sizes &&
    !anyDuplicated(links$from * nodes + links$to)
}

#' Say that rows of zero weight are links, or stop if they are a matrix's cells
#' @param links Links, one for each row.
#' @param zeros Named list: for each column of weights, the rows that hold 0.
#' @param listed Logical: whether every row is known to be a link.
#' @param voice A voice.
#' @noRd
check_zeros <- function(links, zeros, listed, voice) {
  counts <- vapply(zeros, function(at) sum(links$from[at] != links$to[at]), 0)
  if (!any(counts > 0)) {
    return(invisible())
  }
  count <- max(counts)
  rows <- paste(
    format_count(count), if (count > 1) "rows" else "row", "with 0 in",
    names(which.max(counts))
  )
  if (!listed && is_complete_grid(links)) {
    voice$refuse(c(
      "The table lists every pair of nodes and has {rows}, so it could be a
       matrix in long form.",
      i = "If 0 means no link, remove those rows first, as with {.fn subset}.",
      i = "If every row is a link, use
           {.code {voice$code('format = \"edgelist\"')}}."
    ), environment())
  }
  voice$tell(paste(rows, "kept as", if (count > 1) "links" else "a link"))
}

#' What to call columns in a message
#' @param names Character vector: all the columns' names, or "" for each.
#' @param at Integer vector: which columns.
#' @noRd
column_titles <- function(names, at) {
  vapply(at, function(column) {
    named <- !names[column] %in% c("", NA)
    if (named) excerpt(names[column]) else paste("column", column)
  }, "")
}

#' Say if two names differ only in case, spacing, width or punctuation
#' @param names Character vector of distinct names.
#' @param voice A voice.
#' @noRd
note_lookalikes <- function(names, voice) {
  # Slips of typing belong to lists short enough to be typed.
  if (length(names) > 1e5) {
    return(invisible())
  }
  names <- names[utf8::utf8_valid(names)]
  plain <- utf8::utf8_normalize(names, map_case = TRUE, map_compat = TRUE)
  plain <- gsub("\\s|\\.$|(?<=\\d)[,.](?=\\d{3}\\b)", "", plain, perl = TRUE)
  twice <- anyDuplicated(plain)
  if (twice) {
    voice$tell(paste(
      excerpt(names[match(plain[twice], plain)]), "and", excerpt(names[twice]),
      "are different nodes"
    ))
  }
}

#' Stop if two names differ only by the white space around them
#' @param names Character vector of distinct names.
#' @param voice A voice.
#' @noRd
check_padding <- function(names, voice) {
  space <- "^(\\s|\\xc2\\xa0)|[\\s\\xa0]$"
  padded <- names[grepl(space, names, perl = TRUE, useBytes = TRUE)]
  padded <- padded[utf8::utf8_valid(padded)]
  bare <- trimws(padded, whitespace = "[\\h\\v]")
  changed <- bare != padded
  padded <- padded[changed]
  bare <- bare[changed]
  clash <- if (length(bare)) which(duplicated(bare) | bare %in% names)
  if (length(clash)) {
    alike <- c(padded[bare == bare[clash[1]]], bare[clash[1]])
    voice$refuse(c(
      "{excerpt(alike[1])} and {excerpt(alike[2])} differ only by the space
       around them, so they could be one node or two.",
      i = "For one, trim the names with {.fn trimws}, or read the file with
           {.fn read_network}. For two, rename one of them."
    ), rlang::env(alike = alike))
  }
}

# The voice for an object.
object_voice <- function(arg) {
  list(
    refuse = function(message, env) {
      abort(message, c("ambiguous", "graph"), env = env)
    },
    tell = function(text) inform("In {.arg {arg}}: {text}.", "read"),
    code = function(text) sprintf("as_simple_graph(%s, %s)", arg, text)
  )
}

# The voice for a file.
file_voice <- function(source) {
  list(
    refuse = function(message, env) abort_ambiguous(source, NULL, message, env),
    tell = function(text) add_note(source, text), code = identity
  )
}
