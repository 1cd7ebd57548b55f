#' `lapply()` with a progress bar, here or on the workers of `future::plan()`
#' @param jobs List or vector.
#' @param fun Function of a job and a thread count. Its environment travels
#'   once to each worker, so it should hold only what the jobs need.
#' @param distribute Logical.
#' @param threads `NULL` or a whole number: threads for each job.
#' @param label String: the progress bar's label.
#' @noRd
map_jobs <- function(jobs, fun, distribute, threads, label) {
  results <- vector("list", length(jobs))
  names(results) <- names(jobs)
  if (check_flag(distribute)) {
    run_on_workers(
      length(jobs), job_batch(jobs, fun), threads, label,
      collect = function(part, batch) {
        results[dealt_jobs(length(jobs), batch$first, batch$count)] <<- part
      }
    )
    return(results)
  }
  threads <- resolve_threads(threads)
  progress <- progress_bar(label)
  # One bar for the whole, rather than one for each job.
  rlang::local_options(
    eprank.progress = length(jobs) == 1 && !is.null(progress)
  )
  for (at in seq_along(jobs)) {
    results[at] <- list(fun(jobs[[at]], threads))
    advance(progress, at / length(jobs))
  }
  results
}

#' The jobs that a batch stands for
#'
#' Neighbouring jobs tend to cost alike, so a batch is spread over the list by
#' the golden ratio rather than taken as one stretch of it.
#' @param total,first,count Whole numbers.
#' @noRd
dealt_jobs <- function(total, first, count) {
  order((seq_len(total) * 0.6180339887) %% 1)[seq(first, length.out = count)]
}

#' A worker's function for a batch of the jobs
#' @inheritParams map_jobs
#' @noRd
job_batch <- function(jobs, fun) {
  force(jobs)
  force(fun)
  function(first, count, threads) {
    lapply(jobs[dealt_jobs(length(jobs), first, count)], fun, threads)
  }
}

#' Split units of work into one batch for each worker, and run them all
#'
#' One future for each worker means that the data travels there once. Either
#' every batch is collected or there is an error.
#' @param total Whole number: the units of work.
#' @param work Function of `first` (from 1), `count` and `threads`.
#' @param threads `NULL` or a whole number: threads for each worker.
#' @param label String: the progress bar's label.
#' @param collect Function of a batch's result and the batch (`first`, `count`).
#' @noRd
run_on_workers <- function(total, work, threads, label, collect) {
  check_installed("future", "to distribute work")
  threads <- chosen_threads(threads)
  if (total == 0) {
    return(invisible())
  }
  # future's own seeding must not move the user's generator.
  withr::local_preserve_seed()
  # A scheduler reports no limit on its workers.
  workers <- on_workers(future::nbrOfWorkers())
  if (!is.finite(workers)) workers <- getOption("eprank.jobs", 10)
  workers <- min(total, check_whole(workers, 1, arg = "options(eprank.jobs)"))
  threads <- threads %||% threads_per_worker(workers)
  ends <- floor(seq(0, workers) * (total / workers))
  ends[workers + 1] <- total
  batches <- Map(list, first = ends[-(workers + 1)] + 1, count = diff(ends))
  futures <- lapply(batches, function(batch) {
    launch(work_batch, list(work, batch$first, batch$count, threads))
  })
  await(futures, label, function(part, at) {
    if (inherits(part, "error")) stop(part)
    collect(part, batches[[at]])
  })
}

#' Run a batch on a worker
#'
#' An error is returned, so that it is not taken for the loss of the worker.
#' @param work Function, as for `run_on_workers()`.
#' @param first,count Whole numbers.
#' @param threads Whole number, a vector of them named by host, or `NULL` for
#'   what future or a scheduler has given this process.
#' @noRd
work_batch <- function(work, first, count, threads) {
  if (is.null(threads)) {
    threads <- min(future::availableCores(), host_threads())
  } else if (!is.null(names(threads))) {
    threads <- threads[Sys.info()[["nodename"]]]
    threads <- if (is.na(threads)) 1L else min(threads, host_threads())
  }
  tryCatch(work(first, count, unname(threads)), error = identity)
}

#' How many threads each worker may use, named by host
#'
#' Workers on one host share its cores. A scheduler's job is not asked, as it
#' would queue twice; it uses what the scheduler gave it.
#' @param workers Whole number.
#' @noRd
threads_per_worker <- function(workers) {
  if (inherits(future::plan(), "sequential")) {
    return(resolve_threads())
  }
  if (!inherits(future::plan(), "cluster")) {
    return(NULL)
  }
  hosts <- list()
  await(
    lapply(seq_len(workers), function(at) launch(describe_worker, list())),
    "Finding workers", function(host, at) hosts[[at]] <<- host
  )
  share_cores(do.call(rbind, hosts), workers)
}

# This process, its host and the threads that it would use alone.
describe_worker <- function() {
  data.frame(
    host = Sys.info()[["nodename"]], pid = Sys.getpid(),
    cores = host_threads()
  )
}

#' Divide each host's cores among its workers
#' @param seen Data frame: `describe_worker()` of the workers that answered.
#' @param workers Whole number. A worker that did not answer, because another
#'   answered twice, is counted on every host.
#' @noRd
share_cores <- function(seen, workers) {
  seen <- unique(seen)
  vapply(split(seen$cores, seen$host), function(cores) {
    as.integer(max(1, min(cores) %/% (length(cores) + workers - nrow(seen))))
  }, 0L)
}

#' Start a function of this package as a future
#'
#' The graph is meant to travel, whatever its size. So the function and its
#' arguments are part of the expression, and not globals, whose size a plan may
#' limit from the moment that it is set.
#' @param fun Function.
#' @param arguments List.
#' @noRd
launch <- function(fun, arguments) {
  on_workers(future::future(
    call("do.call", fun, arguments),
    substitute = FALSE, envir = baseenv(), seed = NULL, packages = "eprank",
    globals = FALSE
  ))
}

#' Collect futures as they finish
#' @param futures List of futures.
#' @param label String: the progress bar's label.
#' @param collect Function of a future's value and its position.
#' @noRd
await <- function(futures, label, collect) {
  progress <- progress_bar(label)
  waiting <- seq_along(futures)
  # Left running, they would hold their workers. Older futures cannot cancel.
  cancel <- get0("cancel", asNamespace("future"), inherits = FALSE)
  on.exit(
    if (is.function(cancel) && length(waiting)) {
      try(cancel(futures[waiting]), silent = TRUE)
    },
    add = TRUE
  )
  while (length(waiting)) {
    ready <- on_workers(vapply(futures[waiting], future::resolved, TRUE))
    for (at in waiting[ready]) {
      collect(on_workers(future::value(futures[[at]])), at)
      futures[at] <- list(NULL)
      waiting <- setdiff(waiting, at)
    }
    advance(progress, 1 - length(waiting) / length(futures))
    if (!any(ready)) Sys.sleep(0.01)
  }
}

# Turn a failure to reach a worker into a classed error.
on_workers <- function(code) {
  tryCatch(code, error = function(error) {
    abort(
      c(
        "The work could not be done on the workers, so there is no result.",
        i = "The cause is below. eprank must be installed on every worker. If
             one was lost, set {.fn future::plan} again and repeat the call."
      ),
      "worker", parent = error, call = NULL
    )
  })
}
