# Installs what is missing, and checks that a seed gives the same bits in every
# kernel on x86-64, on ARM64 under qemu and as a Windows program under Wine, on
# one thread and on two. A fourth build has assertions and ThreadSanitizer.
#
#   Rscript tools/platforms.R [text]
#
# With a text, only the driver's cases whose name holds it are run. It needs
# Linux on x86-64, and leaves nothing in the checkout.

source("tools/common.R")
source("tools/lint-c.R")
ensure_for("platforms")

folder <- tempfile("platforms")
dir.create(folder)
# Debian keeps Wine's programs off the search path.
Sys.setenv(
  PATH = paste0(Sys.getenv("PATH"), ":/usr/lib/wine"),
  WINEPREFIX = file.path(folder, "wine"), WINEDEBUG = "-all",
  WINEDLLOVERRIDES = "mscoree,mshtml=", TSAN_OPTIONS = "halt_on_error=1"
)

# Each has R's usual -O2, and the compiler's own language standard, under which
# gcc would fuse multiplications and additions if the code let it.
builds <- list(
  `x86-64` = list(compiler = "gcc", threads = 1:2),
  ThreadSanitizer = list(
    compiler = "gcc", flags = c("-g", "-fsanitize=thread", "-DEPRANK_DEBUG"),
    threads = 2
  ),
  ARM64 = list(
    compiler = "aarch64-linux-gnu-gcc", flags = "-static",
    runner = "qemu-aarch64", threads = 1:2
  ),
  Windows = list(
    compiler = "x86_64-w64-mingw32-gcc-posix", flags = "-static",
    runner = "wine64", threads = 1:2
  )
)

entry_points <- Sys.glob("src/call-*.c")
kernels <- setdiff(Sys.glob("src/*.c"), entry_points)
driver <- Sys.glob("tools/driver/*.c")

# Stops if R calls a kernel that the driver does not.
check_every_kernel <- function(objects) {
  names_in <- function(files, ...) unlist(lapply(files, symbols, ...))
  from_r <- compile("gcc", entry_points, c("-isystem", R.home("include")))
  missed <- setdiff(
    intersect(
      names_in(from_r, "-u"), names_in(objects[kernels], "-g", "--defined-only")
    ),
    names_in(objects[driver], "-u")
  )
  if (length(missed)) {
    stop("Add these to tools/driver/: ", toString(missed), call. = FALSE)
  }
}

# Returns the path of the program.
build_driver <- function(name) {
  build <- builds[[name]]
  flags <- c("-O2", "-pthread", build$flags)
  sources <- c(kernels, driver)
  objects <- stats::setNames(compile(build$compiler, sources, flags), sources)
  if (name == names(builds)[1]) check_every_kernel(objects)
  program <- file.path(folder, paste0(name, ".exe"))
  run(build$compiler, c(flags, objects, "-lm", "-o", program))
  program
}

# A data frame with a row for each case.
run_driver <- function(command, threads) {
  output <- tempfile()
  arguments <- c(command[-1], threads, commandArgs(trailingOnly = TRUE))
  status <- system2(command[1], shQuote(arguments), stdout = output)
  if (status != 0 || file.size(output) == 0) {
    writeLines(utils::tail(readLines(output), 1))
    stop(command[1], " failed after that case, or ran none.", call. = FALSE)
  }
  utils::read.delim(
    output, header = FALSE, col.names = c("case", "digest", "threads", "time"),
    colClasses = c(digest = "character")
  )
}

# Whether each run of a build agrees with the very first.
expected <- NULL
check_build <- function(name) {
  command <- c(builds[[name]]$runner, build_driver(name))
  # Wine's server outlives the program by some seconds, and uses the folder.
  if (name == "Windows") on.exit(system2("wineserver", "--wait"))
  vapply(builds[[name]]$threads, function(threads) {
    found <- run_driver(command, threads)
    if (is.null(expected)) expected <<- found
    stopifnot(identical(found$case, expected$case))
    wrong <- found$case[found$digest != expected$digest]
    cat(sprintf(
      "%s, threads = %d: %d cases, %d on several threads, %d differ (%.0f s)\n",
      name, threads, nrow(found), sum(found$threads > 1), length(wrong),
      sum(found$time)
    ))
    writeLines(sprintf("  %s", wrong))
    length(wrong) == 0
  }, TRUE)
}

agreed <- unlist(lapply(names(builds), check_build))
cat(sprintf("%d passed, %d failed\n", sum(agreed), sum(!agreed)))
quit(status = as.integer(!all(agreed)))
