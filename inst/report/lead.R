# The report's opening: the question, the main finding and the advice. Nothing
# here works out a number. Users' drafts source this file, so its functions keep
# their names and arguments.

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

say_scenario <- function(found) {
  about <- found$network
  scenario <- found$scenario
  own <- function(part, owner, amount) {
    source <- c(
      sprintf("from %s", column_named(found$columns[[part]])),
      sprintf("in %s", escape(found$units[[part]]))
    )
    if (scenario[[part]]) {
      sentence("each", owner, "has its own", toString(c(amount, source)))
    }
  }
  tell(
    found,
    sentence(
      "the network has", number_of(about$nodes), "and",
      number_of(about[["arcs"]] %||% about$links, "link"),
      if (scenario$directed) ", each of which is followed in its own direction"
    ),
    if (length(about$rows)) {
      sentence(
        "parallel or repeated {links} count as one, and are lost together;",
        "counted singly, there are", count(about$rows)
      )
    },
    if (scenario$protected) {
      sentence(
        count(scenario$protected), "of the {nodes}",
        if (scenario$protected == 1) "is" else "are",
        "protected already, and so never removed"
      )
    },
    own("value", "{node}", "value"), own("cost", "{node}", "cost"),
    own("link_cost", "{link}", "cost")
  )
  if (length(scenario$outcome)) say_outcome(found)
  if (about$components > 1) say_disconnected(found)
  if (length(found$noise)) say(">", escape(found$noise))
}

say_outcome <- function(found) {
  outcome <- found$scenario$outcome
  tell(
    found, paste0("The measure is **", tolower(escape(outcome$title)), "**."),
    with_places(escape(outcome$about)),
    if (!found$scenario$value && grepl("value", outcome$about)) {
      "Here every {node} has a value of 1, so value is a count of {nodes}."
    },
    if (length(outcome$chance)) tell_chance(found, outcome$chance),
    sprintf("Distance is by %s.", column_named(outcome$length)),
    if (length(outcome$sources)) {
      sentence(
        "the", if (length(outcome$sources) > 1) "sources are" else "source is",
        named(outcome$sources, most = 5)
      )
    } else if (length(outcome$chance)) {
      "The first case is one {node}, chosen at random."
    }
  )
}

say_disconnected <- function(found) {
  tell(
    found, "> **The network is disconnected.** It starts in",
    count(found$network$components), "pieces, and the largest holds",
    paste0(of_all(found, found$scenario$piece), "."),
    "If it should be in one piece, some {links} may be missing from the data.",
    "Missing {links} make a network look more fragile than it is, so check the",
    "data before you act on this report.",
    if (length(found$measures$pinning)) {
      "Pinning efficiency ignores pieces with no pin, so it picks no winner."
    }
  )
}

say_finding <- function(found) {
  lead <- found$lead
  loss <- lead$loss
  budget <- if (found$scenario$cost) {
    paste("within a budget of", in_unit(lead$budget, found$units[["cost"]]))
  } else {
    paste("of up to", number_of(floor(lead$budget)))
  }
  if (length(loss$labels) == 0) {
    return(tell(found, sentence(
      "no set", budget, if (lead$optimal) "lowers" else "was found to lower",
      loss$effect$phrase
    )))
  }
  worst <- if (found$scenario$harmful) "best choice" else "worst loss"
  tell(
    found,
    paste0("**", sentence(
      taking_out(found), number_of(length(loss$labels)),
      at_cost(found, loss$cost), lowers(loss$effect)
    ), "**"),
    sentence(
      if (length(loss$labels) == 1) "this is" else "these are",
      named(loss$labels)
    ),
    tell_distance(found, loss$effect),
    if (!lead$searched) {
      "They start the most effective order that was found, and another set may
       do more."
    } else if (lead$optimal) {
      sentence("it is proven to be the", worst, budget)
    } else {
      sentence("it is the", worst, budget, "that the search found")
    }
  )
  say_picture(found)
}

#' A sentence on the distance between those that are still connected, if known
#' @param effect List: one from the findings.
tell_distance <- function(found, effect) {
  distance <- effect$mean_distance
  unit <- found$units[["length"]]
  if (length(distance) && !anyNA(distance)) {
    c(
      sentence(
        "among the {nodes} that are still connected, the mean distance goes",
        "from", in_unit(distance[1], unit), "to", in_unit(distance[2], unit)
      ),
      if (distance[2] < distance[1]) {
        "That is lower only because the pairs that are cut off no longer count."
      }
    )
  }
}

# The picture of the main finding: the network, or a curve if that is too large.
say_picture <- function(found) {
  results <- found$results
  if (found$drawn) {
    tell_drawing(
      found, results$worst %||% results$attack,
      "The network, with the {nodes} of the main finding marked",
      length(found$lead$loss$labels)
    )
  } else {
    tell_figure(
      found, eprank::autoplot(found$attack$curve),
      "What is left as {nodes} are taken out in the most effective order"
    )
  }
}

say_advice <- function(found) {
  protect <- found$lead$protect
  if (length(protect$labels) == 0) {
    return(tell(found, "No {node} stands out at this budget."))
  }
  verb <- if (found$scenario$harmful) "Immunise" else "Protect"
  tell(
    found, sentence(verb, named(protect$labels, most = 20)),
    if (length(protect$effect)) {
      tell_guard(found)
    } else if (found$scenario$harmful) {
      "They were chosen to work together, so each counts on the others."
    } else {
      "That rules out the loss above. It was not checked whether the loss of
       others would then do nearly as much harm."
    }
  )
  if (length(protect$labels) > 20) {
    tell_table(found, list(`{Node}` = protect$labels), text = "{Node}")
  }
  tell(found, tell_overlap(found))
}

# Sentences on what a guard achieves.
tell_guard <- function(found) {
  protect <- found$lead$protect
  before <- found$lead$loss$effect
  c(
    if (!protect$gains) {
      "Even so, the loss of others can do just as much harm, so it takes more
       protection than this to make the worst case better."
    } else if (length(protect$attack) == 0) {
      sentence(
        "no loss within the same limit is then known to lower", before$phrase
      )
    } else {
      c(
        sentence(
          "the worst loss within the same limit then lowers", before$phrase,
          "by", percent(protect$effect$lost), "instead of", percent(before$lost)
        ),
        sentence("it would be the loss of", named(protect$attack))
      )
    },
    if (protect$optimal) {
      "This choice is proven to be the best."
    } else {
      "This comes from a search, so a worse loss may exist."
    }
  )
}

# A sentence on how the other lists differ from the one to act on.
tell_overlap <- function(found) {
  overlap <- found$lead$overlap
  size <- length(found$lead$protect$labels)
  first <- if (size == 1) "first" else paste("among the first", count(size))
  places <- c(
    loss = "in the worst loss above",
    order = paste(first, "in the step-by-step order"),
    ep = paste(first, "in the general ranking")
  )
  counts <- vapply(overlap, function(n) {
    paste(if (n == 0) "none" else count(n), if (n > 1) "are" else "is")
  }, "")
  if (size == 1) counts <- ifelse(overlap == 1, "it is", "it is not")
  c(
    "Act on this list. The others in this report answer other questions, so",
    paste0("they can differ from it: ", if (size > 1) {
      paste0("of these ", number_of(size), ", ")
    }, in_a_row(paste(counts, places[names(overlap)])), ".")
  )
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
