package pcc.app.geo;

/** Two coordinates, east first: x and y on the plane, or longitude and latitude in degrees. */
public record Position(double x, double y) {}
