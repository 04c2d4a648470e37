\name{pcc_report}
\alias{pcc_report}
\title{Open a Report}
\description{Finds the report of a fit or of its contacts, which is one HTML file.}
\usage{
pcc_report(x, open = interactive())
}
\arguments{
  \item{x}{What \code{\link{pcc_fit}} or \code{\link{pcc_contacts}} returned, or the name of a run
    folder.}
  \item{open}{Whether to show the report in a browser.}
}
\value{The name of the file.}
\examples{
\dontrun{
file.copy(pcc_report(fit, open = FALSE), "pod.html")
}
}
