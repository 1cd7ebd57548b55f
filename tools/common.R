# What the scripts in this folder share. They run from the repository's root.

if (!file.exists("DESCRIPTION")) stop("Run this from the repository's root.")

run <- function(command, arguments, env = character()) {
  status <- system2(command, shQuote(arguments), env = env)
  if (status != 0) {
    stop(command, " ", arguments[1], " failed.", call. = FALSE)
  }
}

cores <- max(1, parallel::detectCores(), na.rm = TRUE)
if (!nzchar(Sys.getenv("MAKEFLAGS"))) {
  Sys.setenv(MAKEFLAGS = paste0("-j", cores))
}

r_cmd <- function(...) run(file.path(R.home("bin"), "R"), c("CMD", ...))

# A build says nothing unless it fails, and then not the commands that it ran.
r_build <- function(...) {
  log <- tempfile(fileext = ".log")
  status <- system2(
    file.path(R.home("bin"), "R"), shQuote(c("CMD", ...)),
    stdout = log, stderr = log
  )
  if (status != 0) {
    lines <- readLines(log)
    routine <- " -c .* -o | -shared |^\\*|^make.*(Waiting|directory)|^rm -f|^$"
    lines <- lines[!grepl(routine, lines)]
    first <- match(TRUE, grepl("error|not found", lines, TRUE), 1)
    writeLines(utils::head(lines[seq_along(lines) >= first - 3], 20))
    stop("R CMD ", ..1, " failed, for the reason above.", call. = FALSE)
  }
}

# The packages in some fields of DESCRIPTION, as minimum versions by name.
declared <- function(fields) {
  listed <- stats::na.omit(c(read.dcf("DESCRIPTION", fields)))
  entries <- trimws(unlist(strsplit(listed, ",")))
  versions <- sub("^[^(]*(\\(>= *(.*)\\))?$", "\\2", entries)
  versions[versions == ""] <- "0.0"
  stats::setNames(versions, sub("\\s*\\(.*", "", entries))
}

lacking <- function(needs) {
  met <- vapply(names(needs), function(name) {
    nzchar(system.file(package = name)) &&
      utils::packageVersion(name) >= needs[[name]]
  }, TRUE)
  names(needs)[!met]
}

# Debian's built packages only suit Debian's own R.
can_use_apt <- function() {
  file.exists("/etc/debian_version") && R.home() == "/usr/lib/R" &&
    Sys.info()[["effective_user"]] == "root"
}

# Installs those of some Debian packages that exist and are not yet installed.
apt_install <- function(packages) {
  query <- function(...) {
    suppressWarnings(system2(..., stdout = TRUE, stderr = FALSE))
  }
  states <- query(
    "dpkg-query", c("-W", shQuote("-f=${Package} ${Status}\\n"), packages)
  )
  present <- sub(" .*", "", grep("ok installed$", states, value = TRUE))
  packages <- setdiff(packages, present)
  if (length(packages) == 0) {
    return(invisible())
  }
  run("apt-get", c("update", "-qq"))
  run(
    "apt-get",
    c(
      "install", "-y", "-qq", "--no-install-recommends",
      intersect(packages, query("apt-cache", "pkgnames"))
    ),
    env = "DEBIAN_FRONTEND=noninteractive"
  )
}

# The first library that can be written to, else a new personal one.
writable_library <- function() {
  if (file.access(.libPaths()[1], 2) != 0) {
    personal <- strsplit(Sys.getenv("R_LIBS_USER"), .Platform$path.sep)[[1]][1]
    dir.create(personal, recursive = TRUE, showWarnings = FALSE)
    .libPaths(c(personal, .libPaths()))
  }
  .libPaths()[1]
}

cran <- function() {
  if ("@CRAN@" %in% getOption("repos")) {
    utils::chooseCRANmirror(ind = 1, local.only = TRUE)
  }
  getOption("repos")
}

# fs, which rmarkdown and testthat need, builds against the system's libuv, or
# with CMake against its own copy if it is told to.
provide_libuv <- function() {
  found <- nzchar(Sys.which("pkg-config")) &&
    system2("pkg-config", c("--exists", "libuv")) == 0
  if (!found && nzchar(Sys.which("cmake"))) Sys.setenv(USE_BUNDLED_LIBUV = "1")
}

cran_install <- function(packages, library = writable_library()) {
  provide_libuv()
  utils::install.packages(packages, lib = library, repos = cran())
}

check_installed <- function(needs) {
  if (length(lacking(needs))) {
    stop("Could not install ", toString(lacking(needs)), ".", call. = FALSE)
  }
}

# Installs the R packages that are missing or too old. `system` names Debian
# packages that are useful too, where they can be had.
ensure <- function(needs, system = character()) {
  if (can_use_apt()) {
    apt_install(c(
      "r-base-dev", system, sprintf("r-cran-%s", tolower(lacking(needs)))
    ))
  }
  if (length(lacking(needs))) cran_install(lacking(needs))
  check_installed(needs)
}

# Installs eprank from a copy, so that no build leaves objects in the checkout
# or picks up those of another. `makevars` are lines that override the flags.
install_eprank <- function(library, makevars = NULL, options = NULL) {
  copy <- file.path(tempfile(), "eprank")
  dir.create(copy, recursive = TRUE)
  parts <- c("DESCRIPTION", "NAMESPACE", "LICENSE", "R", "src", "man", "inst")
  file.copy(parts, copy, recursive = TRUE, copy.mode = FALSE)
  if (length(makevars)) {
    file <- file.path(dirname(copy), "Makevars")
    writeLines(makevars, file)
    Sys.setenv(R_MAKEVARS_USER = file)
    on.exit(Sys.unsetenv("R_MAKEVARS_USER"))
  }
  dir.create(library, recursive = TRUE, showWarnings = FALSE)
  r_build("INSTALL", "--preclean", options, "-l", library, copy)
}

# Puts libraries first, for this process and those that it starts.
use_libraries <- function(libraries) {
  .libPaths(c(libraries, .libPaths()))
  Sys.setenv(R_LIBS = paste(.libPaths(), collapse = .Platform$path.sep))
}

# A library of CRAN builds that lasts between runs, outside the checkout.
cached_library <- function(name) {
  cache <- Sys.getenv("XDG_CACHE_HOME", path.expand("~/.cache"))
  version <- paste0("R-", getRversion()[, 1:2])
  library <- file.path(cache, "eprank-dev", version, name)
  dir.create(library, recursive = TRUE, showWarnings = FALSE)
  library
}

# Puts first a cached library with CRAN's current builds of the packages whose
# changes reach us. If CRAN cannot be reached, these versions or later will do.
use_igraph2 <- function() {
  use_libraries(cached_library("igraph2"))
  needs <- c(
    igraph = "2.0.0", ggplot2 = "4.0.0", future = "1.67.0", testthat = "3.2.3",
    tidygraph = "1.3.1",
    # Older builds of these do not work beside the current vctrs.
    dplyr = "1.1.0", tibble = "3.2.0", tidyr = "1.3.0"
  )
  current <- suppressWarnings(utils::available.packages(repos = cran()))
  offered <- intersect(names(needs), rownames(current))
  needs[offered] <- current[offered, "Version"]
  if (length(lacking(needs))) {
    if (can_use_apt()) {
      apt_install(c("libglpk-dev", "libxml2-dev", "libuv1-dev"))
    }
    cran_install(lacking(needs))
  }
  check_installed(needs)
}

# Debian has no bipartite, but it has the slow builds that bipartite needs.
bipartite_needs <- paste0("r-cran-", c("corpcor", "fields", "sna", "vegan"))

# Installs what the script of that name needs.
ensure_for <- function(script) {
  system <- list(
    clang = "clang",
    lint = c("clang-format", "clang-tidy", "gcc-mingw-w64-x86-64-posix"),
    platforms = c(
      "gcc-aarch64-linux-gnu", "libc6-dev-arm64-cross", "qemu-user",
      "gcc-mingw-w64-x86-64-posix", "wine64"
    ),
    check = c(
      "qpdf", "tidy", "texinfo", "texlive-latex-base",
      "texlive-latex-recommended", "texlive-fonts-recommended"
    )
  )
  ensure(
    declared(c("Imports", "Suggests", paste0("Config/Needs/", script))),
    c("pandoc", bipartite_needs, system[[script]])
  )
}
