# Fails each allocation, and interrupts at each poll, of every entry point. Each
# must end in the right error with nothing left allocated. test.R --sanitize
# runs this on a build that has faults.c linked in.

helpers <- new.env(parent = asNamespace("eprank"))
invisible(testthat::source_test_helpers("tests/testthat", helpers))

# The package hides unregistered symbols, so a second copy of it is opened.
copy <- file.path(tempdir(), "faults.so")
invisible(file.symlink(getLoadedDLLs()[["eprank"]][["path"]], copy))
swap_faults <- getNativeSymbolInfo("swap_faults", dyn.load(copy))
swap <- function(countdowns) .C(swap_faults, c(as.integer(countdowns), 0L))[[1]]

# Returns whether the call got as far as the fault.
inject <- function(call, kind, at) {
  swap(c(allocation = 0, poll = 0) + at * (c("allocation", "poll") == kind))
  outcome <- tryCatch(do.call(.Call, call), error = identity)
  left <- swap(c(0, 0))
  reached <- all(left[1:2] == 0)
  right <- if (kind == "allocation") {
    inherits(outcome, "eprank_error_memory")
  } else {
    inherits(outcome, "error") && grepl("injected", conditionMessage(outcome))
  }
  if (left[3] != 0 || (reached && !right)) {
    stop(call[[1]]$name, " mishandled a fault at ", kind, " ", at)
  }
  reached
}

faults <- 0
for (call in helpers$recorded_calls()) {
  for (kind in c("allocation", "poll")) {
    at <- 1
    while (inject(call, kind, at)) {
      faults <- faults + 1
      at <- at + 1 + at %/% 100 * at %/% 20
    }
  }
}
stopifnot(faults > 0)
cat(faults, "injected faults were handled\n")
