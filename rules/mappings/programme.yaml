# Where a programme finds its inputs in a run.

# Inputs and rules of the kind `ledger`. One that the run's release lacks stays blank.
facts: [spans, bridge_length, has_drawings, work_stage, screening.record_in_doubt, screening.has_piers, screening.culvert,
  screening.piers_open, screening.seats_open, screening.seats_short, screening.recorded_short, screening.piers_dealt_with,
  screening.special_study_open, screening.over_railway, screening.over_road]

piers: [pier, wall_pier, frame]
lines: [support]

# From measures.csv: the sum of some `columns`, or the elements whose `size` fills an input, of some recommendations.
quantities:
  sheet_area: {columns: [pier_works.sheet_area]}
  plate_weight: {columns: [pier_works.plate_weight]}
  concrete_volume: {columns: [section.added_volume, wall_works.total_concrete], except: [polymer_jacket]}
  mortar_volume: {columns: [section.added_volume], only: [polymer_jacket]}
  drilled_bars: {columns: [wall_works.total_holes, web_works.holes, column_works.holes]}
  anchors: {columns: [pier_works.anchors]}
  through_ties: {columns: [pier_works.ties]}
  pile_heads: {size: '.', only: [add_hoops, extend_embedment]}
  wider_seats: {size: '\badded_seat_width = '}
  restrained_lines: {size: '\brestrainer_capacity = '}
  held_lines: {size: '\blateral_restraint_capacity = '}
  keyed_lines: {size: '\bshear_key_capacity\w* = '}

# The ledger's own columns, by whole headers written as in vocabulary.yaml, the best first.
headers:
  office: ['.*(事務所|支所|出張所)名?|office', '(道路)?管理者名?称?|担当課?|owner']
  works_cost: ['(耐震(補強|対策|化)?|補強)(概算)?(工事|事業)?費用?|概算(耐震)?(補強)?(工事|事業)費|workscost']
  works_year: ['(耐震(補強|対策|化)|補強)(工事)?(実施|施工)?(予定|計画)年度?|worksyear']

# An explicit 0 is a price for these, as an owner's staff may confirm a record, and a jacket's price may include its anchors.
may_be_free: [record_check, survey, anchor, through_tie]
