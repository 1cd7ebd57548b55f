# Two threads against one, on an idle machine and with every core kept busy.

grid <- real_network("powergrid")
order <- ep_rank(grid, seed = 1)
calls <- list(
  ep_rank = function(...) ep_rank(grid, 2000, seed = 1, ...),
  attack_rank = function(...) attack_rank(grid, effort = 0.5, seed = 1, ...),
  pinning_rank = function(...) pinning_rank(grid, effort = 0.25, seed = 1, ...),
  pinning_efficiency = function(...) pinning_efficiency(grid, order, ...),
  seeding_rank = function(...) seeding_rank(grid, effort = 0.2, seed = 1, ...)
)
ratios <- function() {
  vapply(calls, function(call) {
    time <- race(
      function() call(threads = 1), function() call(threads = 2), rounds = 2
    )
    time[2] / time[1]
  }, 0)
}

idle <- ratios()
burners <- lapply(seq_len(parallel::detectCores()), function(core) {
  callr::r_bg(function() repeat NULL, supervise = TRUE)
})
busy <- tryCatch(ratios(), finally = for (burner in burners) burner$kill())
report("threads", data.frame(
  Function = paste0("`", names(calls), "()`"), `Idle cores` = idle,
  `Busy cores` = busy, check.names = FALSE
))
