# Guesses and advice. What a source leaves open is either guessed, with a
# warning, or refused. Both come with offers: arguments that would settle it.
# An offer is shown only if reading the source with it gives a network.

#' An offer
#' @param when String: when to take it, as in "If it is a link".
#' @param ... The arguments, of any type. `NULL` takes back a guessed one.
#' @noRd
offer <- function(when, ...) list(when = when, arguments = list(...))

#' Record a guess, unless the user has confirmed it
#' @param cause String: a sentence that says what was guessed.
#' @param confirm Named list: the arguments that confirm it.
#' @noRd
add_guess <- function(source, cause, confirm, offers = list()) {
  told <- unlist(source$arguments[names(confirm)])
  if (!identical(as.character(told), as.character(unlist(confirm)))) {
    source$guesses <- union(source$guesses, cause)
    source$settled[names(confirm)] <- confirm
    source$offers <- c(source$offers, offers)
  }
}

#' Read a source again, as a trial, which neither warns nor explains its errors
#' @param arguments Named list: those to add to the user's.
#' @return A list: the network's `size` in words, and whether it was `guessed`;
#'   or, if there is none, the `offers` that the error made.
#' @noRd
try_reading <- function(source, arguments) {
  options <- utils::modifyList(source$arguments, c(arguments, trial = TRUE))
  tryCatch(suppressMessages({
    if (is.null(source$path)) {
      again <- object_source(source$name, options)
      tables <- as_tables(again, source$object)
    } else {
      again <- open_source(source$path, options)
      tables <- file_tables(again)
    }
    tables <- apply_threshold(again, join_nodes(again, tables))
    links <- new_adjacency(
      tables$count, tables$from, tables$to, directed = follows_arcs(source)
    )$links
    size <- toString(
      c(counted(tables$count, "node"), counted(links, link_noun(source)))
    )
    if (links > 0) list(size = size, guessed = length(again$guesses) > 0)
  }), eprank_error = function(error) list(offers = error$trial_offers))
}

#' The offers that give a network, with its `size`
#'
#' If one only leads to another question, it is joined to that one's offers.
#' @param settled Named list: arguments that every offer includes.
#' @param follow Logical: whether to follow such a question.
#' @noRd
working_offers <- function(source, offers, settled, follow = TRUE) {
  working <- list()
  for (one in utils::head(unique(Filter(length, offers)), 8)) {
    taken <- utils::modifyList(as.list(settled), one$arguments)
    outcome <- try_reading(source, taken)
    if (length(outcome$size)) {
      one$arguments <- taken
      working <- c(working, list(c(one, size = outcome$size)))
    }
    for (other in if (follow) Filter(length, outcome$offers)) {
      other$when <- sub("^(.)", ", and \\L\\1", other$when, perl = TRUE)
      other$when <- paste0(one$when, other$when)
      if (!any(names(other$arguments) %in% names(one$arguments))) {
        working <- c(working, working_offers(source, list(other), taken, FALSE))
      }
    }
  }
  working
}

# A sentence for each offer.
offer_sentences <- function(source, offers) {
  sentences <- vapply(offers, function(one) {
    values <- vapply(one$arguments, function(x) {
      if (length(x) > 1) sprintf("c(%s)", toString(x)) else describe(x)
    }, "")
    call <- toString(paste(names(values), "=", values))
    paste0(one$when, ", give `", call, "`", sprintf(" (%s)", one$size), ".")
  }, "")
  c(sentences, object_advice[length(offers) && is.null(source$path)])
}

# Warn of what was guessed, and show the first links as they were read.
warn_of_guesses <- function(source, tables) {
  at <- seq_len(min(length(tables$from), top_rows))
  at <- utils::head(at[tables$from[at] != tables$to[at]], 3)
  ends <- lapply(tables[c("from", "to")], function(end) {
    vapply(tables$names[end[at]] %||% as.character(end[at]), excerpt, "")
  })
  # Trying other readings of a large network would take several times as long.
  others <- if (length(tables$from) <= 1e5) source$offers
  offers <- c(
    list(list(when = "If that is right", arguments = source$settled)),
    working_offers(source, others, source$settled)
  )
  arrow <- if (follows_arcs(source)) "->" else "--"
  links <- toString(paste(ends$from, arrow, ends$to))
  warn(
    "Reading {source_title(source)} took a guess.",
    c("guess", if (length(source$settled$columns)) "columns"),
    body = as_bullets(c(
      source$guesses, if (length(at)) sprintf("The first links are %s.", links),
      offer_sentences(source, offers)
    )),
    offers = lapply(offers, `[[`, "arguments")
  )
}

# Offers that several refusals make.
list_offer <- offer("If every row is a link", format = "edgelist")
neighbours_offer <- offer(
  "If a row has a node and all its neighbours", format = "adjlist",
  columns = NULL
)
