# The report's end: the network, the method, and the contest of rankings.
# Nothing here works out a number. Users' drafts source this file, so its
# functions keep their names and arguments.

say_network <- function(found) {
  about <- found$network
  facts <- c(
    `{Nodes}` = count(about$nodes), `{Links}` = count(about$links),
    `Mean {links} per {node}` = fixed(about$mean_degree, 2),
    `Most {links} at one {node}` = count(about$max_degree),
    Clustering = fixed(about$clustering, 3),
    Assortativity = fixed(about$assortativity, 3),
    Pieces = count(about$components),
    `{Nodes} in the largest` = count(about$largest_component)
  )
  measures <- worded(found, names(facts), identity)
  say_table(list(Measure = measures, Value = facts), text = "Measure")
  tell(
    found,
    if (found$scenario$directed) "This table treats every {link} as two-way.",
    "Clustering is how often two neighbours of one {node} are linked.",
    "Assortativity is above 0 if {nodes} with many {links} tend to be linked",
    "to each other."
  )
  say_list(escape(found$notes))
}

say_method <- function(found) {
  scenario <- found$scenario
  tell(
    found,
    if (scenario$directed) {
      c("A piece is a set of {nodes} that can all reach each other along the",
        "{links}' directions: a strongly connected component. A pair is",
        "connected if its first {node} can reach its second.")
    } else {
      c("A piece is a set of {nodes} that can still reach each other. Every",
        "{link} is taken as two-way.")
    },
    if (is.null(scenario$outcome)) {
      "Only connection counts, however long the way or small its capacity."
    } else {
      "Capacities play no part."
    },
    if (!scenario$harmful) {
      "A search shows that the network is at least this fragile. It cannot show
       that the network is safe."
    }
  )
}

say_contest <- function(found) {
  say("## Appendix: the rankings compared")
  own_nouns <- found$words$node != "node" || found$words$link != "link"
  tell(
    found, "This part is for readers who want to know how the usual rankings",
    "do on this network.",
    if (own_nouns) "It calls the {nodes} nodes, and the {links} links."
  )
  say_results(found)
  for (measure in found$measures) say_measure(found, measure)
  say("### The methods")
  used <- found$methods[found$methods$method != "random", ]
  say_list(sprintf("**%s.** %s", escape(used$title), escape(used$about)))
  say("Nodes with equal scores keep their order in the data.")
}

#' @param measure List: one of the findings' `measures`.
say_measure <- function(found, measure) {
  attack <- measure$name == "attack"
  say("###", escape(measure$title))
  tell(
    found, escape(measure$about),
    if (attack && found$scenario$cost) "Here each removal weighs by its cost.",
    if (attack && found$scenario$value) "Each node counts by its value.",
    if (!attack && found$scenario$protected) {
      "Its own search may take any node; the others put protected ones last."
    },
    capital(measure$better), "is better. The grey band comes from",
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
    sentence(
      "of these rankings,", escape(tolower(measure$winner)), "has the",
      sub("er$", "est", measure$better), escape(measure$symbol)
    ),
    if (length(measure$starts)) {
      sentence("it starts with", quoted(measure$starts))
    }
  )
}

say_results <- function(found) {
  methods <- found$methods
  two_way <- found$scenario$directed & !methods$arcs
  columns <- list(
    Ranking = paste0(methods$title, ifelse(two_way, " (two-way)", ""))
  )
  for (measure in found$measures) {
    heading <- paste0(measure$title, ", ", measure$symbol)
    columns[[heading]] <- figure(measure$values[methods$method])
    if (length(measure$handicaps)) {
      columns[[capital(measure$handicap)]] <-
        percent(measure$handicaps[methods$method])
    }
  }
  say_table(columns, text = "Ranking")
}
