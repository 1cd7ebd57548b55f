# What the formats that declare their nodes have in common.

#' Which of a file's networks or sheets to read
#' @param titles Character vector: the name of each, which may be "" or NA.
#' @param lines Integer vector: where each starts; or `NULL`.
#' @param what String: what they are.
#' @noRd
choose_network <- function(source, titles, lines = NULL, what = "network") {
  wanted <- source$options$network
  if (is.null(wanted) && length(titles) == 1) {
    return(1L)
  }
  known <- if (is.character(wanted)) titles else seq_along(titles)
  chosen <- match(wanted, known)
  if (!length(chosen) || is.na(chosen)) {
    named <- vapply(titles[!titles %in% c("", NA)], excerpt, "")
    abort_ambiguous(source, if (length(lines) > 1) lines[2], c(
      paste0(
        "It holds {length(titles)} ", what, "{?s}",
        if (length(named)) ": {named}", "."
      ),
      i = "Choose one by name or number, as in {.code network = 1}.",
      i = if (!is.null(wanted)) "{describe(wanted)} is not one of them."
    ))
  }
  add_note(source, what, " ", chosen, " of ", length(titles))
  chosen
}

#' The vertex indices, `from` and `to`, of links between declared nodes
#' @param ids Character vector: the id of each node, or NA.
#' @param from,to Character vectors: the ids at the ends of each link, or NA.
#' @param locate Function of "node" or "edge" and an index, giving its line.
#' @noRd
match_ends <- function(source, ids, from, to, locate) {
  check_node_limit(source, length(ids))
  ids[ids %in% ""] <- NA
  bad <- match(TRUE, is.na(ids) | duplicated(ids))
  if (!is.na(bad)) {
    abort_input(source, locate("node", bad), if (is.na(ids[bad])) {
      "A node has no id."
    } else {
      "A second node has the id {excerpt(ids[bad])}."
    })
  }
  ends <- list(from = match(from, ids), to = match(to, ids))
  bad <- match(TRUE, is.na(ends$from) | is.na(ends$to))
  if (!is.na(bad)) {
    id <- if (is.na(ends$from[bad])) from[bad] else to[bad]
    abort_input(source, locate("edge", bad), if (is.na(id)) {
      "An edge lacks its source or its target."
    } else {
      "An edge ends at {excerpt(id)}, which is not the id of a node."
    })
  }
  ends
}

#' The names of declared nodes: the first labels that tell them apart, else ids
#' @param ids Character vector.
#' @param candidates List of character vectors, with NA or "" for no label.
#' @noRd
choose_names <- function(source, ids, candidates) {
  for (labels in candidates) {
    given <- !labels %in% c("", NA)
    # In data for machine learning, a "label" is one of a few classes.
    if (2 * length(unique(labels[given])) > sum(given)) {
      return(compose(replace(ids, given, labels[given])))
    }
    if (any(given)) add_note(source, "labels that mostly repeat are not used")
  }
  compose(ids)
}

#' Stop because a file has fewer links than it declares
#' @param line Whole number or `NULL`: where it declares them.
#' @param declared,listed Numbers.
#' @noRd
refuse_short <- function(source, line, declared, listed) {
  abort_input(source, line, c(
    "It declares {counted(declared, 'link')}, but lists
     {format_count(listed)}.",
    i = "It may be cut short. If it is whole, mend that number."
  ))
}

#' Say if a file lists another number of links than it declares
#' @inheritParams refuse_short
#' @noRd
note_declared <- function(source, declared, listed) {
  if (declared != listed) {
    add_note(
      source, "it declares ", format_count(declared), " links but lists ",
      format_count(listed)
    )
  }
}
