# The report's sections. Each answers one question with words, tables and
# figures, and works out no number. Users' drafts source this file, so its
# functions keep their names and arguments.

say_failures <- function(found) {
  harmful <- found$scenario$harmful
  say("##", if (harmful) "The best single step" else "The worst single failure")
  tell(
    found, tell_failure(found, "node"),
    if ("links" %in% found$sections) tell_failure(found, "link")
  )
}

#' A sentence on the worst single failure
#' @param item String: "node" or "link".
tell_failure <- function(found, item) {
  worst <- found$failures[[paste0(item, "s")]]
  kind <- c(
    if (item == "node" && found$scenario$protected) "unprotected", noun(1, item)
  )
  if (is.null(worst)) {
    plain <- is.null(found$scenario$outcome) && !found$scenario$directed
    return(sentence(
      taking_out(found, item), "any one", kind,
      if (plain) "leaves the others as connected as they were",
      if (!plain) "makes no difference"
    ))
  }
  if (isTRUE(worst$unknown)) {
    return(sentence("the effect of each", kind, "alone was not measured"))
  }
  c(
    sentence(
      "the single most important", kind, "is", quoted(worst$label),
      if (isTRUE(worst$parallel > 1)) {
        sprintf("(%s parallel or repeated ones)", count(worst$parallel))
      }
    ),
    sentence(
      taking_out(found, item), "only that", noun(1, item),
      if (length(worst$effect)) lowers(worst$effect) else cuts_off(found, worst)
    )
  )
}

#' What a failure cuts off, in words
#' @param worst List: one of the findings' `failures`.
cuts_off <- function(found, worst) {
  unit <- found$units[["value"]]
  c("cuts", if (!found$scenario$value) {
    number_of(worst$cuts_off)
  } else if (length(unit)) {
    share <- of_all(found, worst$share)
    sprintf("%s (%s)", in_unit(worst$cuts_off, unit), share)
  } else {
    of_all(found, worst$share)
  }, "off from the rest")
}

say_critical <- function(found) {
  set <- found$critical
  tell(found, "## The {nodes} of the main finding")
  tell(
    found, "They act together, and are listed in no order.",
    if (found$scenario$largest) {
      sentence(
        "without them, the network is in", counted(set$pieces, "piece"),
        ", and the largest holds", of_all(found, set$share)
      )
    },
    if (set$sets > 1) {
      c(
        "There are", if (!set$optimal) "at least", count(set$sets), "sets that",
        "have the same effect. The last column says how many of them hold each",
        "{node}: below 100%, another {node} can take its place."
      )
    }
  )
  members <- set$members
  columns <- list(`{Node}` = members$label, `{Links}` = count(members$links))
  columns[[with_unit("Cost", found$units[["cost"]])]] <- amount(members$cost)
  columns$`Share of those sets` <- if (set$sets > 1) percent(members$chosen)
  tell_table(found, columns, text = "{Node}")
}

#' A sentence on what halves the outcome
#' @param item String: "node" or "link".
tell_halving <- function(found, item) {
  team <- found$halving[[paste0(item, "s")]]
  stake <- found$attack$stake$phrase
  if (is.null(team)) {
    return(sentence(
      taking_out(found, item), noun(2, item), "cannot halve", stake
    ))
  }
  from_order <- is.null(team$optimal)
  c(
    sentence(
      taking_out(found, item), number_of(team$count, item),
      if (from_order) "from the top of the table below",
      at_cost(found, team$cost, item), "is enough to halve", stake
    ),
    sentence("in fact that", lowers(replace(team$effect, "phrase", "it"))),
    if (item == "node" && !from_order) {
      c(
        sentence("one such set is", named(team$labels)),
        "It was chosen for this goal alone, so it can differ from the table."
      )
    }
  )
}

say_attack <- function(found) {
  steps <- found$attack$steps
  harmful <- found$scenario$harmful
  largest <- found$scenario$largest
  by_chance <- found$halving_at_random
  say(if (harmful) "## An order of priority" else "## What breaks it fastest")
  tell(found, tell_halving(found, "node"), if (!is.na(by_chance)) {
    sentence("chosen at random, it takes about", number_of(round(by_chance)))
  })
  tell(
    found, "The table gives the best step-by-step order that was found: the",
    "one that keeps", found$attack$stake$phrase, "lowest on average, over all",
    "of its steps. So its first few steps can do less than the main finding,",
    "which is chosen for one budget. Each {node} in it matters once those",
    "above it are out, and another order may do as well.",
    if (!largest) "What is left is a share of the intact network's figure.",
    sentence("it was found by", tolower(escape(found$attack$method)))
  )
  left <- if (largest) "Largest piece left" else "Left"
  columns <- list(Step = steps$step, `{Node}` = steps$label)
  unit <- found$units[["cost"]]
  columns[[with_unit("Cost so far", unit)]] <- amount(steps$cost)
  columns[[left]] <- percent(steps$share)
  tell_table(found, columns, text = "{Node}")
  say_targets(found)
}

say_targets <- function(found) {
  met <- found$attack$targets
  if_met <- function(text, otherwise = "") {
    if (length(text)) replace(text, is.na(met$count), otherwise)
  }
  goal <- percent(met$target)
  heading <- "To leave at most"
  if (found$scenario$largest) {
    goal <- worded(found, of_all(found, met$target), identity)
    heading <- "To leave no piece above"
  }
  columns <- list(sub(".0%", "%", goal, fixed = TRUE))
  names(columns) <- heading
  columns$`{Nodes} needed` <- if_met(count(met$count), "out of reach")
  columns[[with_unit("Cost", found$units[["cost"]])]] <-
    if_met(amount(met[["cost"]]))
  say(
    "This is how far down that order one has to go. A set that is chosen for",
    "one of these goals alone may be smaller."
  )
  tell_table(found, columns, text = heading)
}

say_links <- function(found) {
  halving <- found$scenario$largest
  team <- if (halving) found$halving$links else found$critical_links
  tell(found, "## Vital {links}")
  if (length(team$labels) == 0) {
    return(tell(found, if (halving) {
      tell_halving(found, "link")
    } else {
      "No small set of {links} was found to make a difference."
    }))
  }
  listed <- team$members
  tell(
    found,
    if (halving) {
      tell_halving(found, "link")
    } else {
      sentence(
        "cutting", number_of(team$count, "link"),
        at_cost(found, team$cost, "link"), lowers(team$effect)
      )
    },
    if (length(team$rows)) {
      sentence(
        "they stand for", count(team$rows), "parallel or repeated ones"
      )
    },
    if (team$optimal) "No other set does better." else
      "It is the best such set that the search found.",
    if (team$count > 1) "The effect is that of cutting them all.",
    if (nrow(listed) < team$count) {
      sentence("the table has the first", count(nrow(listed)))
    }
  )
  columns <- list(
    From = listed$from, To = listed$to, Name = listed[["name"]],
    `In parallel` = listed[["parallel"]]
  )
  unit <- found$units[["link_cost"]]
  columns[[with_unit("Cost", unit)]] <- amount(listed$cost)
  columns$`In equally good sets` <- if (team$sets > 1) percent(listed$chosen)
  tell_table(found, columns, text = c("From", "To", "Name"))
  if (found$drawn) {
    results <- found$results
    tell_drawing(
      found, results$halves$links %||% results$worst_links,
      "The network, with the vital {links} marked"
    )
  }
}

say_vital <- function(found) {
  top <- found$vital
  tell(found, "## A general ranking of the {nodes}")
  tell(
    found, "This ranking, by explosive percolation, goes by each {node}'s",
    "position in the whole network. A higher score marks one that more often",
    "joins large parts together. It takes no account of budgets, costs,",
    "distances, sources or direction, so it can differ from the lists above.",
    "Each score is the mean of", count(found$realizations), "random runs, so",
    "it has a standard error.",
    "The likely ranks are those that the {node} could take if",
    "every score moved by up to two standard errors. They do not allow for",
    "errors in the data."
  )
  decimals <- if (found$network$nodes > 2000) 1 else 2
  ranks <- paste(count(top$best), "to", count(top$worst))
  tell_table(found, text = "{Node}", list(
    Rank = top$rank, `{Node}` = top$label, Score = fixed(top$score, decimals),
    `Std. error` = fixed(top$se, decimals),
    `Likely ranks` = ifelse(top$best == top$worst, count(top$best), ranks),
    `{Links}` = count(top$links)
  ))
  say_download(found$table, "Save the full ranking as CSV")
}

say_spreading <- function(found) {
  spread <- found$spreading
  say("## Spreading")
  tell(
    found, "An outbreak that starts at one random {node} reaches",
    fixed(spread$unchecked, 1), "{nodes} on average. Outbreaks are largest",
    "when they start at", paste0(named(spread$nodes$spreader[1]), ":"),
    "they then reach", fixed(spread$furthest, 1), "on average. With",
    counted(spread$team, "dose"), "given as in the last column below, the mean",
    "from a random start falls to", paste0(fixed(spread$shielded, 1), ".")
  )
  tell(
    found, tell_chance(found, spread$chance),
    "Protection, costs and values play no part here. The best spreaders each",
    "reach many {nodes} by themselves. The best seeds are the starting points",
    "that together spread it furthest, as a campaign would want. Those to",
    "immunise are a set, in no order."
  )
  say_table(text = c("Best spreaders", "Best seeds", "To immunise"), list(
    Number = seq_len(spread$team), `Best spreaders` = spread$nodes$spreader,
    `Best seeds` = spread$nodes$seed, `To immunise` = spread$nodes$immune
  ))
}
