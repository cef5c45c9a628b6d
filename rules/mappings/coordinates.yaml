# How a list says in which system its positions are. docs/positions.md explains.
# Each pattern is searched for in a header or a cell, in lower case and half width, without spaces or hyphens.
tokyo: '日本測地系(?!\(?20)|旧測地|旧座標|東京測地|tokyo|ベッセル|bessel|epsg:*4301|^(旧|日本|旧日本)$'
world: '世界|新測地|測地(系|成果)\(?20|jgd|wgs|grs80|^新$'
# 35.4052 is then 35°40′52″.
packed: '度分秒|60進|六十進|dms|dd\.mmss'
# In a header. The group is the zone, in figures or Roman numerals.
zone: '(?:(?<![a-z\d])|(?<=^[xy]))(\d\d?|[ivx]+)系|(?:系|zone)\(?(\d\d?)(?!\d)'
datum_column: '^(位置|座標)?の?(測地系|測地基準系|座標系|datum|crs|geometry\.crs)(区分|名|種別)?$'
zone_column: '^(平面直角)?(座標)?系(番号|no\.?)?$|^zone$'
# In Japan's plane systems X points north.
northing: '^(平面直角|公共)?(座標系?)?(\(?第?(\d\d?|[ivx]+)系\)?)?\(?x\)?(座標)?値?(\(.*\)|m|第?\d\d?系)?$|^northing'
easting: '^(平面直角|公共)?(座標系?)?(\(?第?(\d\d?|[ivx]+)系\)?)?\(?y\)?(座標)?値?(\(.*\)|m|第?\d\d?系)?$|^easting'
