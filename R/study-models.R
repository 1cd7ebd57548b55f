#' How rankings fare on model networks
#'
#' Section 2.4 of Qiu et al. (2021): Figure 3 and Tables 4 and 5. Each
#' repetition draws a graph from each model, ranks it by each method, and
#' measures the [robustness()].
#'
#' @inheritParams noise_study
#' @param models A named list of functions. Each takes no arguments and returns
#'   a graph. They run under the study's seed, so they need none of their own.
#'   With `distribute = TRUE` they run in other processes, so write
#'   `igraph::sample_gnm()`, not `sample_gnm()`, and use no global variables.
#' @param outcome `NULL`, or what is at stake, as in [attack_rank()]. Give any
#'   of its options as functions of the graph.
#' @param directed Logical: whether to follow the arcs of the models' graphs.
#' @return A data frame of class `model_study`, like that of
#'   [protection_study()], with a row for each `method` and `model`. It also has
#'   the graphs' mean `clustering` and `assortativity`, as [network_summary()]
#'   defines them.
#' @seealso [sample_holme_kim()], [rewire_assortativity()]
#' @export
#' @examples
#' models <- list(
#'   random = function() igraph::sample_gnm(100, 400),
#'   clustered = function() sample_holme_kim(100, 4, 0.9)
#' )
#' study <- model_study(models, repetitions = 5, seed = 1)
#' study
#' plot(study)
model_study <- function(models,
                        methods = c("ep", "degree", "closeness", "eigenvector"),
                        ..., outcome = NULL, directed = FALSE,
                        measure = "attack", repetitions = 100,
                        realizations = 500, effort = 1, radius = 2,
                        fraction = 0.3, seed = NULL, threads = NULL,
                        distribute = FALSE) {
  options <- given_options(...)
  models <- check_models(models)
  if (!is.null(outcome)) outcome <- as_outcome(outcome)
  settings <- new_settings(
    NULL, resolve_methods(methods), options, list(directed = directed),
    check_measure(measure)
  )
  settings[c("models", "given")] <- list(models, given_parts())
  plan <- study_plan(repetitions, seed, threads, distribute)
  results <- repeat_study(draw_models_once, settings, plan, "Model study")
  features <- Reduce(`+`, lapply(results, `[[`, "features")) / length(results)
  levels <- data.frame(model = names(models), features, row.names = NULL)
  values <- lapply(results, `[[`, "summaries")
  new_study("model_study", levels, values, settings, plan)
}

# Check for a list of functions with distinct names.
check_models <- function(models) {
  check_given(models)
  if (!rlang::is_bare_list(models) || !rlang::is_named(models) ||
        anyDuplicated(names(models)) || !all(vapply(models, is.function, NA))) {
    abort(c(
      "{.arg models} must be a list of functions with distinct names, not
       {describe(models)}.",
      i = "For example,
           {.code list(random = function() igraph::sample_gnm(100, 300))}."
    ))
  }
  models
}

# One repetition, where the settings have the `models` and the `given` parts.
draw_models_once <- function(settings, seed, threads) {
  seeds <- derive_seeds(seed, 2)
  results <- Map(function(model, label) {
    adjacency <- check_has_nodes(scenario_adjacency(
      with_seed(seeds[2], model()), settings$given,
      arg = paste0("models$", label)
    ))
    settings <- new_settings(
      adjacency, settings$methods, settings$options, settings$given,
      names(settings$measures)
    )
    rankings <- rank_by_methods(settings, seeds[1], threads)
    features <- network_summary(two_way(adjacency))
    features <- features[c("clustering", "assortativity")]
    list(
      summarise_each(rankings, settings, seeds[1], threads), unlist(features)
    )
  }, settings$models, names(settings$models))
  list(
    summaries = do.call(rbind, lapply(results, `[[`, 1)),
    features = do.call(rbind, lapply(results, `[[`, 2))
  )
}
