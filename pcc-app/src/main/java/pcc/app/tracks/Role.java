package pcc.app.tracks;

enum Role {
  ID,
  TIME,
  X,
  Y,
  LON,
  LAT;

  String key() {
    return name().toLowerCase(java.util.Locale.ROOT);
  }
}
