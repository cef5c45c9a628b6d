# Positions that are not in degrees of the world geodetic system.
from_tokyo:
  en: "{count:,} position(s) in the Tokyo datum were converted to the world geodetic system"
  ja: "日本測地系の位置 {count:,} 件を世界測地系に変換した"
from_plane:
  en: "{count:,} position(s) were converted from plane coordinates in metres, with X to the north and Y to the east"
  ja: "平面直角座標（m、X は北向き、Y は東向き）の位置 {count:,} 件を緯度・経度に変換した"
no_zone:
  en: "{count:,} position(s) are not used, as their zone is not named. Give it, from 1 to 19, in a column 系番号"
  ja: "系番号がわからないため、{count:,} 件の位置を用いていない。列「系番号」に 1～19 を入力すること"
outside_zone:
  en: "{count:,} position(s) are not used, as they are no points of their zone. X is to the north and Y to the east, in metres"
  ja: "{count:,} 件の位置はその系の範囲内の点として読めないため、用いていない。X は北向き、Y は東向き、単位は m である"
unknown_datum:
  en: "{count:,} position(s) were left as they are, as their datum is not understood. Write 世界測地系 or 日本測地系"
  ja: "測地系が読めないため、{count:,} 件の位置を変換していない。「世界測地系」または「日本測地系」と入力すること"
packed:
  en: "by its header, {count:,} number(s) were read as degrees, minutes and seconds: 35.4052 is 35°40′52″"
  ja: "見出しに従い、{count:,} 個の数値を度分秒として読んだ（35.4052 は 35°40′52″）"
not_packed:
  en: "is headed as degrees, minutes and seconds, but has minutes or seconds over 59. Its {count:,} number(s) were read as decimal degrees"
  ja: "見出しは度分秒であるが、分または秒が 59 を超える値がある。{count:,} 個の数値を 10 進の度として読んだ"
unknown_crs:
  en: "the crs '{name}' is no system of Japan or of WGS 84 that is known, so the geometry is not used. Export the layer in EPSG:6668"
  ja: "crs「{name}」は日本または WGS 84 の既知の座標系ではないため、図形の位置を用いていない。EPSG:6668 で書き出すこと"
