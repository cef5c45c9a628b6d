# How owners head the columns of a position. The keys are those of vocabulary.yaml.
inputs:
  latitude:
    degrees: true
    headers:
      - {is: '(起点側?)?(位置)?(緯度|北緯)[度分秒]', combine: join, separator: " "}
      - '(起点側?)?(位置|座標)?(緯度|北緯)(起点側?|10進数?|十進数?|度分秒|度|60進数?)?|syogenichiido|lat|latitude'
      - geometrylatitude
  longitude:
    degrees: true
    headers:
      - {is: '(起点側?)?(位置)?(経度|東経)[度分秒]', combine: join, separator: " "}
      - '(起点側?)?(位置|座標)?(経度|東経)(起点側?|10進数?|十進数?|度分秒|度|60進数?)?|syogenichikeido|lon|lng|long|longitude'
      - geometrylongitude
