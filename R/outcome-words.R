# The words for a harm, such as an outbreak. Its nodes are immunised and its
# links are cut, to prevent cases, where other outcomes are attacked.

is_harm <- function(scenario) {
  is.list(scenario[["outcome"]]) && outcome_record(scenario$outcome)$harmful
}

#' A list of the words for what is done to a scenario's items, or `NULL` if they
#' are attacked
#' @noRd
harm_words <- function(scenario) {
  if (!is_harm(scenario)) {
    return(NULL)
  }
  cases <- if (length(scenario[["value"]])) "Value infected" else "Cases"
  if (identical(scenario[["of"]], "links")) {
    return(list(
      verb = "cut", doing = "Cutting", done = "Cut", state = "cut",
      none = "no link cut", steps = "Links cut", cases = cases
    ))
  }
  list(
    verb = "immunise", doing = "Immunising", done = "Immunised",
    state = "immune", none = "nobody immune", steps = "Doses", cases = cases
  )
}

#' Sentences on the cases that some doses leave
#' @inheritParams describe_fall
#' @noRd
describe_cases <- function(change, share, scenario) {
  words <- harm_words(scenario)
  se <- change[["se"]]
  cases <- format_known(change$left, se %||% NA, digits = 4)
  if (isTRUE(any(se > 0))) {
    cases <- paste0(cases, c(" (", " (standard error "), format_error(se), ")")
  }
  c(
    sprintf(
      "%s on average: %s with these %s, and %s with %s.", words$cases, cases[2],
      words$state, cases[1], words$none
    ),
    if (!is.na(share)) sprintf("That prevents %.3g%%.", 100 * (1 - share))
  )
}

#' Sentences on the probability behind a set's cases, and on their samples
#' @param set A `critical_set`.
#' @noRd
describe_simulations <- function(set) {
  c(
    describe_probability(set$params),
    if (!set$sampled) {
      "The figures are exact, since few links are in doubt."
    } else {
      sprintf(
        "The figures are from %s that played no part in the choice.",
        counted(set$params$outcome$realizations, "simulation")
      )
    }
  )
}

#' A few words on where an outbreak starts
#' @inheritParams outcome_record
#' @noRd
describe_start <- function(outcome) {
  sources <- outcome[["sources"]]
  if (is.null(sources)) {
    return("from a random start")
  }
  if (!isTRUE(outcome$resolved)) {
    return("from its sources")
  }
  paste("from", counted(length(sources), "source"))
}

#' A sentence on what robustness is under a harm, or `NULL`
#' @param measures List of records, by name.
#' @noRd
describe_harm <- function(scenario, measures) {
  if (is_harm(scenario) && "attack" %in% names(measures)) {
    paste0(
      "Here robustness is the outbreak, as a share of that with ",
      harm_words(scenario)$none, ", averaged over all the steps."
    )
  }
}
