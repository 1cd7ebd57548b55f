# The report's vocabulary. `found` is the list that R/report-findings.R makes.
# Users' drafts source this file, so its functions keep their names and
# arguments.
#
# In a sentence, {node}, {nodes}, {link} and {links} stand for the user's own
# nouns, and {Node} and so on for those with a capital. Text from the data has
# been through escape(), and so holds no braces.

`%||%` <- function(x, y) if (is.null(x)) y else x

#' Text with the user's nouns in it
#' @param text Character vector.
#' @param as Function: `escape` for Markdown, or `identity` for plain text.
worded <- function(found, text, as = escape) {
  words <- unlist(found$words)
  words <- c(words, stats::setNames(capital(words), capital(names(words))))
  places <- gregexpr("\\{[A-Za-z]+\\}", text)
  regmatches(text, places) <- lapply(regmatches(text, places), function(keys) {
    as(unname(words[gsub("[{}]", "", keys)]))
  })
  text
}

#' Some of eprank's own text, with a place for the user's noun wherever it says
#' node or link
#' @param text Character vector.
with_places <- function(text) {
  gsub("\\b([Nn]odes?|[Ll]inks?)\\b", "{\\1}", gsub("[{}]", "", text))
}

#' Text that starts with a capital
#' @param text Character vector.
capital <- function(text) {
  paste0(toupper(substr(text, 1, 1)), substring(text, 2))
}

#' Write a paragraph, in the user's nouns
#' @param ... Character vectors of Markdown.
tell <- function(found, ...) {
  say(worded(found, gsub("\\s+", " ", c(character(), ...))))
}

#' Write a table, with the user's nouns in its headings
#' @param columns,text As for `say_table()`.
tell_table <- function(found, columns, text = character()) {
  names(columns) <- worded(found, names(columns), identity)
  say_table(columns, worded(found, text, identity))
}

#' Words as a sentence
#' @param ... Character vectors, which are joined by spaces.
sentence <- function(...) {
  text <- gsub(" ([,:;])", "\\1", paste(c(...), collapse = " "))
  paste0(capital(text), ".")
}

#' Things in a row, with "and" before the last
#' @param things Character vector.
in_a_row <- function(things) {
  last <- length(things)
  paste(c(if (last > 1) toString(things[-last]), things[last]),
        collapse = " and ")
}

#' The noun for some number of nodes or links
#' @param n Number.
#' @param item String: "node" or "link".
noun <- function(n, item = "node") paste0("{", item, if (n != 1) "s", "}")

#' A number of nodes or links
#' @inheritParams noun
number_of <- function(n, item = "node") paste(count(n), noun(n, item))

#' Names in bold and in quotes, so that none is taken for a count
#' @param labels Character vector.
#' @param most Whole number: how many to show.
quoted <- function(labels, most = 10) {
  shown <- escape(utils::head(labels, most))
  shown <- ifelse(nzchar(shown), shown, "(no name)")
  in_a_row(c(
    sprintf("&ldquo;**%s**&rdquo;", shown),
    if (length(labels) > most) paste(count(length(labels) - most), "more")
  ))
}

#' Names after their noun, as in: substations "18" and "7"
#' @inheritParams quoted
#' @inheritParams noun
named <- function(labels, item = "node", most = 10) {
  paste(noun(length(labels), item), quoted(labels, most))
}

#' A column of the data, in words
#' @param name `NULL` or a string.
column_named <- function(name) {
  sprintf("the column &ldquo;%s&rdquo;", escape(name))
}

#' An amount, and its unit if there is one
#' @param x Number.
#' @param unit `NULL` or a string.
in_unit <- function(x, unit) paste(c(amount(x), escape(unit)), collapse = " ")

#' A heading, with a unit if there is one
#' @param heading String.
#' @inheritParams in_unit
with_unit <- function(heading, unit) {
  paste(c(heading, sprintf("(%s)", gsub("[{}]", "", unit))), collapse = " ")
}

#' A share of the network, in words
#' @param share Number.
of_all <- function(found, share) {
  whole <- if (found$scenario$value) "of all value" else "of the {nodes}"
  paste(percent(share), whole)
}

#' What a removal does, as in: lowers the amount supplied by 20.0%, from 500 MW
#' to 400 MW
#' @param effect List: one from the findings.
lowers <- function(effect) {
  if (effect$lost <= 0) {
    return(c("does not lower", effect$phrase))
  }
  c(
    "lowers", effect$phrase, "by", percent(effect$lost),
    if (effect$shown) {
      c(", from", in_unit(effect$before, effect$unit), "to",
        in_unit(effect$after, effect$unit))
    },
    if (isTRUE(effect$se > 0)) {
      sprintf("(standard error %s)", amount(signif(effect$se, 2)))
    }
  )
}

#' What some removals cost, if they have costs
#' @param cost `NULL` or a number.
#' @inheritParams noun
at_cost <- function(found, cost, item = "node") {
  unit <- found$units[[if (item == "node") "cost" else "link_cost"]]
  if (length(cost)) c(", at a cost of", in_unit(cost, unit), ",")
}

#' The verb for taking nodes out: they are lost, unless the outcome is a harm
#' @inheritParams noun
taking_out <- function(found, item = "node") {
  if (item == "link") {
    "cutting"
  } else if (found$scenario$harmful) {
    "immunising"
  } else {
    "losing"
  }
}

#' Draw the network, with some nodes or links marked
#' @param marked A ranking or set.
#' @param n Number: how many to mark.
#' @param about String: what it shows, for those who cannot see it.
tell_drawing <- function(found, marked, about, n = Inf) {
  results <- found$results
  plot <- listen(eprank::plot_network(
    results$graph, marked, n, pieces = TRUE, labels = results$labels,
    label_width = 52
  ))$value
  tell_figure(found, plot, about, 4.6)
}

#' Write a figure, with the user's nouns in its caption and axes
#' @param plot A ggplot.
#' @param ... As for `say_figure()`.
#' @inheritParams tell_drawing
tell_figure <- function(found, plot, about, ...) {
  labels <- as.list(plot$labels)[c("caption", "x", "y")]
  labels <- lapply(Filter(is.character, labels), function(text) {
    worded(found, with_places(text), identity)
  })
  if (length(labels$caption)) {
    # The report has said what the scenario is.
    caption <- sub("^Scenario: [^.]*\\.\\s*", "", labels$caption)
    labels$caption <- paste(strwrap(caption, 80), collapse = "\n")
  }
  plot <- plot + do.call(ggplot2::labs, labels)
  say_figure(plot, worded(found, about, identity), ...)
}

#' Sentences on how an outbreak passes along the links
#' @param chance List: one from the findings.
tell_chance <- function(found, chance) {
  c(
    "In this model, an infection gets one chance to pass along each {link},",
    if (found$scenario$directed) "in its direction," else "either way,",
    if (is.null(chance$probability)) {
      "with that {link}'s own probability."
    } else {
      paste0("with a probability of ", signif(chance$probability, 3), ".")
    },
    if (chance$assumed) {
      "That probability is an assumption, since none was given. It is 1.5 times
       the one at which large outbreaks begin, but at most 1."
    }
  )
}
