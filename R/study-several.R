# What the two comparisons share: a list of networks, and the settings of each.

#' Check for a list of networks with distinct names
#' @param networks A list.
#' @noRd
check_networks <- function(networks, arg) {
  if (!rlang::is_named(networks) || anyDuplicated(names(networks)) ||
        length(networks) == 0) {
    abort(c(
      "As a list, {.arg {arg}} must hold networks with distinct names.",
      i = "For example, {.code list(spring = g1, autumn = g2)}."
    ), "graph")
  }
  networks
}

#' Run code, and name the network in any error of ours
#' @param name `NULL` or a string.
#' @noRd
in_network <- function(name, code) {
  withCallingHandlers(code, eprank_error = function(error) {
    if (length(name)) {
      error$body <- c(error$body, i = paste0(
        "This is about the network ", encodeString(name, quote = "\""), "."
      ))
      stop(error)
    }
  })
}

#' The adjacency of each network
#' @param networks List of any objects. It has names if the user gave a list.
#' @param methods Any object: the user's argument.
#' @noRd
network_adjacencies <- function(networks, methods, given, arg) {
  adjacencies <- lapply(seq_along(networks), function(at) {
    name <- names(networks)[at]
    own <- user_rankings(methods_for(methods, name, names(networks)))
    label <- paste(c(arg, name), collapse = "$")
    in_network(
      name,
      check_has_nodes(scenario_adjacency(networks[[at]], given, own, label))
    )
  })
  stats::setNames(adjacencies, names(networks))
}

#' The settings of each network
#' @param adjacencies List from `network_adjacencies()`.
#' @param keep Function of the resolved methods: those to use.
#' @inheritParams network_adjacencies
#' @inheritParams new_settings
#' @noRd
network_settings <- function(adjacencies, methods, options, given, measures,
                             keep = identity) {
  all <- names(adjacencies)
  # A fixed ranking fits one network, unless there is one for each.
  if (length(adjacencies) > 1 && !is.character(methods)) {
    shared <- Filter(Negate(rlang::is_bare_list), user_rankings(methods))
    if (length(shared)) resolve_methods(shared)
  }
  settings <- lapply(seq_along(adjacencies), function(at) {
    own <- methods_for(methods, all[at], all)
    parts <- given_for(given, all[at], all)
    in_network(all[at], new_settings(
      adjacencies[[at]], keep(resolve_methods(own, adjacencies[[at]])), options,
      parts, measures
    ))
  })
  stats::setNames(settings, all)
}

#' One network's methods, where some hold a ranking for each network
#' @param name `NULL` or a string: that network's name.
#' @param all `NULL` or a character vector: every network's name.
#' @inheritParams network_adjacencies
#' @noRd
methods_for <- function(methods, name, all) {
  if (is.null(name) || !rlang::is_bare_list(methods)) {
    return(methods)
  }
  listed <- vapply(methods, rlang::is_bare_list, NA)
  methods[listed] <- lapply(methods[listed], function(each) {
    if (!is_for_each(each, all) || any(lengths(each) == 0)) {
      abort(
        "A list of your own rankings needs one for each network, with the names
         {.val {all}}."
      )
    }
    each[[name]]
  })
  methods
}

#' Whether an object is a list with an element for each network
#' @param x Any object.
#' @inheritParams methods_for
#' @noRd
is_for_each <- function(x, all) {
  rlang::is_bare_list(x) && length(x) == length(all) && setequal(names(x), all)
}

#' One network's part of the scenario that was given for several
#' @inheritParams methods_for
#' @noRd
given_for <- function(given, name, all) {
  if (is.null(name)) {
    return(given)
  }
  Map(function(part, arg) {
    if (scenario_parts[[arg]]$for_all(part)) {
      return(part)
    }
    if (!is_for_each(part, all) && !is.null(part)) {
      abort(c(
        "For a list of networks, {.arg {arg}} must be a list with the names
         {.val {all}}, or a function of the graph.",
        i = "Give {.code NULL} for a network that has none."
      ))
    }
    part[[name]]
  }, given, names(given))
}
