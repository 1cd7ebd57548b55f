# The report's sections. Each puts findings into words, tables and figures, and
# works out no number. `found` is the list that R/report-findings.R makes.
# Users' drafts source this file, so its functions keep their names and
# arguments.

#' The findings that a draft's parameters ask for
#' @param params Named list.
findings_for <- function(params) {
  if (length(params$findings)) {
    return(params$findings)
  }
  asked <- unclass(params)
  example <- identical(params$network, "")
  asked$graph <- if (example) igraph::make_graph("Zachary") else params$network
  if (!nzchar(params$title)) asked$title <- NULL
  found <- utils::getFromNamespace("report_findings", "eprank")(asked)
  found$notes <- c(
    if (example) "An example: Zachary's karate club.",
    setdiff(params$notes, ""), found$notes
  )
  found
}

#' A share of the network, in words
#' @param share Number.
of_all <- function(found, share) {
  whole <- if (found$scenario$value) "of all value" else "of the nodes"
  paste(percent(share), whole)
}

#' Words as a sentence
#' @param ... Character vectors, which are joined by spaces.
sentence <- function(...) paste0(paste(c(...), collapse = " "), ".")

say_scenario <- function(found) {
  own <- function(part, owner, amount) {
    column <- found$columns[[part]]
    if (found$scenario[[part]]) {
      sentence(
        "Each", owner, "has its own", amount, sprintf("(%s)", escape(column))
      )
    }
  }
  about <- found$network
  protected <- found$scenario$protected
  say(
    sentence(
      "The network has", counted(about$nodes, "node"), "and",
      counted(about$links, "link")
    ),
    "**Scenario:**",
    if (protected) {
      sentence(
        "Protected, and so never removed:", count(protected), "of the nodes"
      )
    } else {
      "Any node can be removed."
    },
    c(own("cost", "node", "cost"), "All nodes cost the same.")[1],
    own("link_cost", "link", "cost"),
    c(own("value", "node", "value"), "Every node counts the same.")[1]
  )
  if (about$components > 1) {
    say(
      "> **The network is disconnected.** It starts in",
      count(about$components),
      sentence("pieces, and the largest holds", of_all(found, found$intact)),
      "Shares are of the whole network, so the attack curves start there, and",
      "robustness is lower for that reason alone.",
      "A score depends on the size of its node's piece too.",
      if (length(found$critical)) {
        "Only pairs within one piece count as connected."
      },
      if (length(found$spreading)) "An outbreak stays in its own piece.",
      if (length(found$measures$pinning)) {
        "Pinning efficiency ignores pieces with no pin, so it picks no winner."
      }
    )
  }
  if (length(found$noise)) say(">", escape(found$noise))
}

#' A sentence on what halves the largest piece
#' @param verb,item Strings, such as "Cutting" and "link".
tell_halving <- function(found, verb, item) {
  team <- found$halving[[paste0(item, "s")]]
  if (is.null(team)) {
    return(paste0(verb, " ", item, "s cannot halve the largest piece."))
  }
  sentence(
    paste0(
      verb, " ", counted(team$count, item),
      if (is.null(team$optimal)) ", in the order found below,"
    ),
    if (length(team$cost)) c("at a cost of", amount(team$cost)),
    "takes the largest piece from", of_all(found, found$intact), "to",
    paste0(percent(team$share), ":"), few(team$labels)
  )
}

#' A sentence on the worst single failure
#' @param item String: "node" or "link".
tell_failure <- function(found, item) {
  worst <- found$failures[[paste0(item, "s")]]
  if (item == "node" && found$scenario$protected) item <- "unprotected node"
  if (is.null(worst)) {
    return(sentence("No single", item, "cuts anything off"))
  }
  sentence(
    "The", item, "that separates the most pairs of nodes",
    if (found$scenario$value) "by value", "is", paste0(few(worst$label), ","),
    "whose loss cuts off", if (found$scenario$value) {
      of_all(found, worst$share)
    } else {
      counted(worst$cuts_off, "node")
    }
  )
}

say_findings <- function(found) {
  finding <- function(...) paste(c(...), collapse = " ")
  with_links <- "links" %in% found$sections
  critical <- found$critical
  spread <- found$spreading
  by_chance <- found$halving_at_random
  say_list(c(
    finding(
      "**What holds it together.**", tell_halving(found, "Removing", "node"),
      if (!is.na(by_chance)) {
        c("At random, it takes about", count(by_chance), "to halve it.")
      }
    ),
    finding(
      "**Single points of failure.**", tell_failure(found, "node"),
      if (with_links) tell_failure(found, "link")
    ),
    if (with_links) {
      finding("**Vital links.**", tell_halving(found, "Cutting", "link"))
    },
    if (length(critical$labels)) {
      sentence(
        "**The worst that a budget of", amount(critical$budget),
        if (critical$optimal) "can do.**" else "was found to do.**",
        "Removing", few(critical$labels), "separates",
        percent(critical$separated), "of the pairs of nodes that were",
        "connected", if (found$scenario$value) "(weighted by value)"
      )
    },
    if (nrow(found$vital)) {
      sentence(
        "**Vital in general.** Over many random runs, explosive percolation",
        "ranks highest:", few(utils::head(found$vital$label, 3))
      )
    },
    if (length(spread)) {
      sentence(
        "**Spreading.** Outbreaks are largest when they start at",
        paste0(few(spread$nodes$spreader[1]), ":"), fixed(spread$furthest, 1),
        "nodes on average, against", fixed(spread$unchecked, 1), "from a",
        "random node. Making", counted(spread$team, "node"),
        "immune brings the latter down to", fixed(spread$shielded, 1)
      )
    }
  ))
}

#' Draw what halves the network, or else the start of the best attack
#' @param of String: "nodes" or "links".
say_drawing <- function(found, of) {
  team <- found$results$halves[[of]]
  if (found$drawn) {
    plot <- listen(eprank::plot_network(
      found$results$graph, if (length(team)) team else found$results$attack,
      if (length(team)) Inf else 10, pieces = TRUE, label_width = 36
    ))$value
    about <- paste("The pieces that are left without the vital", of)
    say_figure(plot, about, 4.6)
  }
}

say_omissions <- function(found) {
  omissions <- c(
    sprintf("%s is left out, to save time at this size.", found$too_slow),
    sprintf("%s is left out: it did not converge.", found$unconverged),
    if (found$realizations < 500) {
      sprintf("Scores average %d realizations, not 500.", found$realizations)
    },
    if (found$tolerance > 0 && length(found$measures$pinning)) {
      sentence("Pinning efficiency is within", percent(found$tolerance))
    },
    if (found$random_orders < 20) {
      sprintf("The baseline has %d random orders, not 20.", found$random_orders)
    },
    if (!found$drawn) "The network is too large to draw."
  )
  if (length(omissions)) {
    say("## What this report leaves out")
    say_list(escape(omissions))
  }
}

say_attack <- function(found) {
  steps <- found$attack$steps
  say(
    "The most damaging order that was found is that of",
    sentence(tolower(found$attack$method)), "Its nodes work as a team: each",
    "matters once those above it are gone, and another team may do as well."
  )
  say_table(text = "Node", list(
    Step = steps$step, Node = steps$label, `Cost so far` = amount(steps$cost),
    `Largest piece left` = percent(steps$share)
  ))
  met <- found$attack$targets
  if_met <- function(text, otherwise = "") {
    if (length(text)) replace(text, is.na(met$count), otherwise)
  }
  say("Following that order, which a set chosen for one target can beat:")
  say_table(text = "To leave no piece above", list(
    `To leave no piece above` = sub(".0%", "%", of_all(found, met$target),
                                    fixed = TRUE),
    `Nodes to remove` = if_met(count(met$count), "out of reach"),
    `Share of all nodes` = if_met(percent(met$fraction)),
    Cost = if_met(amount(met[["cost"]]))
  ))
}

say_vital <- function(found) {
  top <- found$vital
  say(
    "A higher score marks a node that does more, by itself, to hold the",
    "network together. Scores are averages of", count(found$realizations),
    "random runs, so each has a standard error. The likely ranks are those",
    "that a node could take if every score moved by up to two standard errors.",
    "They do not allow for errors in the data."
  )
  decimals <- if (found$network$nodes > 2000) 1 else 2
  ranks <- paste(count(top$best), "to", count(top$worst))
  say_table(text = "Node", list(
    Rank = top$rank, Node = top$label, Score = fixed(top$score, decimals),
    `Standard error` = fixed(top$se, decimals),
    `Likely ranks` = ifelse(top$best == top$worst, count(top$best), ranks),
    Links = count(top$links)
  ))
  say_download(found$table, "Save the full ranking as CSV")
  shown <- min(nrow(top), 40)
  if (shown) {
    say_figure(
      eprank::autoplot(found$results$ep, n = shown, label_width = 40),
      "The scores of the most vital nodes", 1 + 0.15 * shown
    )
  }
}

say_links <- function(found) {
  team <- found$halving$links
  listed <- team$members
  say("## Vital links")
  say(
    if (team$optimal) "No set" else "No set that the search found",
    "halves the largest piece",
    if (length(team$cost)) "more cheaply" else "with fewer cuts",
    sentence("than these", counted(team$count, "link")),
    "They work only together. Any link can be cut, and parallel links count as",
    "one.", if (nrow(listed) < team$count) {
      sentence("The table has the first", count(nrow(listed)))
    }
  )
  say_table(text = c("From", "To", "Name"), list(
    Number = seq_len(nrow(listed)), From = listed$from, To = listed$to,
    Name = listed[["name"]], Cost = amount(listed$cost),
    `In equally good sets` = if (team$sets > 1) percent(listed$chosen)
  ))
  say_drawing(found, "links")
}

say_critical <- function(found) {
  set <- found$critical
  say("## A critical set")
  say(
    "With a budget of", paste0(amount(set$budget), ","), "removing",
    counted(set$count, "node"), "leaves",
    paste0(counted(set$pieces, "piece"), ","),
    sentence("the largest with", of_all(found, set$share)),
    if (set$optimal) "No set" else "No set that the search found",
    "leaves fewer pairs of nodes connected.", if (set$sets > 1) {
      c(
        "There are", if (!set$optimal) "at least", count(set$sets), "sets that",
        "do as well; a node that is not in all of them has a stand-in."
      )
    }
  )
  say_table(text = "Member", list(
    Member = set$members$label, Cost = amount(set$members$cost),
    Links = count(set$members$links),
    `Share of those sets` = if (set$sets > 1) percent(set$members$chosen)
  ))
}

#' @param spread List: that part of the findings.
say_spreading <- function(spread) {
  chance <- spread$probability
  say("## Spreading")
  say(
    "Something passes along each link, either way and at most once, with",
    if (is.null(chance)) {
      "that link's own probability."
    } else {
      sentence("a probability of", format(chance, digits = 3))
    },
    if (length(chance) && spread$assumed) {
      c("That is an assumption: 1.5 times the point at which large outbreaks",
        "begin, but at most 1.")
    },
    "Protection, costs and values play no part here. The best spreaders each",
    "reach many nodes, and may tie. The best seeds reach the most together.",
    "The last column is the top of", paste0(tolower(spread$shield), ","),
    "which of these rankings prevents the most."
  )
  say_table(text = c("Best spreaders", "Best seeds", "To immunise"), list(
    Rank = seq_len(spread$team), `Best spreaders` = spread$nodes$spreader,
    `Best seeds` = spread$nodes$seed, `To immunise` = spread$nodes$immune
  ))
  say(
    "The mean number of nodes reached, with its standard error, when the top",
    count(spread$team), "of a ranking are the seeds, or are immune:"
  )
  with_error <- function(x, se) paste0(fixed(x, 2), " (", fixed(se, 2), ")")
  teams <- spread$teams
  say_table(text = "Top of", list(
    `Top of` = teams$method,
    `As seeds` = with_error(teams$reach, teams$reach_se),
    `Immune, from a random node` = with_error(teams$outbreak, teams$outbreak_se)
  ))
}

#' @param measure List: one of the findings' `measures`.
say_measure <- function(found, measure) {
  attack <- measure$name == "attack"
  say("##", escape(measure$title))
  say(
    escape(measure$about),
    if (attack && (found$scenario$cost || found$scenario$value)) {
      "Here each removal weighs by its cost, and each node by its value."
    },
    if (!attack && found$scenario$protected) {
      "Its own search may take any node; the others put protected ones last."
    },
    tools::toTitleCase(measure$better), "is better. The grey band comes from",
    found$random_orders, "random orders, and another would lie in it about",
    sub(".0%", "%", percent(found$band), fixed = TRUE), "of the time."
  )
  one_column <- ggplot2::guide_legend(ncol = 1, keyheight = 0.9)
  say_figure(
    eprank::autoplot(found$results$comparisons[[measure$name]]) +
      ggplot2::guides(colour = one_column, linetype = one_column) +
      ggplot2::theme(legend.position = "right", legend.justification = "top"),
    paste(measure$title, "of each ranking")
  )
  if (length(measure$caveat)) {
    return(say(">", escape(measure$caveat)))
  }
  say(
    "Of these rankings, none has a", measure$better, escape(measure$symbol),
    sentence("than", escape(tolower(measure$winner))),
    if (length(measure$starts)) sentence("It starts with", few(measure$starts))
  )
}

say_results <- function(found) {
  listed <- found$methods$method
  columns <- list(Ranking = found$methods$title)
  for (measure in found$measures) {
    heading <- paste0(measure$title, ", ", measure$symbol)
    columns[[heading]] <- figure(measure$values[listed])
    if (length(measure$handicaps)) {
      columns[[tools::toTitleCase(measure$handicap)]] <-
        percent(measure$handicaps[listed])
    }
  }
  say_table(columns, text = "Ranking")
}
