# A slice of ground as one foundation meets it. Each row of a kind that follows a link by `borne_row` gets one for each slice of its log.
kinds:
  bearing_slice:
    title: {en: Slice of ground at a foundation, ja: 基礎に接する土層の区間}
    from_log: true
    summary: [subgrade.reaction, subgrade.top_limit, subgrade.friction, liquefied.reduction]

links:
  slice:
    title: {en: Its slice of the log, ja: 柱状図の区間}
    from: [bearing_slice]
    to: [soil_slice]
    same: in_slice

  same_bearing:
    title: {en: The slices at the same foundation, ja: 同じ基礎に接する区間}
    from: [bearing_slice]
    to: [bearing_slice]
    same: borne_row
    ordered_by: slice_top

  borne_by:
    title: {en: The foundation in it, ja: この区間に接する基礎}
    from: [bearing_slice]
    to: [foundation]
    same: borne_row

  bearing_slices:
    title: {en: The slices of ground at this foundation, ja: この基礎に接する区間}
    from: [foundation]
    to: [bearing_slice]
    same: borne_row

inputs:
  in_slice: {title: {en: Slice of the log, ja: 柱状図の区間}, type: member, of_kinds: [soil_slice], from_log: true}
  borne_row: {title: {en: Row of the foundation, ja: 基礎の行}, type: member, of_kinds: [bearing_slice], from_log: true}
