# How piers and lines are named. docs/bridges.md explains. These patterns match any part of a name, in half width.
names:
  # What is surely no part of an element's name: a direction, and a load case.
  same:
    - ['(?i)(^|[^a-z])(?:along|across|longitudinal|transverse)(?:\s*direction)?([^a-z]|$)', '${1}${2}']
    - ['(?:橋軸直角|橋軸|橋直|直角)(?:方向)?', '']
    - ['(?i)[-_ ](?:lg|tr)$', '']
    - ['(?i)([^a-z])(?:(?:load[-_ ]?)?case|(?:荷重)?ケース)[-_ ]?(?:\d+|[a-z]{1,3}\b)', '${1}']
    - ['(?i)([^a-z])(?:type|タイプ)[-_ ]?(?:ii|i|[12])\b', '${1}']
    - ['[(\[][-_ ,]*[)\]]', '']
    - ['([-_ ])[-_ ]+', '${1}']
    - ['^[-_ ,/]+|[-_ ,/]+$', '']

  # The direction that a name tells. The user is warned where the row's `direction` is the other.
  directions:
    along: '(?i)(?:^|[^a-z])(?:along|longitudinal)(?:[^a-z]|$)|橋軸(?:[^直]|$)|[-_ ]lg$'
    across: '(?i)(?:^|[^a-z])(?:across|transverse)(?:[^a-z]|$)|直角|橋直|[-_ ]tr$'

  # Two elements whose names, in lower case, come to the same may be one. The user is asked.
  likeness:
    - kinds: [pier, wall_pier, frame]
      rewrites:
        - &copy ['(.)[-_ (]*(?:\(2\)|copy|の?コピー)[ ()\d]*$', '${1}']
        - &counted ['^\D*?(\d+)号?橋脚', 'p${1}']
        - ['^(?:.*[^a-z])?(?:p|pier|橋脚)[-_ ]?(?:no\.?)?(\d+)(?:[-_ ]?([a-z])(?:[^a-z].*)?$|(-\d+)?.*$)', 'p${1}${2}${3}']
        - &zeros ['(^|\D)0+(\d)', '${1}${2}']
        - &spaces ['\s', '']
      part: '-\d+$'
    # A letter that is set off, unlike that of P3A, may be a direction or a column of one pier.
    - kinds: [pier, wall_pier, frame]
      rewrites:
        - *copy
        - *counted
        - ['^(?:.*[^a-z])?(?:p|pier|橋脚)[-_ ]?(?:no\.?)?(\d+)(?:([a-z])(?:[^a-z].*)?$|(-\d+)?.*$)', 'p${1}${2}${3}']
        - *zeros
        - *spaces
    - kinds: [support]
      rewrites: [*copy, ['(^|[^a-z]|\d[a-z])[-_ (]*g\d+\)?', '${1}'], ['[-_ (]+$', ''], *zeros, *spaces]

  # The substructure that a line's own name tells, in lower case.
  places:
    kinds: [support]
    stated_in: carried_by
    rewrites:
      # A line may be named after what it faces. One that names two substructures is named after its span.
      - ['\(?[ap]\d+側\)?', '']
      - ['^(?:.*[^a-z])?[ap]\d+.*[^a-z][ap]\d.*$', '']
      - *counted
      - ['^(?:\D*[^a-z\d])?(?:p|pier|橋脚)[-_ ]?(?:no\.?)?0*(\d)', 'p${1}']
    # The first of these that is a listed pier is meant, and else the last.
    piers: ['^(p\d+-\d+)', '^(p\d+[a-z])', '^(p\d+)']
    # In a deck's list, any other name that has this is an abutment too.
    any_abutment: '橋台|(?i)abutment'
    abutments:
      - ['^(?:\D*[^a-z\d]|s|b|brg)?(?:a|abutment|橋台)[-_ ]?0?([12])(?:\D.*)?$', 'A${1}']
      - ['^起点[側方]の?橋台$', A1]
      - ['^終点[側方]の?橋台$', A2]
      - ['^(?:[左右]岸側?の?)?(?:橋台|abutment)$', '']
