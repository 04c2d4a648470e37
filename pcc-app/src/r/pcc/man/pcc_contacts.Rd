\name{pcc_contacts}
\alias{pcc_contacts}
\title{Who Met Whom, and for How Long}
\description{
Runs \command{pcc contacts}, which finds the probability that two animals were within a distance of
each other, also between fixes. A fit remembers the answer, so a second table takes no time.
}
\usage{
pcc_contacts(fit, within, every = NULL, at = NULL,
             what = c("contacts", "bouts", "association", "groups"),
             out = NULL, force = FALSE)
}
\arguments{
  \item{fit}{What \code{\link{pcc_fit}} returned, or the name of a run folder.}
  \item{within}{The distance: text such as \code{"50m"}, a \code{units} object, or a number. A number
    is in metres, or in the unit of x and y if they have no coordinate system.}
  \item{every}{The step between times, as for \code{\link{pcc_paths}}. By default, about the usual
    time between fixes.}
  \item{at}{Instead, a vector of times, or a data frame or file with the column \code{time}.}
  \item{what}{The table to return.}
  \item{out}{A folder in which to keep all four tables and their report.}
  \item{force}{Whether to replace results that are in \code{out}.}
}
\details{
A meeting that begins and ends between two times is missed, so shorter steps find more bouts. Where
the distance is not well above the error of the fixes, few probabilities come near 1.
\file{docs/contacts.md} in pcc's folder defines each column.
}
\value{
A data frame, which \code{\link{pcc_report}} also takes.
\item{contacts}{\code{time}, \code{id1}, \code{id2} and \code{probability}, where that is at least
  0.001.}
\item{bouts}{Each pair's spells of contact, with \code{start}, \code{end} and \code{probability}.}
\item{association}{Each pair's share of shared time in contact as \code{weight}, with a 95\%
  interval. It is an edge list for \pkg{igraph}.}
\item{groups}{Each animal's \code{group} at each \code{time}, by chains of contact.}
}
\examples{
\dontrun{
contacts <- pcc_contacts(fit, within = "50m", every = "10min")
edges <- pcc_contacts(fit, within = "50m", every = "10min", what = "association")
igraph::graph_from_data_frame(edges, directed = FALSE)
}
}
