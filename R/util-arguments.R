# Answers to an argument that a function does not have.

# Names that other packages use, by the argument of ours that they stand for.
argument_synonyms <- list(
  budget = c("k", "n", "size", "doses", "attacks"),
  guards = c("k", "n", "size", "protect"),
  n = c("k", "top", "size", "seeds"),
  directed = c("mode", "direction", "undirected"),
  probability = c("p", "prob", "beta", "transmissibility"),
  protected = c("protect", "exclude", "keep", "immune", "guards"),
  of = c("type", "edges", "links", "what"),
  outcome = c("measure", "metric", "objective", "fun"),
  value = c("population", "load", "demand", "size"),
  method = c("methods", "attack", "strategy", "centrality"),
  groups = c("group", "by", "condition"),
  null = c("nulls", "rewire", "surrogates"),
  repetitions = c("reps", "runs", "iterations", "nsim", "N"),
  realizations = c("reps", "runs", "iterations", "nsim", "realisations"),
  threads = c("cores", "ncores", "mc.cores", "n_jobs", "parallel"),
  attributes = c("weights", "weighted"),
  labels = c("label", "names", "vertex.label"),
  file = c("path", "output", "output_file")
)

# What a weight may mean, by the argument that takes it.
weight_meanings <- c(
  cost = "{.arg cost}, for what a node or link takes to remove",
  value = "{.arg value}, for what a node is worth",
  probability = "{.arg probability}, for the chance of passing something on",
  length = "{.arg length}, for a link's distance or travel time",
  weight = "{.arg weight}, for the strength of a link",
  outcome = "{.code outcome = outcome(\"efficiency\", length = )}, for a link's
    distance or travel time"
)

#' What a user probably meant by an unknown argument, as cli bullets
#' @param name String.
#' @param known Character vector: the function's own arguments.
#' @noRd
argument_hint <- function(name, known) {
  alike <- Filter(function(others) name %in% others, argument_synonyms)
  meant <- c(intersect(names(alike), known), misspelt_as(name, known))
  meanings <- weight_meanings[names(weight_meanings) %in% known]
  if (grepl("weight", name) && length(meanings) && !"attributes" %in% known) {
    c(
      i = "A weight counts only where you say what it means. Give it as:",
      rlang::set_names(meanings, "*")
    )
  } else if (name %in% names(outcome_options) && "outcome" %in% known) {
    c(i = paste0(
      "It belongs to the outcome: {.code outcome = outcome(name, ", name,
      " = )}. See {.fn outcome}."
    ))
  } else if (length(meant)) {
    c(i = paste0("Did you mean {.arg ", meant[1], "}?"))
  }
}

#' Those of some words that differ from one by at most a letter in four
#' @inheritParams argument_hint
#' @noRd
misspelt_as <- function(name, known) {
  if (validEnc(name)) known[utils::adist(name, known) <= nchar(name) %/% 4]
}
