# The tables of records. Each method and each measure adds its own record, from
# its own file, and comparisons, studies, plots and the report read them here.
# R loads files in alphabetical order, so this one's name puts it first.

records <- new.env(parent = emptyenv())

#' Add a ranking method
#' @param name,title Strings: what users type, and what they are shown.
#' @param about String: a sentence in plain words, for the help and the report.
#' @param fun Function of an adjacency, and of those it names among its options,
#'   the parts of the scenario or the whole `scenario`, `seed`, `threads` and
#'   `progress`. One that seldom draws takes `any_seed`, which may be `NULL`, in
#'   place of `seed`. It returns a
#'   `node_ranking`, a score for each node, or a list of some of `score`,
#'   `se`, `order`, `params` and the `total` that scores are shares of. Only one
#'   that names `of` is used for links.
#' @param colour,linetype,shape Its look in every plot, as ggplot2 takes them.
#'   The colours in use are from the colour-blind-safe palettes of Okabe and Ito
#'   and of Paul Tol. No palette keeps so many apart for every reader, so lines
#'   and points differ in pattern too.
#' @param options Named list of functions. Each checks one option, and has that
#'   option with its default as its only argument. Two attributes are optional:
#'   `settle`, a function of the option, the adjacency and the user's rankings
#'   that gives what it is for that network; and `describe`, a function of that
#'   which gives a sentence for a comparison's readers.
#' @param affordable Function of a `network_size()`: whether the method takes no
#'   more than about a minute at that size.
#' @param seconds Function of a `network_size()` and the scenario: a rough time,
#'   for a method that can be slow. The constants were timed on random graphs.
#' @param centrality Logical: whether `centrality_rank()` offers it.
#' @param reported Logical: whether the report includes it.
#' @param removes Logical: whether its top nodes are meant to be taken out, so
#'   that a drawing shows the pieces that they leave.
#' @param weighted Logical: whether it needs a weight or length for each link.
#' @param arcs Logical: whether `fun` can follow the arcs of a directed
#'   adjacency. If not, a comparison gives it the two-way network.
#' @param instead `NULL`, or a cli template: what to use with direction.
#' @param adaptive Logical: whether it ranks again after each removal, so that
#'   the way that one tie falls changes the later scores.
#' @noRd
add_method <- function(name, title, about, fun, colour, linetype = "solid",
                       shape = 16, options = list(),
                       affordable = function(size) TRUE,
                       seconds = function(size, scenario) 0, centrality = FALSE,
                       reported = TRUE, removes = TRUE, weighted = FALSE,
                       arcs = FALSE, instead = NULL, adaptive = FALSE) {
  records$method[[name]] <- as.list(environment())
}

#' Add a measure of rankings
#' @param name,title,symbol Strings: what users type, and what they are shown.
#' @param about String: a paragraph in plain words, for the help and the report.
#' @param fun Function of an adjacency and a complete `node_ranking`, and of
#'   what it names, as for a method. It returns a list of a `summary`, a named
#'   list of numbers that starts with `column`, and any `curve`.
#' @param column,value Strings: the names of that number and of the curve's
#'   values in tables. A measure with no curve has no `value`.
#' @param under Function of the scenario: a list of the fields that it changes.
#' @param across String: the column that the curve is drawn against.
#' @param zoom Function of a curve's values: the row after which little happens.
#' @param axes Two strings: the titles of the curve's axes.
#' @param better String: `"lower"` or `"higher"`.
#' @param logarithmic Logical: whether the curve is drawn on a log scale.
#' @param by_default Function of the settings: whether a comparison takes this
#'   measure unasked.
#' @param sets Logical: whether its curve can measure a `critical_set`.
#' @param handicap `NULL`, or a list for a measure that can flatter a ranking:
#'   the summary's `column` that holds the share by which it does, a `label` for
#'   that share, the `caveat` to show in place of a winner, and a `brief` one.
#' @inheritParams add_method
#' @noRd
add_measure <- function(name, title, symbol, about, fun, column, value = NULL,
                        axes = NULL, better, logarithmic = FALSE,
                        across = "fraction", zoom = length, options = list(),
                        affordable = function(size) TRUE,
                        by_default = function(settings) FALSE, handicap = NULL,
                        reported = TRUE, under = function(scenario) list(),
                        sets = FALSE, arcs = FALSE, instead = NULL) {
  records$measure[[name]] <- as.list(environment())
}

#' Add an outcome
#'
#' Its functions take an adjacency and a scenario, and then by name those that
#' they list of the arguments below, `seed`, `threads` and `progress`. Only
#' `evaluate` is needed: general code serves whatever else is left out.
#' @param name,title,about Strings, as for a method. The title names what is
#'   left, as on an axis.
#' @param evaluate Function of `sets`, a list of integer vectors of items: the
#'   outcome that is left without each.
#' @param phrase One or two strings: what is left, within a report's sentence,
#'   without values and with them. `{nodes}` stands for the user's own word.
#' @param counts `NULL`, or `"nodes"` or `"pairs"`: what it adds up, by value if
#'   there are values. That tells its unit.
#' @param needs,options Character vectors: the arguments of `outcome()` that it
#'   must have, and those that it may have.
#' @param defaults Named list of functions of the adjacency: each gives one of
#'   those arguments, resolved, for a user who has left it out.
#' @param check Function of the resolved outcome and the adjacency, which stops
#'   if they do not suit each other, and says what the user may have overlooked.
#' @param curve Function of an `order`, which may be partial and may hold
#'   protected items: a list of what is `left` at first and after each step, and
#'   of any further columns, such as `se`.
#' @param columns Character vector: the titles of further columns, by name.
#' @param damage Function: a list of each item's `score`. A sampled outcome adds
#'   their `se`, the `intact` outcome on the same samples, and its `params`.
#' @param order,set Functions of `starts` (plain orders of the free items),
#'   `effort` and for a set the `budget`: all the free items in an order with a
#'   low R, or those of a set that leaves little.
#' @param cheapest Function of the same and a `limit`: a cheap set that leaves
#'   at most that, or `NULL` if there is none.
#' @param measures_starts Logical: whether `order` is never worse than its
#'   starts, so that they need not be measured again.
#' @param starts Function of `effort`: a list of further orders to start from.
#' @param total Function: what shares are of, if not the intact outcome.
#' @param lost Function of `gone`, some items: whether each node no longer
#'   counts without them. A drawing then shows that in place of the pieces.
#' @param work Function of a `network_size()` and the scenario: the basic steps
#'   of one evaluation.
#' @param falls Logical: whether no removal can raise it.
#' @param harmful Logical: whether it is a harm, such as an outbreak, which a
#'   defender lowers and an attacker would raise.
#' @param sampled Function: whether it is an estimate from samples. Its own
#'   search is then the only one, and no answer is called optimal. A scenario
#'   with a `search_seed` must get other samples than one without.
#' @param spares Character vector: the options whose nodes cannot be removed.
#' @param timed Logical: whether only a trial can tell how slow it is.
#' @param measure `NULL` or a string: the `measure` of `critical_set()` that it
#'   is.
#' @param variant_of `NULL` or a string: the outcome that it stands in for when
#'   the options that it `needs` are given.
#' @param offered Logical: whether users can name it.
#' @param arcs List of the fields that differ with direction; or `NULL` if
#'   direction has no meaning for it.
#' @noRd
add_outcome <- function(name, title, about, evaluate, phrase = tolower(title),
                        counts = NULL, needs = character(),
                        options = character(), defaults = list(),
                        check = function(outcome, adjacency) NULL, curve = NULL,
                        damage = NULL, order = NULL, set = NULL, starts = NULL,
                        cheapest = NULL, measures_starts = FALSE,
                        total = NULL, lost = NULL, columns = character(),
                        work = function(size, scenario) 20 * size$entries,
                        falls = TRUE, timed = FALSE, measure = NULL,
                        variant_of = NULL, offered = is.null(variant_of),
                        sampled = function(adjacency, scenario) FALSE,
                        spares = character(), harmful = FALSE, arcs = NULL) {
  records$outcome[[name]] <- as.list(environment())
}

#' One field of each of some records, named by record
#' @param field String.
#' @param type A vector of length 1, of the field's type.
#' @param table List of records.
#' @noRd
record_field <- function(table, field, type = "") {
  vapply(table, `[[`, type, field)
}

#' Whether a record's function takes each of some arguments
#' @param arguments Character vector.
#' @noRd
takes <- function(record, arguments) {
  own <- names(formals(record$fun))
  own <- c(own, if ("scenario" %in% own) removal_parts)
  arguments %in% c(setdiff(own, "directed"), if (record$arcs) "directed")
}

# A measure's record, as it is under a scenario.
measure_under <- function(measure, scenario) {
  utils::modifyList(measure, measure$under(scenario))
}

has_curve <- function(measure) !is.null(measure[["value"]])

# Refuse a method or measure of nodes alone where links are ranked.
check_applies <- function(record, scenario) {
  if (scenario$of == "links" && !takes(record, "of")) {
    abort(c(
      "{.val {record$name}} has no meaning for links.",
      i = "See the column {.field links} of {.fn ranking_methods} and
           {.fn ranking_measures}."
    ))
  }
}

#' Call a record's function, with those of the values that it takes
#' @param inputs List: its first arguments.
#' @param values Named list: options, `seed` and `threads`.
#' @noRd
call_record <- function(record, inputs, values, scenario) {
  check_applies(record, scenario)
  # An exported function would check its arguments again.
  parts <- scenario
  if (takes(record, "graph")) parts <- scenario_arguments(scenario)
  values <- c(
    values, parts,
    list(scenario = scenario, progress = progress_bar(record$title)),
    list(any_seed = values[["seed"]])
  )
  wanted <- names(values) %in% names(formals(record$fun))
  call_lean(record$fun, c(inputs, values[wanted]))
}

#' `do.call()`, with a call that holds no values, so that a traceback does not
#' print a whole graph
#' @param fun Function.
#' @param values List.
#' @noRd
call_lean <- function(fun, values) {
  arguments <- lapply(seq_along(values), function(at) bquote(values[[.(at)]]))
  do.call(fun, stats::setNames(arguments, names(values)))
}

#' The checks of some records' options, by name
#' @param table List of records.
#' @noRd
option_checks <- function(table = c(records$method, records$measure)) {
  checks <- do.call(c, unname(lapply(table, `[[`, "options")))
  checks[!duplicated(names(checks))]
}

#' The calling function's options of methods and measures, checked
#'
#' They are those among its arguments, and any others in its dots.
#' @param ... The caller's dots, of any type.
#' @param .table List of the records whose options its dots may hold.
#' @noRd
given_options <- function(..., .table = c(records$method, records$measure)) {
  checks <- option_checks()
  arguments <- names(formals(sys.function(sys.parent())))
  dots <- rlang::names2(as.list(substitute(list(...)))[-1])
  check_names(dots, union(arguments, unlist(lapply(.table, option_names))))
  options <- c(mget(intersect(arguments, names(checks)), parent.frame()),
               list(...)[dots %in% names(checks)])
  Map(function(value, check) check(value), options, checks[names(options)])
}

# What a user can set for a record alone: its options, and any part of the
# scenario that is not about removal.
option_names <- function(record) {
  others <- setdiff(names(scenario_parts), removal_parts)
  c(others[takes(record, others)], names(record$options))
}

#' Options, with the default of any other that some records have
#' @param options Named list.
#' @param table List of records.
#' @noRd
with_defaults <- function(options, table) {
  checks <- option_checks(table)
  unset <- setdiff(names(checks), names(options))
  c(options, lapply(checks[unset], function(check) check()))
}

#' Options, with those that depend on the network settled for one
#' @param rankings List: those that the user gave.
#' @inheritParams with_defaults
#' @noRd
settle_options <- function(options, table, adjacency, rankings) {
  settlers <- Filter(length, lapply(option_checks(table), attr, "settle"))
  for (name in if (length(adjacency)) names(settlers)) {
    options[[name]] <- settlers[[name]](options[[name]], adjacency, rankings)
  }
  options
}

#' Sentences on the probability and the settled options of some records
#' @param params Named list: those of a comparison.
#' @inheritParams with_defaults
#' @noRd
describe_options <- function(params, table) {
  writers <- Filter(length, lapply(option_checks(table), attr, "describe"))
  c(
    if (any(vapply(table, takes, NA, "probability"), is_harm(params))) {
      describe_probability(params)
    },
    unlist(Map(function(f, x) f(x), writers, params[names(writers)]))
  )
}

# What the cost of a method or measure depends on: the `nodes` and `links`, the
# `entries` of the adjacency, and the sum of the `squared_degrees`.
network_size <- function(adjacency) {
  list(
    nodes = as.double(adjacency$nodes), links = as.double(adjacency$links),
    entries = adjacency$nodes + 2 * adjacency$links,
    squared_degrees = sum(node_degrees(adjacency)^2)
  )
}

#' Add a file format
#' @param name,title Strings: what users type, and what they are shown.
#' @param read Function of a source that returns its tables; or `NULL` for a
#'   format that is only recognised.
#' @param options Character vector: the arguments of `read_network()` that bear
#'   on it, besides those that bear on all.
#' @param opening Character vector of patterns for how its files start, once
#'   blank lines and comments are passed.
#' @param recognise Function of a source and its first lines, for a format that
#'   no such pattern tells.
#' @param extensions Character vector: those that stand for it, if nothing in
#'   the file says otherwise.
#' @param convert String, a cli template: what to do with a file that is only
#'   recognised.
#' @noRd
add_format <- function(name, title, read = NULL, options = character(),
                       opening = character(),
                       recognise = function(source, lines) FALSE,
                       extensions = character(), convert = NULL) {
  records$format[[name]] <- as.list(environment())
}
