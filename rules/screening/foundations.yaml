# Foundations and ground that no rule can check. Each is flagged, and none is given a strength or a force.
pack: screening
applies_to: [ledger]

inputs:
  a_foundation_yields:
    title: {en: A listed foundation yields before its pier, ja: 橋脚より先に降伏する基礎の有無}
    type: boolean
    formula: any(foundation_rows, known(footing.margin) and footing.margin < 1)

rules:
  liquefies:
    title: {en: The ground may liquefy, ja: 液状化のおそれのある地盤}
    note:
      en: A log counts whether it is named or the nearest. One that shows no liquefaction clears nothing.
      ja: 指定された柱状図も最寄りの柱状図も考慮する。液状化しない柱状図によって判定が有利になることはない。
    formula: stated(liquefiable) or site.liquefies
    source: {ref: tool}
    evidence: policy

  log_contradicts:
    title: {en: Its own log liquefies although the ground is said not to, ja: 液状化なしとの記録と柱状図の矛盾}
    formula: stated(not liquefiable) and site.liquefies and stated(a_named_log_liquefies)
    source: {ref: tool}
    evidence: policy

  only_a_neighbour_liquefies:
    title: {en: Liquefaction is inferred from the nearest log, ja: 最寄りの柱状図による液状化の推定}
    formula: site.liquefies and not stated(liquefiable) and not stated(a_named_log_liquefies)
    source: {ref: tool}
    evidence: policy

  timber_is_vulnerable:
    title: {en: Timber piles are a vulnerable type, ja: 木杭を脆弱な形式とする}
    value: true
    source: &vulnerable_types {ref: pwri_4168, at: {en: types of foundation to treat first, ja: 優先して補強する基礎の形式}}
    evidence: recalled

  early_precast_is_vulnerable:
    title: {en: Early precast piles in liquefiable ground are a vulnerable type, ja: 液状化地盤の古い既製杭を脆弱な形式とする}
    value: true
    source: *vulnerable_types
    evidence: recalled

  on_timber_piles:
    title: {en: Stands on timber piles, ja: 木杭基礎}
    formula: stated(foundation_type == "timber_piles") and timber_is_vulnerable
    source: {ref: tool}
    evidence: policy

  on_pile_bents:
    title: {en: Stands on pile bents, ja: パイルベント}
    formula: stated(pile_bent_piers) or stated(foundation_type == "pile_bent")
    source: {ref: mlit, at: {en: bridges to treat first, ja: 優先して補強する橋}}
    evidence: secondary

  liquefaction_designed_from:
    title: {en: Year from which designs allow for liquefaction, ja: 設計で液状化を考慮し始めた年}
    symbol: Y_liq
    value: 1971
    source: {ref: mlit, at: {en: design editions, ja: 適用基準の年代}}
    evidence: secondary

  on_early_piles:
    title: {en: Early precast piles in liquefiable ground, ja: 液状化地盤の古い既製杭}
    note:
      en: Piles of no stated kind may be precast, and those of no stated age may be early.
      ja: 杭種の記録がない杭は既製杭、年代の記録がない杭は古い杭の可能性があるものとする。
    formula: >-
      liquefies and stated(foundation_type == "precast_piles" or foundation_type == "piles") and
      (not era_known or design_year < liquefaction_designed_from) and early_precast_is_vulnerable
    source: {ref: tool}
    evidence: policy

  by_the_water:
    title: {en: Recorded as near a waterfront, ja: 水際線付近との記録}
    formula: known(near_waterfront) and near_waterfront
    internal: true
    source: {ref: tool}
    evidence: policy

  may_spread:
    title: {en: The ground may spread, ja: 流動化のおそれ}
    formula: by_the_water and (liquefies or (hazard.prone_landform and not given(liquefiable)))
    source: {ref: mlit_2005, at: {en: pp. 5-21 to 5-23, ja: 5-21～5-23頁}}
    evidence: policy

  waterfront_unexplored:
    title: {en: Near a waterfront on unknown ground, ja: 水際線付近で地盤が不明}
    formula: by_the_water and not given(liquefiable) and not may_spread
    source: {ref: tool}
    evidence: policy

  screened_as_failing:
    title: {en: The foundations were screened as damage grade V, ja: 基礎の簡易判定が損傷度V}
    formula: stated(foundation_screening == "damage_5")
    source: {ref: tool}
    evidence: policy

  foundations_strengthened:
    title: {en: The foundations are recorded as strengthened, ja: 基礎の補強済みの記録}
    note:
      en: A record that no work is needed does not count, as ledgers also enter it for foundations that were never checked.
      ja: 照査していない基礎にも「不要」と記入する台帳があるため、対策不要の記録は考慮しない。
    formula: stated(foundation_retrofit == "done")
    source: {ref: tool}
    evidence: policy

  vulnerable_foundations:
    title: {en: A foundation of a vulnerable type, ja: 脆弱な形式の基礎}
    formula: on_timber_piles or on_pile_bents or on_early_piles or screened_as_failing
    source: {ref: tool}
    evidence: policy

  foundations_open:
    title: {en: A vulnerable foundation with no record of retrofit, ja: 脆弱な基礎の補強記録なし}
    note:
      en: A short span of the 1996 edition or later is not flagged for spreading.
      ja: 1996年以降の基準による小規模な橋は、流動化の対象としない。
    formula: >-
      not not_a_bridge and not foundations_strengthened and (vulnerable_foundations or
      (may_spread and (sizeable or may_predate_1996)))
    source: {ref: tool}
    evidence: policy

  foundations_to_assess:
    title: {en: The vulnerable foundation is known well enough to assess, ja: 照査を要する脆弱な基礎}
    formula: >-
      foundations_open and (screened_as_failing or (sizeable and (on_timber_piles or (may_spread and before_1996) or
      (on_early_piles and era_known and foundation_type == "precast_piles"))))
    source: {ref: tool}
    evidence: policy

  foundations_to_look_at:
    title: {en: The foundations are a next step, ja: 次の作業に基礎の検討を含む}
    formula: not set_apart and (foundations_open or (given(member_table) and (vulnerable_foundations or may_spread)))
    internal: true
    source: {ref: tool}
    evidence: policy

  ground_in_doubt:
    title: {en: Not known whether the ground may spread, ja: 流動化のおそれの有無が不明}
    formula: waterfront_unexplored and sizeable and may_predate_1996 and not foundations_strengthened
    source: {ref: tool}
    evidence: policy

tests:
  - name: Timber piles are to be assessed, although the piers were retrofitted
    given: {kind: ledger, year_built: 1958, spans: 3, bridge_length: 45 m, foundation_type: timber_piles, pier_retrofit: done,
      cutoff_retrofit: done, restrainer_retrofit: done}
    expect: {screening.foundations_open: true, screening: assess}

  - name: Precast piles of 1985 were designed for liquefaction
    given: {kind: ledger, year_built: 1985, spans: 1, bridge_length: 10 m, foundation_type: precast_piles, liquefiable: true}
    expect: {screening.on_early_piles: false, screening: low}
