# What the formats that declare their nodes have in common.

#' Which of a file's networks or sheets to read
#' @param titles Character vector: the name of each, which may be "" or NA.
#' @param lines Integer vector: where each starts; or `NULL`.
#' @param likely Integer vector: which of them to offer.
#' @noRd
choose_network <- function(source, titles, lines = NULL, what = "network",
                           likely = seq_along(titles)) {
  wanted <- source$options$network
  if (is.null(wanted) && length(titles) == 1) {
    return(1L)
  }
  known <- if (is.character(wanted)) titles else seq_along(titles)
  chosen <- match(wanted, known)
  if (!isTRUE(chosen > 0)) {
    named <- vapply(titles[!titles %in% c("", NA)], excerpt, "")
    held <- "It holds {counted(length(titles), what)}"
    abort_ambiguous(source, if (length(lines) > 1) lines[2], c(
      paste0(held, if (length(named)) ": {named}", "."),
      i = if (!is.null(wanted)) "{describe(wanted)} is not one of them."
    ), lapply(likely, function(at) {
      own <- !titles[at] %in% c("", NA, titles[-at])
      offer(paste("For", what, at), network = if (own) titles[at] else at)
    }))
  }
  if (length(titles) > 1 && what == "network") {
    add_note(source, "This is network ", chosen, " of ", length(titles), ".")
  }
  chosen
}

#' The vertex indices, `from` and `to`, of links between declared nodes
#' @param ids Character vector: the id of each node, or NA.
#' @param from,to Character vectors: the ids at the ends of each link, or NA.
#' @param locate Function of "node" or "edge" and an index, giving its line.
#' @noRd
match_ends <- function(source, ids, from, to, locate) {
  check_limit(source, length(ids), "nodes")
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
#' @param candidates List of character vectors, with NA or "" for no label.
#' @noRd
choose_names <- function(source, ids, candidates) {
  for (labels in candidates) {
    given <- !labels %in% c("", NA)
    # In data for machine learning, a "label" is one of a few classes.
    if (2 * length(unique(labels[given])) > sum(given)) {
      return(compose(replace(ids, given, labels[given])))
    }
    if (any(given)) add_note(source, "Labels that mostly repeat are not used.")
  }
  compose(ids)
}

#' Stop if a file lists fewer links than it declares, and say if it lists more
#' @param declared,listed Numbers.
#' @param strict Logical: whether too few are an error.
#' @noRd
check_link_count <- function(source, line, declared, listed, strict = TRUE) {
  text <- sprintf(
    "It declares %s but lists %s.", counted(declared, "link"),
    format_count(listed)
  )
  if (strict && listed < declared) {
    abort_input(source, line, c(
      "{text}", i = "It may be cut short. If it is whole, mend that number."
    ))
  }
  if (listed != declared) add_note(source, text)
}
