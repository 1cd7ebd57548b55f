# Varies a search's constants, one at a time. See src/core-tuning.h.
#
# A case is a function of a seed. It runs the search, and returns a function
# that measures the result, where lower is better; measuring is not timed. See
# tuning.R for examples.

# The fields of a search, with their standard values and ranges.
tuning_fields <- function(search) {
  fields <- as.data.frame(.Call(asNamespace("eprank")$C_tuning_fields))
  fields[fields$search == search, ]
}

# A list of values for options(eprank.tuning): each field times each factor,
# within its range. A switch is flipped. `only` names the fields to vary.
field_variants <- function(search, only = NULL, factors = c(0.5, 2)) {
  fields <- tuning_fields(search)
  stopifnot(nrow(fields) > 0, only %in% fields$field)
  if (!is.null(only)) fields <- fields[fields$field %in% only, ]
  variants <- lapply(split(fields, seq_len(nrow(fields))), function(field) {
    values <- field$standard * factors
    if (field$whole) values <- if (field$high == 1) 0:1 else floor(values)
    values <- setdiff(pmin(pmax(values, field$low), field$high), field$standard)
    lapply(values, stats::setNames, paste0(search, ".", field$field))
  })
  unlist(unname(variants), recursive = FALSE)
}

# The quality and CPU seconds of each case under one tuning, over the seeds.
run_tuning <- function(cases, tuning, seeds) {
  withr::local_options(eprank.tuning = tuning)
  vapply(cases, function(case) {
    rowMeans(vapply(seeds, function(seed) {
      time <- system.time(measure <- case(seed), gcFirst = FALSE)
      c(quality = measure(), seconds = time[["user.self"]] + time[["sys.self"]])
    }, c(quality = 0, seconds = 0)))
  }, c(quality = 0, seconds = 0))
}

# A row for each tuning, as ratios to the standard one: the geometric mean of
# the quality, its best and worst case, and the CPU time. The first row is the
# standard tuning with other seeds, which shows how much is chance.
compare_tunings <- function(cases, tunings, seeds = 1) {
  standard <- run_tuning(cases, NULL, seeds)
  compare <- function(label, tuning, seeds) {
    run <- run_tuning(cases, tuning, seeds)
    quality <- run["quality", ] / standard["quality", ]
    quality[run["quality", ] == standard["quality", ]] <- 1
    row <- data.frame(
      Change = label, Quality = exp(mean(log(quality))),
      `Best case` = min(quality), `Worst case` = max(quality),
      `CPU time` = sum(run["seconds", ]) / sum(standard["seconds", ]),
      check.names = FALSE
    )
    message(label, ": ", toString(round(unlist(row[-1]), 4)))
    row
  }
  chance <- compare("Other seeds", NULL, seeds + max(seeds))
  do.call(rbind, c(list(chance), lapply(unname(tunings), function(tuning) {
    compare(toString(paste(names(tuning), "=", tuning)), tuning, seeds)
  })))
}
