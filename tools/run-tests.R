# Runs the tests that match a filter against the installed eprank. A warning
# counts as a failure. Use test.R, which sets the library up.

# Without this, processx keeps the parallel package from seeing its forks end.
Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
Sys.setenv(NOT_CRAN = "true")
if (!nzchar(Sys.getenv("TESTTHAT_PARALLEL"))) {
  Sys.setenv(TESTTHAT_PARALLEL = "TRUE")
}
cat("igraph", format(utils::packageVersion("igraph")), "\n")

# The files that match EPRANK_BRIEF run without their slow tests.
files <- sub("^test-(.*)\\.R$", "\\1", list.files("tests/testthat", "^test-"))
files <- grep(commandArgs(trailingOnly = TRUE)[1], files, value = TRUE)
pattern <- Sys.getenv("EPRANK_BRIEF")
brief <- nzchar(pattern) & grepl(pattern, files)
if (length(files) == 0) stop("No test file matches.")
run_files <- function(files) {
  if (length(files)) {
    as.data.frame(testthat::test_dir(
      "tests/testthat", package = "eprank", load_package = "installed",
      filter = paste0("^", files, "$", collapse = "|"), reporter = "check",
      stop_on_failure = FALSE
    ))
  }
}
results <- run_files(files[!brief])
Sys.unsetenv(c("EPRANK_SLOW", "EPRANK_NO_SKIP"))
results <- rbind(results, run_files(files[brief]))
failed <- results$failed > 0 | results$error | results$warning > 0
skipped <- results$skipped & !failed
if (any(failed)) print(results[failed, c("file", "test", "warning")])
seconds <- sort(tapply(results$real, results$file, sum), decreasing = TRUE)
slowest <- utils::head(seconds, 12)
cat("Slowest:", sprintf("%s %.0f s", names(slowest), slowest), fill = TRUE)
cat(sprintf(
  "%d passed, %d failed%s\n", sum(!failed & !skipped), sum(failed),
  if (any(skipped)) sprintf(", %d skipped", sum(skipped)) else ""
))
quit(status = as.integer(any(failed)))
