package pcc.app.tracks;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import pcc.app.tracks.sheet.Header;

/**
 * What a column can mean, with the names that it goes by. Names are reduced as {@link Header}
 * reduces them, and come in ranks: a column of an earlier rank is taken over one of a later.
 */
enum Role {
  ID(
      "individuallocalidentifier",
      "animal animalid animalname animalno idanimal individual individualid individualname indiv"
          + " individ ind indid id",
      "deployid deploymentid deployment name identity identifier subject ref trackid track",
      "taglocalidentifier tag tagid tagno tagnumber tagname collar collarid collarno collarname"
          + " collarserial collarserialnumber idcollar devicename",
      "device deviceid deviceinfoserial serial serialnumber ptt pttid platformid"
          + " platformidno argosid ctn transmitter transmitterid",
      "platform"),
  TIME(
      "gpsfixtime locdate locationdate",
      "timestamp datetime dateandtime timedate datetimestamp studytimestamp acquisitiontime fixtime"
          + " fixdatetime gpsdatetime gpstimestamp ddate time gpstime timeofday epoch unixtime"
          + " unixtimestamp epochtime posixtime zeit uhrzeit heure hora tijd dateheure fechahora",
      "t dt utc gmt times frame"),
  DATE("date fixdate gpsdate acquisitiondate datum fecha"),
  X(
      "x easting east utmx xutm utme utmeasting utmeast gpsutmeasting xcoord xcoordinate coordx"
          + " coordsx1 pointx posx xpos xposition positionx xproj"),
  Y(
      "y northing north utmy yutm utmn utmnorthing utmnorth gpsutmnorthing ycoord ycoordinate"
          + " coordy coordsx2 pointy posy ypos yposition positiony yproj"),
  LON(
      "lon long lng longitude locationlong locationlon locationlongitude gpslongitude gpslon"
          + " gpslong declon declong longdd londd longitud longitudine langengrad laengengrad",
      "argoslongitude argoslon argoslon1 lon1 longitude1"),
  LAT(
      "lat latitude locationlat locationlatitude gpslatitude gpslat declat latdd latitud"
          + " latitudine breitengrad",
      "argoslatitude argoslat argoslat1 lat1 latitude1"),
  SEMI_MAJOR(
      "semimajor semimajoraxis smaj errorsemimajoraxis errorsemimajor argossemimajor"
          + " argossemimajoraxis"),
  SEMI_MINOR(
      "semiminor semiminoraxis smin errorsemiminoraxis errorsemiminor argossemiminor"
          + " argossemiminoraxis"),
  ORIENTATION(
      "errorellipseorientation ellipseorientation argosorientation errororientation eor",
      "orientation"),
  RADIUS(
      "errorradius argoserrorradius",
      "horizontalerror gpshorizontalerror horizontalaccuracy eobshorizontalaccuracyestimate"
          + " locationerrornumerical"),
  SD_X("sdx xsd xse xerr xerror errorx sdeast lonerr lonerror lonsd sdlon longitudesd"),
  SD_Y("sdy ysd yse yerr yerror errory sdnorth laterr laterror latsd sdlat latitudesd"),
  SD("sd sdxy errorsd locationsd positionsd"),
  CLASS(
      "lc argoslc locationclass locclass argosclass argoslocationclass locquality locationquality"
          + " argoslocationquality lq",
      "quality class"),
  SENSOR("sensortype sensor sensortypeid loctype locationtype", "type fixtype source"),
  VISIBLE("visible"),
  OUTLIER("manuallymarkedoutlier algorithmmarkedoutlier importmarkedoutlier markedoutlier outlier"),
  // The roles from here on are found by name only.
  VALID("manuallymarkedvalid"),
  YEAR("year yr"),
  MONTH("month"),
  DAY("day"),
  HOUR("hour hr hours"),
  MINUTE("minute min minutes"),
  SECOND("second sec seconds"),
  ZONE("timezone tz utcoffset gmtoffset"),
  UTM_ZONE("utmzone gpsutmzone"),
  EAST_WEST("ew"),
  NORTH_SOUTH("ns");

  /** A role, and how surely a name has it: 0 is surest. */
  record Match(Role role, int rank) {}

  private static final Map<String, Match> BY_NAME = new HashMap<>();

  static {
    for (Role role : values()) {
      List<String> ranks = List.of(role.names.split(";", -1));
      for (int rank = 0; rank < ranks.size(); rank++) {
        for (String name : ranks.get(rank).split(" ", -1)) {
          BY_NAME.put(name, new Match(role, rank));
        }
      }
    }
  }

  private final String names;

  Role(String... ranks) {
    names = String.join(";", ranks);
  }

  /** Returns what a header's name means. */
  static Optional<Match> of(Header header) {
    Match whole = BY_NAME.get(header.key());
    return Optional.ofNullable(whole != null ? whole : BY_NAME.get(header.stem()));
  }

  /** Returns the role's key under {@code columns}. */
  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isSettable() {
    return compareTo(VALID) < 0;
  }
}
