\name{pcc_fit}
\alias{pcc_fit}
\alias{pcc}
\alias{pcc-package}
\title{Fit a Movement Model to a Group's Tracks}
\description{
Runs \command{pcc fit}. The command is looked for in the folder that the environment variable
\env{PCC_HOME} names, and on the \env{PATH} if that is not set.
}
\usage{
pcc_fit(data, chain = "herd", ..., id = NULL, time = NULL, out = NULL,
        force = FALSE, resume = FALSE, threads = NULL, plugins = NULL,
        quiet = !interactive())
}
\arguments{
  \item{data}{A data frame with a row for each fix, an \code{sf} or \code{move2} object of points,
    or the names of track files or of a model file.}
  \item{chain}{A preset's name, or a list of kernels such as
    \code{list("brownian", inertial = list(range = "2h"))}. A model file keeps its own chain unless
    this is given.}
  \item{\dots}{Settings of the model file, named as for \option{--set}, with \code{_} for \code{-}:
    \code{seed = 2}, \code{data.thin = "1h"}, \code{data.length_unit = "m"},
    \code{pace.covariates = c("snow", "habitat")}. A named list is a mapping, a \code{difftime} is a
    duration, and a data frame stands for a file that holds it.}
  \item{id, time}{The names of the columns of animals and times. By default they are those of a
    \code{move2} object, and otherwise pcc finds them by name.}
  \item{out}{The run folder. By default it is temporary, and is deleted when \R ends.}
  \item{force}{Whether to replace results that are in \code{out}.}
  \item{resume}{Whether to go on with an interrupted fit in \code{out}. A finished one is opened.}
  \item{threads}{The most threads to use. By default, all cores. Results do not depend on it.}
  \item{plugins}{Folders of plugin jars.}
  \item{quiet}{Whether to hide pcc's progress, which otherwise comes as messages.}
}
\details{
All columns but lists go to pcc, where they can serve as errors or covariates. So do the track
attributes of a \code{move2} object. A line number in a message counts the header, so line 2 is
row 1.

An \code{sf} object with a coordinate system is fitted in longitude and latitude, so lengths are
metres whatever that system's unit is. Positions are returned in the system of the input.

Times are kept to the microsecond, and are returned in the time zone of the input. They are
returned in UTC if they came as text or from a file, and numbers stay numbers.

Animals' names are returned as text, unchanged. A name that pcc would read as missing or would trim,
such as \code{"NA"}, is written \code{[NA]} in the run folder, and in settings other than
\code{data.animals}.

pcc's errors and warnings are conditions of the classes \code{pcc_error} and \code{pcc_warning}. A
fit that has not converged gives a warning.
}
\value{An object of class \code{pcc_fit}, whose element \code{run} is the run folder.}
\seealso{\code{\link{pcc_paths}}, \code{\link{pcc_contacts}}, \code{\link{pcc_report}},
  \code{\link{summary.pcc_fit}}}
\examples{
\dontrun{
fixes <- read.csv(file.path(Sys.getenv("PCC_HOME"), "examples/pod/fixes.csv"))
fit <- pcc_fit(fixes, predict.every = "30min", out = "pod-run")
summary(fit)
}
}
