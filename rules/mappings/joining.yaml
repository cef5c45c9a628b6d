# When the rows of bridge lists are one bridge, and which value holds where they differ. docs/joining.md explains.
# All of it is this tool's own policy.

# Whole headers, written as in vocabulary.yaml.
headers:
  span_number: '(径間|支間|スパン|構造体|分割|上部工)の?(番号|no\.?|名|id)|span(no\.?|number|id)'
  span_length: '(径間|支間|スパン)長?(\(?m\)?)?|spanlength(\(?m\)?)?'
  inspection: '.*(点検|診断|調査)の?(実施)?(年度?|年月日?|日|回数?|回次|巡目?)(\(.*\))?|巡目|年度|inspection(year|date)'
  owner: '(道路)?管理(者|事務所|機関)名?|(土木)?事務所名?|支所名?|市区?町村名?|owner|office'
  # It may count the rows, and not the bridges.
  serial: '(通し|一連)?番号|連番|通番|no\.?|#|id|fid|objectid'

# Parts of a name, in lower case and half width, without spaces.
names:
  # A reading in kana, or the span.
  aside: '\([ぁ-んァ-ヶー]{3,}\)|\(?第?\d+径間目?\)?'
  # Many bridges have such a name, so it shows nothing.
  common: '無名|名無|名称|不明|不詳|^(第|no\.?)?[\d一二三四五六七八九十-]*号?(橋梁?|bridge)?$|^(大|新|中|小|本|溝|水路|歩道|人道)橋$|^(box|ボックス|カルバート|函渠|暗渠)'

# Characters that one name is written with in one list or another.
spelt_alike: {ヶ: ケ, ヵ: ケ, が: ケ, ガ: ケ, ノ: の, 之: の, 乃: の, ッ: ツ, 澤: 沢, 瀧: 滝, 櫻: 桜, 龍: 竜, 嶋: 島, 﨑: 崎, 髙: 高, 槗: 橋}

# From so many characters on, a number is taken to be more than one office's own count.
long_number: 8
# Positions nearer than the first are one place. Those further apart than the second are two bridges.
near_m: 30
far_m: 1000

# A list has the least favourable value first. `blank` is an empty cell in a table that has the column.
# A boolean that is not here takes true. Any other input that is not here is in doubt.
less_favourable:
  year_built: least
  year_built_latest: least
  design_code: [before_1971, code_1971, code_1980, code_1990, code_1996, code_2002, code_2012, code_2017]
  spans: most
  bridge_length: most
  # A narrow deck can rotate off its seat.
  bridge_width: least
  bridge_skew: sharpest
  substructure: [pier, abutment]
  foundation_screening: [damage_5, case_by_case, blank, damage_up_to_4]
  importance: [B, A]
  inspection_grade: [grade_4, grade_3, grade_2, grade_1]
  recorded_performance: [below_level_3, blank, level_3, level_2]
  pier_retrofit: &work [pending, absent, blank, not_needed, done]
  cutoff_retrofit: *work
  seat_retrofit: *work
  restrainer_retrofit: *work
  lateral_retrofit: *work
  bearing_retrofit: *work
  foundation_retrofit: *work
  other_retrofit: *work
  is_culvert: [false, blank, true]
  is_plain_culvert: [false, blank, true]
  to_be_removed: [false, blank, true]
  has_detour: [false, true]
  name_suggests: [over_railway, over_road, over_water]
  hazard_band: [hazard_high, hazard_middle, hazard_low]
  chance_6_lower: most
  chance_6_upper: most
  facility: [unfamiliar, footbridge, road_bridge, not_a_bridge]
  form_is_familiar: [false, true]
  year_noted: least
  has_drawings: [false, true]
  work_stage: [not_started, in_design, designed, in_works]
