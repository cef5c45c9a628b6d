# How owners head the columns of a position. The keys are those of vocabulary.yaml.
# coordinates.yaml has the words for a datum and for plane coordinates.
marks:
  latitude: '(起点側?)?(位置|座標)?(緯度|北緯)(起点側?|10進数?|十進数?|度分秒|度|60進数?)?'
  longitude: '(起点側?)?(位置|座標)?(経度|東経)(起点側?|10進数?|十進数?|度分秒|度|60進数?)?'
  world: '世界測地系?|新測地系?|jgd(20\d\d)?|wgs84'
  tokyo: '旧?日本測地系?|旧測地系?|tokyo(datum)?'

inputs:
  latitude:
    degrees: true
    looks_like: '\D{0,3}[2-4]\d\.\d{3,}\D{0,4}1[2-5]\d\.\d{3,}\D?'
    headers:
      - {is: '(起点側?)?(位置)?(緯度|北緯)[度分秒]', combine: join, separator: " "}
      - '<world><latitude>|<latitude><world>?|syogenichiido|lat|latitude'
      - &both '(起点側?)?(位置|座標)?(緯度[,、]?経度|経度[,、]?緯度|経緯度|北緯[,、]?東経)(10進数?|度分秒)?(<world>|<tokyo>)?|位置(座標|情報)|(gps)?座標|gps|lat(itude)?,?(lng|lon(g|gitude)?)|coordinates'
      - '<tokyo><latitude>|<latitude><tokyo>'
      - geometrylatitude
  longitude:
    degrees: true
    headers:
      - {is: '(起点側?)?(位置)?(経度|東経)[度分秒]', combine: join, separator: " "}
      - '<world><longitude>|<longitude><world>?|syogenichikeido|lon|lng|long|longitude'
      - *both
      - '<tokyo><longitude>|<longitude><tokyo>'
      - geometrylongitude
