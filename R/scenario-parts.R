# The parts of a scenario. A new part is one record here.

#' A part of a scenario
#' @param resolve Function of what a user gave, the adjacency and the earlier
#'   parts.
#' @param describe Function of the part and the scenario that gives a few words.
#' @param none Its value where there is none.
#' @param move Function of the part and of the new indices of the `items` and
#'   the `nodes`.
#' @param fit Function of the part and an adjacency whose links may be others.
#' @param store,fetch Functions of the part's name and either the part, to give
#'   its entries in a result's `params`, or that result, to give it back.
#' @param removal Logical: whether it is about removal. Every ranking keeps such
#'   a part; another is resolved only for a method or measure that takes it.
#' @param default Function of the adjacency, for a part that cannot be none.
#' @param disagree `NULL`, or the error for rankings that disagree on it.
#' @param for_all Function of what a user gave: whether it suits any network.
#' @param by_link Function of the part and the scenario: whether it has an
#'   amount for each link, and so may be what the graph's weights are used for.
#' @noRd
new_part <- function(resolve, describe, none = NULL,
                     move = function(x, items, nodes) x,
                     fit = function(x, adjacency) x,
                     store = function(name, x) stats::setNames(list(x), name),
                     fetch = function(name, result) result$params[[name]],
                     removal = TRUE, default = function(adjacency) none,
                     disagree = NULL,
                     for_all = function(x) is.function(x) || is.character(x),
                     by_link = function(x, scenario) FALSE) {
  as.list(environment())
}

scenario_parts <- list(
  of = new_part(
    function(x, adjacency, scenario) check_choice(x, c("nodes", "links"), "of"),
    describe = function(x, scenario) {
      paste("links", harm_words(scenario)$state %||% "attacked")
    },
    none = "nodes"
  ),
  directed = new_part(
    function(x, adjacency, scenario) check_flag(x, "directed"),
    describe = function(x, scenario) "directed", none = FALSE,
    default = function(adjacency) has_direction(adjacency),
    for_all = function(x) TRUE
  ),
  protected = new_part(
    function(x, adjacency, scenario) {
      resolve_set(x, items_of(adjacency, scenario$of), "protected")
    },
    describe = function(x, scenario) {
      verb <- harm_words(scenario)$verb
      kept <- if (length(verb)) paste("that one cannot", verb) else "protected"
      paste(format_count(length(x)), kept)
    },
    none = integer(), move = function(x, items, nodes) sort(items[x])
  ),
  cost = new_part(
    function(x, adjacency, scenario) {
      resolve_amounts(x, adjacency, scenario$of, "cost", zero = FALSE)
    },
    describe = function(x, scenario) "with costs",
    move = function(x, items, nodes) x[order(items)],
    by_link = function(x, scenario) scenario$of == "links"
  ),
  value = new_part(
    function(x, adjacency, scenario) {
      resolve_amounts(x, adjacency, "nodes", "value", zero = TRUE)
    },
    describe = function(x, scenario) "with values",
    move = function(x, items, nodes) x[order(nodes)]
  ),
  outcome = new_part(
    function(x, adjacency, scenario) resolve_outcome(x, adjacency),
    describe = function(x, scenario) {
      paste("outcome =", describe_outcome(x, scenario))
    },
    move = function(x, items, nodes) move_outcome(x, nodes),
    fit = function(x, adjacency) fit_outcome(x, adjacency),
    for_all = Negate(rlang::is_bare_list),
    by_link = function(x, scenario) {
      is.list(x) && (x$name == "function" || goes_by_link(x))
    }
  ),
  probability = new_part(
    function(x, adjacency, scenario) resolve_probability(x, adjacency),
    describe = function(x, scenario) describe_probability(x), removal = FALSE,
    move = function(x, items, nodes) move_probability(x, nodes),
    fit = function(x, adjacency) fit_probability(x, adjacency),
    store = function(name, x) x[names(x)],
    fetch = function(name, result) kept_probability(result$params),
    default = function(adjacency) default_probability(adjacency),
    disagree = "The rankings were made with different probabilities. Give the
      {.arg probability} to compare them at.",
    for_all = Negate(rlang::is_bare_list),
    by_link = function(x, scenario) length(x$probability) > 1
  )
)

removal_parts <- names(Filter(function(part) part$removal, scenario_parts))
